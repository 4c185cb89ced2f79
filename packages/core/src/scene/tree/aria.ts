export type AriaRole =
  | "alert"
  | "button"
  | "checkbox"
  | "combobox"
  | "dialog"
  | "img"
  | "list"
  | "listbox"
  | "listitem"
  | "menu"
  | "menubar"
  | "menuitem"
  | "option"
  | "progressbar"
  | "radio"
  | "radiogroup"
  | "row"
  | "separator"
  | "slider"
  | "spinbutton"
  | "status"
  | "switch"
  | "tab"
  | "table"
  | "tablist"
  | "tabpanel"
  | "textbox"
  | "timer"
  | "toolbar"
  | "tooltip"
  | "tree"
  | "treeitem"

export type AriaState = {
  readonly [Name in
    | "busy"
    | "checked"
    | "disabled"
    | "expanded"
    | "invalid"
    | "multiline"
    | "multiselectable"
    | "readonly"
    | "required"
    | "selected"]?: boolean | undefined
}

/** What a screen reader is told of an element. */
export interface AriaProps {
  /** Is read in place of its text and its children. A control's value still follows. */
  "aria-label"?: string | undefined
  /** Leaves it out, with all that is in it. */
  "aria-hidden"?: boolean | undefined
  "aria-role"?: AriaRole | undefined
  "aria-state"?: AriaState | undefined
}

/** What an element says of itself. Its `aria-*` props go before this. */
export interface Description {
  readonly role?: AriaRole | undefined
  readonly state?: AriaState | undefined
  /** The text that it shows, which a label replaces. */
  readonly text?: string | undefined
  /** What it holds, which follows a label. */
  readonly value?: string | undefined
}

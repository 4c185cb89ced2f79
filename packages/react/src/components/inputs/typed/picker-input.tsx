import type { InputRenderable } from "@quoin/core"
import type { ReactNode } from "react"
import { useFocus } from "../../../hooks/use-focus.js"
import { useCommands } from "../../../keymap/use-bindings.js"
import { useTheme } from "../../../theme/theme-provider.js"
import { type DropdownState, Popup } from "../../overlays/popup.js"
import { MarkButton, TypedInput } from "./typed-input.js"
import { type Draft, layoutOf, type TypedControlProps } from "./use-draft.js"

interface PickerInputProps<Value> {
  control: TypedControlProps<Value>
  draft: Draft<Value>
  dropdown: DropdownState
  /** What opens, as help names it. */
  noun: string
  /** Stands between the text and the mark that opens the pop-up. */
  preview?: ReactNode
  /** What the pop-up holds. */
  children: ReactNode
}

/** A value that is typed, or picked from a pop-up. */
export function PickerInput<Value>(props: PickerInputProps<Value>): ReactNode {
  const { control, draft, dropdown, noun, preview, children } = props
  const { marks } = useTheme()
  const focus = useFocus<InputRenderable>(control)
  const { isOpen, open, close } = dropdown
  const show = (): void => {
    focus.focus()
    open()
  }
  // Text that is not complete yet may need the space.
  const keys = draft.issue ? ["meta+down"] : ["space", "meta+down"]
  useCommands(
    { "picker.open": { title: `open the ${noun}`, hint: noun, keys, run: show } },
    { targetRef: focus.elementRef, enabled: !isOpen },
  )
  const edit = (text: string): void => {
    close()
    draft.edit(text)
  }
  return (
    <box ref={dropdown.ref} {...layoutOf(control)}>
      <TypedInput
        draft={{ ...draft, edit }}
        focus={focus}
        placeholder={control.placeholder}
        disabled={control.disabled}
      >
        {preview}
        <MarkButton active={dropdown.focused} disabled={control.disabled} onPress={isOpen ? close : show}>
          {isOpen ? marks.up : marks.down}
        </MarkButton>
      </TypedInput>
      {isOpen && <Popup state={dropdown}>{children}</Popup>}
    </box>
  )
}

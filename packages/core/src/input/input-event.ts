import type { KeyEvent, PasteEvent } from "./key-event.js"

/** What the mouse did, in cells from the top left of the screen, which is (0, 0). */
export interface MouseReport {
  readonly type: "mouse"
  readonly action: "down" | "up" | "move" | "scroll"
  /** 0 left, 1 middle, 2 right, 3 back, 4 forward; -1 for none. */
  readonly button: number
  /** Where the wheel turned. Only a `scroll` has it. */
  readonly direction?: "up" | "down" | "left" | "right"
  readonly x: number
  readonly y: number
  readonly shift: boolean
  readonly meta: boolean
  readonly ctrl: boolean
  readonly sequence: string
}

/** The terminal's window gained or lost the focus. */
export interface FocusReport {
  readonly type: "focus"
  readonly focused: boolean
  readonly sequence: string
}

/** What a terminal says about a mode when asked (DECRPM). */
export type ModeState = "unknown" | "set" | "reset" | "always-set" | "always-reset"

/** The terminal's answer to a query. Colours are 0xRRGGBB, and positions start at 0. */
export type Reply = { readonly type: "reply"; readonly sequence: string } & (
  | { readonly kind: "device-attributes"; readonly attributes: readonly number[] }
  | { readonly kind: "model"; readonly model: string }
  | { readonly kind: "keyboard-flags"; readonly flags: number }
  | { readonly kind: "mode"; readonly mode: number; readonly state: ModeState }
  | { readonly kind: "foreground" | "background"; readonly color: number }
  | { readonly kind: "color-scheme"; readonly scheme: "dark" | "light" }
  | { readonly kind: "cursor-position"; readonly x: number; readonly y: number }
)

/** A sequence with no known meaning, or bytes that are not UTF-8. */
interface UnknownInput {
  readonly type: "unknown"
  readonly sequence: string
}

/** Input that passed a limit and is thrown away, up to its end. */
interface DroppedInput {
  readonly type: "dropped"
  readonly reason: string
}

/** Anything that a terminal can send. */
export type InputEvent = KeyEvent | PasteEvent | MouseReport | FocusReport | Reply | UnknownInput | DroppedInput

import { CancelableEvent } from "./cancelable-event.js"

/** What a {@link KeyEvent} is made from. The default is a press that types nothing, with no modifier. */
export type KeyEventInit = Pick<KeyEvent, "name"> &
  Partial<
    Pick<KeyEvent, "text" | "sequence" | "ctrl" | "shift" | "meta" | "option" | "super" | "eventType" | "baseName">
  >

/** A key, described in the same way whichever protocol reported it. */
export class KeyEvent extends CancelableEvent {
  readonly type = "key"
  /** A lower-case letter, another printable character, or a word such as `space`, `return`, `pageup` or `f1`. */
  readonly name: string
  /** The code point that the key types, or `""`. Never a control character. */
  readonly text: string
  /** What the terminal sent. */
  readonly sequence: string
  readonly ctrl: boolean
  /** Set for `A`, whose name is `a`. Not set for `?`, whose name already says it. */
  readonly shift: boolean
  /** Alt, Option or Meta. */
  readonly meta: boolean
  /** Alt or Option, but not a separate Meta key. */
  readonly option: boolean
  /** Command, Windows, Super or Hyper. */
  readonly super: boolean
  readonly eventType: "press" | "repeat" | "release"
  /** The name of the same physical key on a US layout, if it differs and the terminal tells. */
  readonly baseName: string | undefined

  constructor(init: KeyEventInit) {
    super()
    this.name = init.name
    this.text = init.text ?? ""
    this.sequence = init.sequence ?? ""
    this.ctrl = init.ctrl ?? false
    this.shift = init.shift ?? false
    this.meta = init.meta ?? false
    this.option = init.option ?? false
    this.super = init.super ?? false
    this.eventType = init.eventType ?? "press"
    this.baseName = init.baseName
  }
}

/** Enter as terminals send it, and as it arrives if it was typed before the app had the terminal. */
export const ENTER_KEYS: readonly string[] = ["return", "linefeed"]

/** Text that was pasted in one piece. */
export class PasteEvent extends CancelableEvent {
  readonly type = "paste"
  /** The text as pasted, except that every line ends in `\n`. */
  readonly text: string
  /** The text with its line ends as the terminal sent them. */
  readonly verbatim: string

  constructor(text: string) {
    super()
    this.verbatim = text
    this.text = text.replace(/\r\n?/g, "\n")
  }
}

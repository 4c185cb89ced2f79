import { CancelableEvent } from "./cancelable-event.js"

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

import { CancelableEvent } from "./cancelable-event.js"

/** Text that was pasted in one piece. */
export class PasteEvent extends CancelableEvent {
  readonly type = "paste"
  /** The text as pasted, except that every line ends in `\n`. */
  readonly text: string

  constructor(text: string) {
    super()
    this.text = text.replace(/\r\n?/g, "\n")
  }
}

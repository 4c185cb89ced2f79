import type { StreamName } from "./streams.js"

const MAX_LENGTH = 1 << 20

interface Entry {
  readonly text: string
  readonly stream: StreamName
}

/** What the process printed while it could not be shown. Only the newest is kept, and the loss is reported. */
export class HeldOutput {
  #entries: Entry[] = []
  #length = 0
  #dropped = 0

  add(text: string, stream: StreamName): void {
    this.#entries.push({ text, stream })
    this.#length += text.length
    // Trimming only once it has doubled keeps the cost of an entry constant.
    if (this.#length < 2 * MAX_LENGTH) return
    let count = 0
    for (; count < this.#entries.length - 1 && this.#length > MAX_LENGTH; count++) {
      this.#length -= this.#entries[count]!.text.length
      this.#dropped += this.#entries[count]!.text.length
    }
    this.#entries.splice(0, count)
  }

  /** Empties it, oldest first. */
  take(): Entry[] {
    const entries = this.#entries
    if (this.#dropped > 0)
      entries.unshift({ text: `[${this.#dropped} characters of earlier output were dropped]\n`, stream: "stderr" })
    this.#entries = []
    this.#length = this.#dropped = 0
    return entries
  }
}

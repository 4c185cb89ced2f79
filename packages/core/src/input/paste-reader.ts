import { BoundedBuffer } from "./bounded-buffer.js"

const MAX_PASTE_MB = 16
const END_MARKER = "\x1b[201~"
const ESC = 0x1b

/** Gathers the body of a bracketed paste, in which nothing but the end marker has a meaning. */
export class PasteReader {
  readonly #body: BoundedBuffer
  /** How much of the end marker the latest bytes spell. */
  #matched = 0

  constructor(onDropped: (reason: string) => void) {
    this.#body = new BoundedBuffer(MAX_PASTE_MB * 2 ** 20 + END_MARKER.length, () =>
      onDropped(`A paste was dropped: it is larger than the limit of ${MAX_PASTE_MB} MB.`),
    )
  }

  get ended(): boolean {
    return this.#matched === END_MARKER.length
  }

  /** Reads from `start` through the end marker, or through the last byte, and returns where it stopped. */
  read(bytes: Uint8Array, start: number): number {
    let matched = this.#matched
    let index = start
    while (index < bytes.length && matched < END_MARKER.length) {
      const byte = bytes[index++]
      if (byte === END_MARKER.charCodeAt(matched)) matched++
      else matched = byte === ESC ? 1 : 0
    }
    this.#matched = matched
    this.#body.append(bytes.subarray(start, index))
    return index
  }

  /** Gives the text so far, or nothing if it was dropped, and is ready for the next paste. */
  take(): string | undefined {
    const text = this.#body.take(this.#matched)
    this.#matched = 0
    return text
  }
}

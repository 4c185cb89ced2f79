const RESTING_CAPACITY = 256

/** Collects bytes up to a limit. Past it, the bytes are let go and `onOverflow` is called, once. */
export class BoundedBuffer {
  readonly #limit: number
  readonly #onOverflow: () => void
  readonly #utf8 = new TextDecoder("utf-8", { ignoreBOM: true })
  #bytes = new Uint8Array(RESTING_CAPACITY)
  #length = 0

  constructor(limit: number, onOverflow: () => void) {
    this.#limit = limit
    this.#onOverflow = onOverflow
  }

  /** How many bytes were added, kept or not. */
  get length(): number {
    return this.#length
  }

  push(byte: number): void {
    if (this.#grow(1)) this.#bytes[this.#length - 1] = byte
  }

  append(bytes: Uint8Array): void {
    if (this.#grow(bytes.length)) this.#bytes.set(bytes, this.#length - bytes.length)
  }

  /** Empties the buffer and gives its text without the last `omit` bytes, or nothing if it had overflowed. */
  take(omit = 0): string | undefined {
    const kept = this.#length <= this.#limit
    const text = kept ? this.#utf8.decode(this.#bytes.subarray(0, this.#length - omit)) : undefined
    this.#length = 0
    this.#shrink()
    return text
  }

  /** Counts `count` more bytes, and tells whether they are to be kept. */
  #grow(count: number): boolean {
    const before = this.#length
    this.#length += count
    if (this.#length > this.#limit) {
      this.#shrink()
      if (before <= this.#limit) this.#onOverflow()
      return false
    }
    if (this.#length > this.#bytes.length) {
      const larger = new Uint8Array(Math.min(this.#length * 2, this.#limit))
      larger.set(this.#bytes)
      this.#bytes = larger
    }
    return true
  }

  #shrink(): void {
    if (this.#bytes.length > RESTING_CAPACITY) this.#bytes = new Uint8Array(RESTING_CAPACITY)
  }
}

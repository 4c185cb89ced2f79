const INITIAL_CAPACITY = 1 << 14

/** Collects a frame's bytes in a buffer that is used again and again. */
export class ByteWriter {
  #bytes = new Uint8Array(INITIAL_CAPACITY)
  length = 0

  /** Makes room. The other calls rely on it, so that they need not check. */
  reserve(count: number): void {
    if (this.length + count <= this.#bytes.length) return
    const grown = new Uint8Array((this.length + count) * 2)
    grown.set(this.#bytes)
    this.#bytes = grown
  }

  byte(value: number): void {
    this.#bytes[this.length++] = value
  }

  ascii(text: string): void {
    const bytes = this.#bytes
    let at = this.length
    for (let index = 0; index < text.length; index++) bytes[at++] = text.charCodeAt(index)
    this.length = at
  }

  /** Writes any text in UTF-8, making room for it. */
  text(text: string): void {
    this.reserve(text.length * 3)
    for (const char of text) this.codePoint(char.codePointAt(0)!)
  }

  /** Writes a whole number in decimal. */
  number(value: number): void {
    let at = this.length + digitCount(value)
    this.length = at
    for (let rest = value; rest >= 0; rest = rest < 10 ? -1 : (rest / 10) | 0) this.#bytes[--at] = 0x30 + (rest % 10)
  }

  /** Writes `CSI count final`, without the count where it is the default of 1. */
  sequence(count: number, final: string): void {
    this.ascii("\x1b[")
    if (count !== 1) this.number(count)
    this.ascii(final)
  }

  /** Writes a code point in UTF-8. */
  codePoint(value: number): void {
    if (value < 0x80) {
      this.byte(value)
      return
    }
    const trailing = value < 0x800 ? 1 : value < 0x10000 ? 2 : 3
    this.byte((0xff80 >> trailing) | (value >> (6 * trailing)))
    for (let shift = 6 * (trailing - 1); shift >= 0; shift -= 6) this.byte(0x80 | ((value >> shift) & 0x3f))
  }

  /** What was written, from `start` on. It is valid until the next write. */
  view(start: number): Uint8Array {
    return this.#bytes.subarray(start, this.length)
  }
}

export function digitCount(value: number): number {
  return value < 10 ? 1 : value < 100 ? 2 : value < 1000 ? 3 : String(value).length
}

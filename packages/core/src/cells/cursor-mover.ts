import { type ByteWriter, digitCount } from "./byte-writer.js"

export const UNKNOWN = -1

/** The length of `CSI count final`. */
const sequenceLength = (count: number): number => (count === 1 ? 3 : 3 + digitCount(count))

/** Tracks the terminal's cursor, and moves it with the fewest bytes. */
export class CursorMover {
  x = UNKNOWN
  y = UNKNOWN
  readonly #out: ByteWriter

  constructor(out: ByteWriter) {
    this.#out = out
  }

  moveTo(x: number, y: number): void {
    if (x === this.x && y === this.y) return
    const out = this.#out
    const rows = y - this.y
    if (this.y !== UNKNOWN && rows === 0) {
      this.#moveInRow(x)
    } else if (this.y !== UNKNOWN && rows === 1 && x === 0) {
      out.ascii("\r\n")
    } else if (this.y !== UNKNOWN && x === this.x) {
      out.sequence(Math.abs(rows), rows > 0 ? "B" : "A")
    } else if (x === 0) {
      out.sequence(y + 1, "H")
    } else {
      out.ascii("\x1b[")
      out.number(y + 1)
      out.ascii(";")
      out.number(x + 1)
      out.ascii("H")
    }
    this.x = x
    this.y = y
  }

  #moveInRow(x: number): void {
    const columns = Math.abs(x - this.x)
    if (x === 0) this.#out.ascii("\r")
    else if (this.x === UNKNOWN || sequenceLength(x + 1) < sequenceLength(columns)) this.#out.sequence(x + 1, "G")
    else if (x === this.x - 1) this.#out.ascii("\b")
    else this.#out.sequence(columns, x > this.x ? "C" : "D")
  }
}

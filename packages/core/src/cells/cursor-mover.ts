import { type ByteWriter, digitCount } from "./byte-writer.js"

export const UNKNOWN = -1

/** Whether row 0 is the top of the screen, or the row at whose start the cursor first stands. */
export type Addressing = "absolute" | "relative"

/** The length of `CSI count final`. */
const sequenceLength = (count: number): number => (count === 1 ? 3 : 3 + digitCount(count))

/** Tracks the terminal's cursor, and moves it with the fewest bytes. */
export class CursorMover {
  x: number
  y: number
  /** The rows that a relative cursor has been to. Any further one may have to be scrolled in. */
  rowsTaken = 1
  readonly #out: ByteWriter
  readonly #isRelative: boolean

  constructor(out: ByteWriter, addressing: Addressing) {
    this.#out = out
    this.#isRelative = addressing === "relative"
    this.x = this.y = this.#isRelative ? 0 : UNKNOWN
  }

  moveTo(x: number, y: number): void {
    if (x === this.x && y === this.y) return
    const out = this.#out
    const rows = y - this.y
    if (this.#isRelative) {
      if (rows !== 0) this.#moveToRow(y)
      if (x !== this.x) this.#moveInRow(x)
    } else if (this.y !== UNKNOWN && rows === 0) {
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

  #moveToRow(y: number): void {
    const known = Math.min(y, this.rowsTaken - 1)
    if (known !== this.y) this.#out.sequence(Math.abs(known - this.y), known > this.y ? "B" : "A")
    if (y === known) return
    this.#out.reserve(2 * y + 1024)
    this.#out.ascii("\r\n".repeat(y - known))
    this.rowsTaken = y + 1
    this.x = 0
  }

  #moveInRow(x: number): void {
    const columns = Math.abs(x - this.x)
    if (x === 0) this.#out.ascii("\r")
    else if (this.x === UNKNOWN || sequenceLength(x + 1) < sequenceLength(columns)) this.#out.sequence(x + 1, "G")
    else if (x === this.x - 1) this.#out.ascii("\b")
    else this.#out.sequence(columns, x > this.x ? "C" : "D")
  }
}

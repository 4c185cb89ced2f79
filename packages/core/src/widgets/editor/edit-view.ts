import { clamp } from "../../base/clamp.js"
import { firstIndex } from "../../base/first-index.js"
import { countGraphemes, graphemeStart, lengthOfGraphemes } from "../../text/graphemes.js"
import { expandTabs, offsetAtColumn, stringWidth } from "../../text/width.js"
import { type Line, type WrapMode, wrapText } from "../../text/wrap.js"
import type { Position, TextDocument } from "./text-document.js"

/** A row on the screen: a line of the document, and which of its wrapped rows. */
export interface RowAddress {
  readonly line: number
  readonly row: number
}

const compareRows = (a: RowAddress, b: RowAddress): number => a.line - b.line || a.row - b.row

/** A window on a document. It wraps only the lines that it is asked about, and scrolls by row addresses. */
export class EditView {
  width = 0
  height = 0
  wrapMode: WrapMode = "none"
  /** What each grapheme shows as, for secrets. */
  mask: string | undefined
  top: RowAddress = { line: 0, row: 0 }
  left = 0
  readonly #document: TextDocument
  #wrapped:
    | { readonly text: string; readonly width: number; readonly mode: WrapMode; readonly rows: Line[] }
    | undefined

  constructor(document: TextDocument) {
    this.#document = document
  }

  /** The rows of a line. The last column stays free for the caret. */
  rowsOf(line: number, width = this.width): readonly Pick<Line, "start" | "end">[] {
    const text = this.#document.line(line)
    const mode = this.wrapMode
    if (mode === "none" || width < 2) return [{ start: 0, end: text.length }]
    if (this.#wrapped?.text !== text || this.#wrapped.width !== width || this.#wrapped.mode !== mode) {
      this.#wrapped = { text, width, mode, rows: wrapText(text, width - 1, mode) }
    }
    return this.#wrapped.rows
  }

  /** The offsets that a row covers, with the spaces at which it wrapped. */
  rangeOf({ line, row }: RowAddress): [start: number, end: number] {
    const rows = this.rowsOf(line)
    return [rows[row]!.start, rows[row + 1]?.start ?? this.#document.line(line).length]
  }

  /** A part of a row as it shows, given the column at which it begins. */
  display(line: number, start: number, end: number, column: number): string {
    const text = this.#document.line(line).slice(start, end)
    return this.mask ? this.mask.repeat(countGraphemes(text)) : expandTabs(text, column)
  }

  addressOf({ line, offset }: Position): RowAddress {
    const rows = this.rowsOf(line)
    return { line, row: firstIndex(rows.length, (index) => rows[index]!.start > offset) - 1 }
  }

  columnOf(position: Position): number {
    const [start] = this.rangeOf(this.addressOf(position))
    const column = stringWidth(this.display(position.line, start, position.offset, 0))
    return this.wrapMode === "none" ? column : Math.min(column, Math.max(0, this.width - 1))
  }

  positionAt(address: RowAddress, column: number): Position {
    const text = this.#document.line(address.line)
    const [start, end] = this.rangeOf(address)
    const row = text.slice(start, end)
    const length = this.mask ? lengthOfGraphemes(row, column / stringWidth(this.mask)) : offsetAtColumn(row, column)
    // The end of a wrapped row is the start of the next, so the caret stops one short of it.
    const wraps = start + length === end && end < text.length
    return { line: address.line, offset: wraps ? graphemeStart(text, end) : start + length }
  }

  /** The row `count` rows on, or back if negative, stopping at the ends. */
  step(from: RowAddress, count: number): RowAddress {
    let { line } = from
    let row = from.row + count
    while (row < 0 && line > 0) row += this.rowsOf(--line).length
    while (row >= this.rowsOf(line).length && line + 1 < this.#document.lineCount) row -= this.rowsOf(line++).length
    return { line, row: clamp(row, 0, this.rowsOf(line).length - 1) }
  }

  /** The rows in the window, from the top. */
  visibleRows(): RowAddress[] {
    const rows: RowAddress[] = []
    for (let at = this.top; rows.length < this.height; at = this.step(at, 1)) {
      if (rows.length > 0 && compareRows(at, rows.at(-1)!) === 0) break
      rows.push(at)
    }
    return rows
  }

  /** Scrolls by rows, but never so far that the window has room to spare. Returns whether it moved. */
  scrollBy(count: number): boolean {
    const before = this.top
    const lastTop = this.step(this.addressOf(this.#document.end), 1 - Math.max(1, this.height))
    const wanted = before.line > lastTop.line ? lastTop : this.step(before, count)
    this.top = compareRows(wanted, lastTop) > 0 ? lastTop : wanted
    return compareRows(before, this.top) !== 0
  }

  /** Scrolls as little as it takes to show a position. */
  reveal(position: Position): void {
    const address = this.addressOf(position)
    const highestTop = this.step(address, 1 - Math.max(1, this.height))
    if (compareRows(this.top, address) > 0) this.top = address
    else if (compareRows(this.top, highestTop) < 0) this.top = highestTop
    this.scrollBy(0)

    const column = this.columnOf(position)
    const lineWidth = this.columnOf(this.#document.lineEnd(position.line))
    const left = clamp(Math.min(this.left, lineWidth + 1 - this.width), column + 1 - this.width, column)
    this.left = this.wrapMode === "none" ? Math.max(0, left) : 0
  }
}

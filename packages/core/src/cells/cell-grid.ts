import { DEFAULT_COLOR, type PackedColor, TRANSPARENT } from "../color/packed-color.js"
import { StringTable } from "./string-table.js"

/** A glyph is a code point or, with this bit, the id of a grapheme that has several. */
export const CLUSTER = 1 << 28
/** The glyph takes two cells, and the next one holds {@link TAIL}. */
export const WIDE = 1 << 29
export const GLYPH_VALUE = CLUSTER - 1
/** The right half of a wide glyph. Its colours show only once the glyph is gone. */
export const TAIL = 1
/** Nothing was drawn here, so what lies below shows through. */
export const NO_GLYPH = 0
export const SPACE = 0x20

/** A cell's style is its attributes, with the id of its link above them. */
export const LINK_SHIFT = 8
export const ATTRIBUTE_BITS = 0xff

const MAX_CELLS = 16_000_000

/** Rows of cells, in one typed array per part so that clearing and scrolling are block moves. */
export class CellGrid {
  readonly width: number
  readonly height: number
  readonly glyphs: Int32Array
  readonly fgs: Int32Array
  readonly bgs: Int32Array
  readonly styles: Int32Array
  readonly clusters: StringTable
  readonly links: StringTable
  readonly #blankGlyph: number
  readonly #blankColor: PackedColor
  /** The grids that share the tables, this one among them. */
  readonly #family: CellGrid[]

  /** A transparent grid starts with nothing in it; an opaque one with spaces. Ids mean the same in a `twin`. */
  constructor(width: number, height: number, transparent: boolean, twin?: CellGrid) {
    if (!(Number.isInteger(width) && Number.isInteger(height) && width >= 0 && height >= 0)) {
      throw new RangeError(`A buffer's size is two whole numbers, 0 or more, but got ${width}x${height}.`)
    }
    const size = width * height
    if (size > MAX_CELLS)
      throw new RangeError(`A ${width}x${height} buffer has ${size} cells; the limit is ${MAX_CELLS}.`)
    this.width = width
    this.height = height
    this.glyphs = new Int32Array(size)
    this.fgs = new Int32Array(size)
    this.bgs = new Int32Array(size)
    this.styles = new Int32Array(size)
    this.#blankGlyph = transparent ? NO_GLYPH : SPACE
    this.#blankColor = transparent ? TRANSPARENT : DEFAULT_COLOR
    this.#family = twin ? twin.#family : []
    this.#family.push(this)
    this.clusters = twin?.clusters ?? new StringTable((used) => this.#markClusters(used))
    this.links = twin?.links ?? new StringTable((used) => this.#markLinks(used))
    this.erase(0, size)
  }

  /** Returns a range of cells to how they started. */
  erase(start: number, end: number): void {
    this.glyphs.fill(this.#blankGlyph, start, end)
    this.fgs.fill(this.#blankColor, start, end)
    this.bgs.fill(this.#blankColor, start, end)
    this.styles.fill(0, start, end)
  }

  /** Half a wide glyph cannot be drawn. Before a range within one row is overwritten, this blanks those that it cuts. */
  cut(start: number, end: number): void {
    this.cutBefore(start)
    this.cutAfter(end)
  }

  cutBefore(start: number): void {
    if (this.glyphs[start] === TAIL) this.#blank(start - 1)
  }

  cutAfter(end: number): void {
    if (end < this.glyphs.length && this.glyphs[end] === TAIL) this.#blank(end)
  }

  /** Covers a range within one row with an opaque colour. */
  fill(start: number, end: number, color: PackedColor): void {
    this.cut(start, end)
    this.glyphs.fill(SPACE, start, end)
    this.fgs.fill(DEFAULT_COLOR, start, end)
    this.bgs.fill(color, start, end)
    this.styles.fill(0, start, end)
  }

  /** Moves the rows from `top` to `bottom` up by `count`, or down if it is negative, as a terminal scrolls. */
  shiftRows(top: number, bottom: number, count: number): void {
    const start = top * this.width
    const end = bottom * this.width
    const distance = Math.abs(count) * this.width
    for (const part of [this.glyphs, this.fgs, this.bgs, this.styles]) {
      if (count > 0) part.copyWithin(start, start + distance, end)
      else part.copyWithin(start + distance, start, end - distance)
    }
    if (count > 0) this.erase(end - distance, end)
    else this.erase(start, start + distance)
  }

  /** The grapheme in a cell; empty for the tail of a wide one. */
  textAt(index: number): string {
    const glyph = this.glyphs[index]!
    if (glyph === TAIL) return ""
    return glyph & CLUSTER ? this.clusters.get(glyph & GLYPH_VALUE) : String.fromCodePoint(glyph & GLYPH_VALUE || SPACE)
  }

  /** The columns of a row up to the last that shows anything. */
  usedWidth(y: number): number {
    const { width, glyphs, bgs } = this
    let used = width
    while (used > 0 && glyphs[y * width + used - 1] === SPACE && bgs[y * width + used - 1] === DEFAULT_COLOR) used--
    return used
  }

  /** A row as plain text, without trailing spaces. */
  rowText(y: number): string {
    const start = y * this.width
    let end = start + this.width
    while (end > start && this.textAt(end - 1) === " ") end--
    let text = ""
    for (let index = start; index < end; index++) text += this.textAt(index)
    return text
  }

  #blank(index: number): void {
    this.glyphs[index] = SPACE
    this.styles[index] = 0
  }

  #markClusters(used: Uint8Array): void {
    for (const grid of this.#family) for (const glyph of grid.glyphs) if (glyph & CLUSTER) used[glyph & GLYPH_VALUE] = 1
  }

  #markLinks(used: Uint8Array): void {
    for (const grid of this.#family) for (const style of grid.styles) used[style >>> LINK_SHIFT] = 1
  }
}

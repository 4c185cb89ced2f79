/**
 * A change can blank half of a wide glyph one cell beyond its own, so that cell is compared too. To get it right, the
 * glyphs around it must be painted whole, which takes two more.
 */
const COMPARED_MARGIN = 1
const PAINTED_MARGIN = 3
const CLEAN_FROM = 0x3fffffff

/** Rows that moved up by `count`, or down if it is negative. */
export interface ScrollHint {
  readonly top: number
  readonly bottom: number
  count: number
}

/** The cells to paint again: one span for each row, so that any number of changes takes a single walk of the tree. */
export class Damage {
  readonly width: number
  readonly height: number
  /** The span to paint in each row. It may reach past the edges, and is empty where `from >= to`. */
  readonly from: Int32Array
  readonly to: Int32Array
  /** The box around all spans. */
  left = CLEAN_FROM
  top = CLEAN_FROM
  right = 0
  bottom = 0
  scroll: ScrollHint | undefined

  constructor(width: number, height: number) {
    this.width = width
    this.height = height
    this.from = new Int32Array(height).fill(CLEAN_FROM)
    this.to = new Int32Array(height)
  }

  get isEmpty(): boolean {
    return this.top >= this.bottom
  }

  add(left: number, top: number, right: number, bottom: number): void {
    if (left >= right || right <= 0 || left >= this.width) return
    const firstRow = Math.max(top, 0)
    const endRow = Math.min(bottom, this.height)
    if (firstRow >= endRow) return
    const from = Math.max(left, 0) - PAINTED_MARGIN
    const to = Math.min(right, this.width) + PAINTED_MARGIN
    for (let y = firstRow; y < endRow; y++) {
      if (from < this.from[y]!) this.from[y] = from
      if (to > this.to[y]!) this.to[y] = to
    }
    if (from < this.left) this.left = from
    if (to > this.right) this.right = to
    if (firstRow < this.top) this.top = firstRow
    if (endRow > this.bottom) this.bottom = endRow
  }

  addAll(): void {
    this.add(0, 0, this.width, this.height)
  }

  /** Notes that a box scrolled. Terminals move whole rows, so this pays only for one that takes most of the width. */
  addScroll(width: number, boxTop: number, boxBottom: number, count: number): void {
    const top = Math.max(0, boxTop)
    const bottom = Math.min(this.height, boxBottom)
    if (width * 2 < this.width) return
    this.scroll ??= { top, bottom, count: 0 }
    if (this.scroll.top !== top || this.scroll.bottom !== bottom) return
    this.scroll.count += count
    this.add(0, top, this.width, bottom)
  }

  intersects(left: number, top: number, right: number, bottom: number): boolean {
    const endRow = Math.min(bottom, this.bottom)
    for (let y = Math.max(top, this.top); y < endRow; y++) {
      if (left < this.to[y]! && right > this.from[y]!) return true
    }
    return false
  }

  coversRow(y: number): boolean {
    return y >= this.top && y < this.bottom && this.comparedFrom(y) === 0 && this.comparedTo(y) === this.width
  }

  /** Where the part of a painted row that can be trusted begins. */
  comparedFrom(y: number): number {
    return Math.max(0, this.from[y]! + PAINTED_MARGIN - COMPARED_MARGIN)
  }

  comparedTo(y: number): number {
    return Math.min(this.width, this.to[y]! - PAINTED_MARGIN + COMPARED_MARGIN)
  }

  clear(): void {
    this.from.fill(CLEAN_FROM, this.top, this.bottom)
    this.to.fill(0, this.top, this.bottom)
    this.left = this.top = CLEAN_FROM
    this.right = this.bottom = 0
    this.scroll = undefined
  }
}

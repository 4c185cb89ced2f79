import { DEFAULT_COLOR } from "../color/packed-color.js"
import { TextAttributes } from "../text/text-attributes.js"
import { ByteWriter } from "./byte-writer.js"
import { ATTRIBUTE_BITS, CellGrid, CLUSTER, GLYPH_VALUE, LINK_SHIFT, SPACE, TAIL, WIDE } from "./cell-grid.js"
import { type Addressing, CursorMover, UNKNOWN } from "./cursor-mover.js"
import type { Damage, ScrollHint } from "./damage.js"
import { findScroll } from "./find-scroll.js"
import { type ColorDepth, Pen } from "./pen.js"

export interface Point {
  readonly x: number
  readonly y: number
}

/** The columns of a row that belong to a printed line, and the spaces that follow them. */
export interface RowSpan {
  readonly y: number
  readonly from: number
  readonly to: number
  readonly gap: number
}

const lengthOf = (spans: readonly RowSpan[]): number =>
  spans.reduce((sum, { from, to, gap }) => sum + to - from + gap, 0)

/** A space shows its foreground and style only with one of these, or with a link. */
const SHOWS_ON_SPACE =
  TextAttributes.UNDERLINE | TextAttributes.INVERSE | TextAttributes.STRIKETHROUGH | ~ATTRIBUTE_BITS
/** The most that one cell takes without its link: a move, every SGR code, and the longest grapheme. */
const MAX_CELL_BYTES = 384
/** Up to this many unchanged cells are shorter to write again than to move over. */
const MAX_REWRITTEN_GAP = 3
/** From this many spaces on, erasing is shorter than writing them. */
const MIN_ERASED_RUN = 10
const BEGIN_SYNC = "\x1b[?2026h"
const END_SYNC = "\x1b[?2026l"
/** A frame this small reaches the terminal in one read and cannot tear, so it goes without the 16 bytes of sync. */
const MAX_UNSYNCED_BYTES = 256

/** Terminals agree on the width of alphabets, box drawing and CJK, but not of emoji, symbols and clusters. */
function hasDisputedWidth(glyph: number): boolean {
  const value = glyph & GLYPH_VALUE
  if (glyph & CLUSTER || value > 0xffff) return true
  return (
    (value >= 0x2300 && value < 0x2500) || (value >= 0x25fb && value < 0x2800) || (value >= 0x2b00 && value < 0x2c00)
  )
}

/** Turns painted cells into the bytes that bring a terminal from what it shows to them. */
export class FrameEncoder {
  /** What the terminal shows. */
  readonly shown: CellGrid
  /** Where a hidden cursor waits between frames, if that matters. */
  restingPlace: Point | undefined
  readonly #next: CellGrid
  readonly #out = new ByteWriter()
  readonly #cursor: CursorMover
  readonly #isRelative: boolean
  readonly #pen: Pen
  /** The columns of the current row that are still to be written. */
  readonly #changed: Uint8Array
  #linkId = 0
  #cursorVisible = false

  /** It starts from a blank screen with a plain pen and a hidden cursor. */
  constructor(next: CellGrid, depth: ColorDepth, addressing: Addressing) {
    this.#cursor = new CursorMover(this.#out, addressing)
    this.#isRelative = addressing === "relative"
    this.#next = next
    this.shown = new CellGrid(next.width, next.height, false, next)
    this.#pen = new Pen(this.#out, depth)
    this.#changed = new Uint8Array(next.width)
  }

  /** Where the last frame left the cursor. */
  get cursor(): Point {
    return this.#cursor
  }

  get rowsTaken(): number {
    return this.#cursor.rowsTaken
  }

  /**
   * Encodes the damaged spans, after `prefix`, and leaves the cursor shown at `caret` or else hidden.
   * The bytes are valid until the next call, and there are none if nothing changed.
   */
  encode(damage: Damage, caret: Point | undefined, prefix = ""): Uint8Array {
    const out = this.#out
    out.length = 0
    out.ascii(BEGIN_SYNC)
    if (prefix) out.text(prefix)
    const scroll = this.#isRelative ? undefined : findScroll(this.#next, this.shown, damage)
    if (scroll) this.#scroll(scroll)
    this.#encodeSpans(damage)
    const resting = caret ?? this.restingPlace
    if (resting) this.#cursor.moveTo(resting.x, resting.y)
    if (this.#cursorVisible !== (caret !== undefined)) out.ascii(caret ? "\x1b[?25h" : "\x1b[?25l")
    this.#cursorVisible = caret !== undefined
    if (out.length <= MAX_UNSYNCED_BYTES && prefix === "") return out.view(BEGIN_SYNC.length)
    out.ascii(END_SYNC)
    return out.view(0)
  }

  /** Encodes the grid as lines to print, and leaves the cursor below them. The terminal wraps those of several rows. */
  encodeLines(damage: Damage, lines: readonly (readonly RowSpan[])[]): Uint8Array {
    this.#out.length = 0
    for (const line of lines) {
      const { y } = line[0]!
      if (line.length > 1) this.#writeLongLine(line)
      else this.#encodeSpan(y, damage.comparedFrom(y), damage.comparedTo(y))
    }
    this.#resetPen()
    this.#cursor.moveTo(0, this.shown.height)
    return this.#out.view(0)
  }

  #encodeSpans(damage: Damage): void {
    for (let y = damage.top; y < damage.bottom; y++) this.#encodeSpan(y, damage.comparedFrom(y), damage.comparedTo(y))
    this.#resetPen()
  }

  #resetPen(): void {
    this.#out.reserve(MAX_CELL_BYTES)
    this.#pen.reset()
    this.#linkId = 0
  }

  /** Cell after cell, with no move of the cursor, which would not follow the terminal's wrapping. */
  #writeLongLine(spans: readonly RowSpan[]): void {
    const grid = this.#next
    const cursor = this.#cursor
    this.#resetPen()
    cursor.moveTo(0, spans[0]!.y)
    for (const { y, from, to, gap } of spans) {
      for (let index = y * grid.width + from; index < y * grid.width + to; index++) {
        this.#out.reserve(MAX_CELL_BYTES + gap)
        if (grid.glyphs[index] !== TAIL) this.#writeCell(grid, index)
      }
      this.#out.ascii(" ".repeat(gap))
      cursor.y = y
    }
    // A panel behind the text goes on to the edge, in terminals that erase in the pen's colour.
    const { y, to } = spans.at(-1)!
    const bg = grid.bgs[(y + 1) * grid.width - 1]!
    if (bg !== DEFAULT_COLOR && to < grid.width && lengthOf(spans) % grid.width !== 0) {
      this.#pen.set(this.#pen.fg, bg, 0)
      this.#out.ascii("\x1b[K")
    }
    this.#resetPen()
    cursor.x = UNKNOWN
    cursor.rowsTaken = cursor.y + 1
  }

  /** Deletes rows at one end and inserts as many at the other. Unlike a scroll region, this leaves no mode to undo. */
  #scroll({ top, bottom, count }: ScrollHint): void {
    const rows = Math.abs(count)
    this.#cursor.moveTo(0, count > 0 ? top : bottom - rows)
    this.#out.sequence(rows, "M")
    this.#cursor.moveTo(0, count > 0 ? bottom - rows : top)
    this.#out.sequence(rows, "L")
    this.shown.shiftRows(top, bottom, count)
  }

  /** Brings a span of `shown` up to date, and writes each stretch of cells that looks different. */
  #encodeSpan(y: number, from: number, to: number): void {
    const { width, glyphs, fgs, bgs, styles } = this.#next
    const { glyphs: shownGlyphs, fgs: shownFgs, bgs: shownBgs, styles: shownStyles } = this.shown
    const row = y * width
    const usedBefore = this.#isRelative && from < to ? this.shown.usedWidth(y) : 0
    let first = -1
    let last = -1
    const changed = this.#changed
    for (let x = from; x < to; x++) {
      const index = row + x
      const glyph = glyphs[index]!
      const style = styles[index]!
      const sameBase = glyph === shownGlyphs[index] && bgs[index] === shownBgs[index]
      if (sameBase && fgs[index] === shownFgs[index] && style === shownStyles[index]) continue
      const looksSame = sameBase && glyph === SPACE && ((style | shownStyles[index]!) & SHOWS_ON_SPACE) === 0
      shownGlyphs[index] = glyph
      shownFgs[index] = fgs[index]!
      shownBgs[index] = bgs[index]!
      shownStyles[index] = style
      if (looksSame || glyph === TAIL) continue
      changed[x] = 1
      if (first < 0) first = x
      last = x
    }
    if (usedBefore > 0 && this.shown.usedWidth(y) < usedBefore) this.#rewriteRow(y)
    else if (first >= 0) this.#writeChanged(y, first, last + 1)
  }

  /**
   * A terminal that narrows wraps a row up to the last cell that was ever written in it, even if that is blank by now.
   * Only erasing the whole row makes it forget, and an inline app has to know how its rows will wrap.
   */
  #rewriteRow(y: number): void {
    const { width, glyphs, bgs, styles } = this.shown
    this.#resetPen()
    this.#cursor.moveTo(0, y)
    this.#out.ascii("\x1b[2K")
    for (let x = 0, index = y * width; x < width; x++, index++) {
      const isBlank = glyphs[index] === SPACE && bgs[index] === DEFAULT_COLOR && !(styles[index]! & SHOWS_ON_SPACE)
      this.#changed[x] = isBlank ? 0 : 1
    }
    this.#writeChanged(y, 0, width)
  }

  #writeChanged(y: number, from: number, to: number): void {
    const { width, glyphs } = this.shown
    const changed = this.#changed
    const row = y * width
    let end = to
    let blankUntil = 0
    for (let x = from; x < end; x++) {
      if (changed[x] === 0) continue
      changed[x] = 0
      const glyph = glyphs[row + x]!
      if (glyph === TAIL) continue
      this.#out.reserve(MAX_CELL_BYTES)
      this.#reach(x, y)
      if (glyph === SPACE && x >= blankUntil) {
        blankUntil = this.#endOfBlanks(row, x)
        if (this.#erase(x, blankUntil, end)) continue
      }
      this.#writeCell(this.shown, row + x)
      if (glyph > 0x7e && hasDisputedWidth(glyph)) {
        // A terminal that draws each code point apart spills over the next cells, so they are written again.
        const spill = Math.min(width, x + Math.max(2, this.shown.textAt(row + x).length))
        changed.fill(1, x + 1, spill)
        end = Math.max(end, spill)
        this.#cursor.x = UNKNOWN
      } else {
        if (!(glyph & WIDE)) x = this.#writeRun(row, x + 1, end) - 1
        // In the last column the cursor stays, or waits to wrap.
        const after = x + (glyph & WIDE ? 2 : 1)
        this.#cursor.x = after < width ? after : UNKNOWN
      }
    }
  }

  /**
   * Writes the changed ASCII that follows in the pen's own look, as most text does, without the checks for each cell.
   * Returns the column after it.
   */
  #writeRun(row: number, from: number, to: number): number {
    const { glyphs, fgs, bgs, styles } = this.shown
    const { fg, bg, attributes } = this.#pen
    const changed = this.#changed
    const out = this.#out
    if (this.#linkId !== 0) return from
    out.reserve(to - from)
    let x = from
    for (; x < to && changed[x] === 1; x++) {
      const index = row + x
      const glyph = glyphs[index]!
      if (glyph <= SPACE || glyph > 0x7e || fgs[index] !== fg || bgs[index] !== bg || styles[index] !== attributes)
        break
      changed[x] = 0
      out.byte(glyph)
    }
    return x
  }

  /** Gets the cursor to a cell, by writing the few before it again where that is shortest. */
  #reach(x: number, y: number): void {
    const cursor = this.#cursor
    // A new row that scrolls in would take the pen's background.
    if (this.#isRelative && y >= cursor.rowsTaken) this.#pen.set(this.#pen.fg, DEFAULT_COLOR, this.#pen.attributes)
    if (cursor.y === y && cursor.x !== UNKNOWN && x - cursor.x <= MAX_REWRITTEN_GAP) {
      const row = y * this.shown.width
      for (; cursor.x < x && this.#needsNoPenChange(row + cursor.x); cursor.x++) {
        this.#out.byte(this.shown.glyphs[row + cursor.x]!)
      }
    }
    cursor.moveTo(x, y)
  }

  #needsNoPenChange(index: number): boolean {
    const { glyphs, fgs, bgs, styles } = this.shown
    const pen = this.#pen
    const glyph = glyphs[index]!
    if (glyph < SPACE || glyph > 0x7e || bgs[index] !== pen.bg || this.#linkId !== 0) return false
    if (glyph === SPACE && ((styles[index]! | pen.attributes) & SHOWS_ON_SPACE) === 0) return true
    return fgs[index] === pen.fg && styles[index] === pen.attributes
  }

  /** Where a stretch of plain spaces on the default background ends. Not every terminal erases in other colours. */
  #endOfBlanks(row: number, from: number): number {
    const { width, glyphs, bgs, styles } = this.shown
    let index = row + from
    const end = row + width
    while (index < end && glyphs[index] === SPACE && bgs[index] === DEFAULT_COLOR && !(styles[index]! & SHOWS_ON_SPACE))
      index++
    return index - row
  }

  /** Erases from the cursor over blanks, if that is shorter than writing the changed ones. */
  #erase(from: number, blankUntil: number, changedUntil: number): boolean {
    const toEdge = blankUntil === this.shown.width
    let to = Math.min(blankUntil, changedUntil)
    while (to > from + 1 && this.#changed[to - 1] === 0) to--
    if (to - from < (toEdge ? 4 : MIN_ERASED_RUN)) return false
    this.#pen.set(this.#pen.fg, DEFAULT_COLOR, this.#pen.attributes & ~SHOWS_ON_SPACE)
    if (toEdge) this.#out.ascii("\x1b[K")
    else this.#out.sequence(to - from, "X")
    this.#changed.fill(0, from, to)
    return true
  }

  #writeCell(grid: CellGrid, index: number): void {
    const { glyphs, fgs, bgs, styles, links } = grid
    const out = this.#out
    const pen = this.#pen
    const glyph = glyphs[index]!
    const style = styles[index]!
    if (style >>> LINK_SHIFT !== this.#linkId) {
      this.#linkId = style >>> LINK_SHIFT
      pen.setLink(links.get(this.#linkId))
    }
    if (glyph === SPACE && (style & SHOWS_ON_SPACE) === 0)
      pen.set(pen.fg, bgs[index]!, pen.attributes & ~SHOWS_ON_SPACE)
    else if (fgs[index] !== pen.fg || bgs[index] !== pen.bg || style !== pen.attributes) {
      pen.set(fgs[index]!, bgs[index]!, style & ATTRIBUTE_BITS)
    }
    // A terminal that draws this glyph narrow would leave the old content of its second cell.
    if (glyph & WIDE && hasDisputedWidth(glyph)) out.ascii("\x1b[2X")
    if (glyph & CLUSTER) for (const char of grid.textAt(index)) out.codePoint(char.codePointAt(0)!)
    else out.codePoint(glyph & GLYPH_VALUE)
  }
}

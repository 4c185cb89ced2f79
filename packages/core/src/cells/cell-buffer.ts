import { blend, fade } from "../color/blend.js"
import { DEFAULT_COLOR, isOpaque, type PackedColor, TRANSPARENT } from "../color/packed-color.js"
import { type ColorInput, parseColor } from "../color/parse-color.js"
import { dropEscapes } from "../text/controls.js"
import { graphemeEnd, graphemeWidth } from "../text/graphemes.js"
import { expandTabs, isPrintableAscii } from "../text/width.js"
import { ATTRIBUTE_BITS, CellGrid, CLUSTER, LINK_SHIFT, NO_GLYPH, SPACE, TAIL, WIDE } from "./cell-grid.js"
import type { Damage } from "./damage.js"
import { drawBorder } from "./draw-border.js"
import type { BorderDrawing, OptimizedBuffer } from "./optimized-buffer.js"
import type { StringTable } from "./string-table.js"

/** Black at the least alpha: over any background, that background. */
const FAINTEST: PackedColor = 1 << 24

/** What the terminal's default colours look like, as 0xRRGGBB. Blending needs to know. */
export interface DefaultColors {
  readonly foreground: number
  readonly background: number
}

/** The part of the drawing interface that only the painter uses. */
export interface Canvas extends OptimizedBuffer {
  opacity: number
  /** Blanks the damaged spans, and confines all drawing to them. */
  begin(damage: Damage): void
  clip(left: number, top: number, right: number, bottom: number): void
}

/** Draws straight into a grid of cells. */
export class CellBuffer implements Canvas {
  grid: CellGrid
  opacity = 1
  defaults: DefaultColors = { foreground: 0xffffff, background: 0x000000 }
  /** Whether `defaults` can have gone into a cell. */
  hasBlended = false
  /** When off, this buffer covers what it is drawn over even where it is empty or translucent. */
  respectAlpha = true
  /** Told of every drawing call. */
  onDraw: (() => void) | undefined
  #mask: Damage | undefined
  #left = 0
  #top = 0
  #right: number
  #bottom: number
  /** The columns that may be drawn in, in the row last passed to `#enterRow`. */
  #from = 0
  #to = 0

  constructor(grid: CellGrid) {
    this.grid = grid
    this.#right = grid.width
    this.#bottom = grid.height
  }

  get width(): number {
    return this.grid.width
  }

  get height(): number {
    return this.grid.height
  }

  /** Changes the size of a transparent buffer, keeping what still fits. */
  resize(width: number, height: number): void {
    if (width === this.width && height === this.height) return
    const old = new CellBuffer(this.grid)
    this.grid = new CellGrid(width, height, true)
    this.clip(0, 0, width, height)
    this.drawFrameBuffer(0, 0, old)
  }

  begin(damage: Damage): void {
    const { grid } = this
    this.#mask = damage
    for (let y = damage.top; y < damage.bottom; y++) {
      const start = y * grid.width + Math.max(0, damage.from[y]!)
      const end = y * grid.width + Math.min(grid.width, damage.to[y]!)
      if (start < end) grid.erase(start, end)
    }
  }

  /** Sets the box to draw in, which must lie within the grid. */
  clip(left: number, top: number, right: number, bottom: number): void {
    this.#left = left
    this.#top = top
    this.#right = right
    this.#bottom = bottom
  }

  withinRect(x: number, y: number, width: number, height: number, draw: (top: number, bottom: number) => void): void {
    const left = this.#left
    const top = this.#top
    const right = this.#right
    const bottom = this.#bottom
    this.clip(Math.max(left, x), Math.max(top, y), Math.min(right, x + width), Math.min(bottom, y + height))
    try {
      draw(this.#top, this.#bottom)
    } finally {
      this.clip(left, top, right, bottom)
    }
  }

  drawText(
    text: string,
    x: number,
    y: number,
    fg?: ColorInput,
    bg?: ColorInput,
    attributes = 0,
    link?: string,
  ): number {
    const row = this.#enterRow(Math.floor(y))
    const from = this.#from
    const to = this.#to
    const { grid } = this
    const { glyphs, fgs, styles } = grid
    const ink = this.#ink(fg)
    const paper = this.#paper(bg)
    const style = (attributes & ATTRIBUTE_BITS) | (link ? grid.links.idOf(link) << LINK_SHIFT : 0)
    const plain = paper === TRANSPARENT && isOpaque(ink)
    let column = Math.floor(x)
    if (plain && isPrintableAscii(text)) return this.#drawAscii(text, row, column, ink, style)
    const line = expandTabs(dropEscapes(text), 0)
    let started = false

    for (let at = 0, length = line.length; at < length; ) {
      let glyph = line.charCodeAt(at)
      let width = 1
      let end = at + 1
      // Printable ASCII that no mark follows is a grapheme of one cell.
      if (glyph < SPACE || glyph > 0x7e || (end < length && line.charCodeAt(end) > 0xff)) {
        end = graphemeEnd(line, at)
        width = graphemeWidth(line, at, end)
        const whole = width > 0 && column >= from && column + width <= to
        glyph = whole ? glyphOf(line, at, end, width, grid.clusters) : SPACE
      }
      at = end
      for (; width > 0; width--, column++, glyph = glyph & WIDE ? TAIL : SPACE) {
        if (column < from || column >= to) continue
        const index = row + column
        if (!started) grid.cutBefore(index)
        started = true
        glyphs[index] = glyph
        styles[index] = style
        if (plain) fgs[index] = ink
        else this.#color(index, ink, paper)
      }
    }
    if (started) grid.cutAfter(row + Math.min(column, to))
    return column
  }

  /** Most text is this: a cell for each code unit, and nothing to blend. So it is clipped once, not cell by cell. */
  #drawAscii(text: string, row: number, x: number, ink: PackedColor, style: number): number {
    const { grid } = this
    const { glyphs, fgs, styles } = grid
    const start = row + Math.max(x, this.#from)
    const end = row + Math.min(x + text.length, this.#to)
    if (start < end) {
      grid.cutBefore(start)
      for (let index = start, at = start - row - x; index < end; index++, at++) {
        glyphs[index] = text.charCodeAt(at)
        fgs[index] = ink
        styles[index] = style
      }
      grid.cutAfter(end)
    }
    return x + text.length
  }

  setCell(x: number, y: number, char: string, fg?: ColorInput, bg?: ColorInput, attributes?: number): void {
    this.#erase(Math.floor(x), Math.floor(y), 1)
    this.setCellWithAlphaBlending(x, y, char, fg, bg, attributes)
  }

  setCellWithAlphaBlending(
    x: number,
    y: number,
    char: string,
    fg?: ColorInput,
    bg?: ColorInput,
    attributes?: number,
  ): void {
    this.drawText(char.slice(0, graphemeEnd(char, 0)) || " ", x, y, fg, bg, attributes)
  }

  fillRect(x: number, y: number, width: number, height: number, color: ColorInput): void {
    const paper = this.#paper(color)
    if (paper === TRANSPARENT) return
    const { grid } = this
    const bottom = Math.min(Math.floor(y + height), this.#bottom)
    for (let line = Math.max(Math.floor(y), this.#top); line < bottom; line++) {
      const row = this.#enterRow(line)
      const start = row + Math.max(Math.floor(x), this.#from)
      const end = row + Math.min(Math.floor(x + width), this.#to)
      if (start >= end) continue
      if (isOpaque(paper)) grid.fill(start, end, paper)
      else this.#tint(start, end, paper)
    }
  }

  drawBorder(x: number, y: number, width: number, height: number, border: BorderDrawing): void {
    drawBorder(this, x, y, width, height, border, this.#top, this.#bottom)
  }

  drawFrameBuffer(
    x: number,
    y: number,
    source: OptimizedBuffer,
    sourceX = 0,
    sourceY = 0,
    sourceWidth = source.width,
    sourceHeight = source.height,
  ): void {
    if (!(source instanceof CellBuffer) || source === this) {
      throw new TypeError("drawFrameBuffer takes another buffer, such as a FrameBufferRenderable's frameBuffer.")
    }
    const shiftX = Math.floor(x) - Math.floor(sourceX)
    const shiftY = Math.floor(y) - Math.floor(sourceY)
    const left = Math.max(0, Math.floor(sourceX)) + shiftX
    const right = Math.min(source.width, Math.floor(sourceX + sourceWidth)) + shiftX
    const bottom = Math.min(this.#bottom, Math.min(source.height, Math.floor(sourceY + sourceHeight)) + shiftY)
    for (let line = Math.max(this.#top, Math.max(0, Math.floor(sourceY)) + shiftY); line < bottom; line++) {
      const row = this.#enterRow(line)
      const start = Math.max(left, this.#from)
      const count = Math.min(right, this.#to) - start
      if (count > 0) this.#copy(source, (line - shiftY) * source.width + start - shiftX, row + start, count)
    }
  }

  clear(color?: ColorInput): void {
    for (let y = this.#top; y < this.#bottom; y++) this.#erase(0, y, this.width)
    if (color !== undefined) this.fillRect(0, 0, this.width, this.height, color)
  }

  /** Works out which columns of a row may be drawn in, and returns the index of the row's first cell. */
  #enterRow(y: number): number {
    this.onDraw?.()
    const mask = this.#mask
    if (y >= this.#top && y < this.#bottom) {
      this.#from = mask ? Math.max(this.#left, mask.from[y]!) : this.#left
      this.#to = mask ? Math.min(this.#right, mask.to[y]!) : this.#right
    } else {
      this.#from = this.#to = 0
    }
    return y * this.grid.width
  }

  #ink(color: ColorInput | undefined): PackedColor {
    return fade(color === undefined ? DEFAULT_COLOR : parseColor(color).packed, this.opacity, this.defaults.foreground)
  }

  #paper(color: ColorInput | undefined): PackedColor {
    return color === undefined ? TRANSPARENT : fade(parseColor(color).packed, this.opacity, this.defaults.background)
  }

  #color(index: number, ink: PackedColor, paper: PackedColor): void {
    const { fgs, bgs } = this.grid
    const { background } = this.defaults
    this.hasBlended ||= !isOpaque(ink) || !(isOpaque(paper) || paper === TRANSPARENT)
    const behind = blend(paper, bgs[index]!, background)
    bgs[index] = behind
    // Invisible ink must not turn into the default colour, which as a foreground is another one.
    fgs[index] = blend(ink === TRANSPARENT ? FAINTEST : ink, behind, background)
  }

  #tint(start: number, end: number, paper: PackedColor): void {
    const { fgs, bgs } = this.grid
    const { foreground, background } = this.defaults
    this.hasBlended = true
    for (let index = start; index < end; ) {
      // Neighbours mostly share their colours, so one blend serves a whole stretch.
      const fg = fgs[index]!
      const bg = bgs[index]!
      const tintedFg = blend(paper, fg, foreground)
      const tintedBg = blend(paper, bg, background)
      for (; index < end && fgs[index] === fg && bgs[index] === bg; index++) {
        fgs[index] = tintedFg
        bgs[index] = tintedBg
      }
    }
  }

  #erase(x: number, y: number, width: number): void {
    const row = this.#enterRow(y)
    const start = row + Math.max(x, this.#from)
    const end = row + Math.min(x + width, this.#to)
    if (start >= end) return
    this.grid.cut(start, end)
    this.grid.erase(start, end)
  }

  #copy(source: CellBuffer, sourceStart: number, start: number, count: number): void {
    const { grid, opacity } = this
    const { foreground, background } = this.defaults
    const from = source.grid
    for (let step = 0; step < count; step++) {
      const at = sourceStart + step
      const index = start + step
      const bg = source.respectAlpha ? from.bgs[at]! : blend(from.bgs[at]!, DEFAULT_COLOR, background)
      const paper = fade(bg, opacity, background)
      let glyph = from.glyphs[at]!
      if (glyph === NO_GLYPH && !isOpaque(paper)) {
        this.#tint(index, index + 1, paper)
        continue
      }
      const isCut = glyph === TAIL ? step === 0 : (glyph & WIDE) !== 0 && step === count - 1
      if (isCut || glyph === NO_GLYPH) glyph = SPACE
      else if (glyph & CLUSTER) glyph = (glyph & WIDE) | CLUSTER | grid.clusters.idOf(from.textAt(at))
      const link = from.styles[at]! >>> LINK_SHIFT
      if (glyph !== TAIL) grid.cut(index, index + (glyph & WIDE ? 2 : 1))
      grid.glyphs[index] = glyph
      grid.styles[index] =
        (from.styles[at]! & ATTRIBUTE_BITS) | (link && grid.links.idOf(from.links.get(link)) << LINK_SHIFT)
      this.#color(index, fade(from.fgs[at]!, opacity, foreground), paper)
    }
  }
}

/** Marks can be piled up without end. The longest real graphemes, emoji families, have 15 code units. */
const MAX_CLUSTER_LENGTH = 64
const REPLACEMENT = 0xfffd

/** The value that stands for a grapheme in a cell. */
function glyphOf(text: string, start: number, end: number, width: number, clusters: StringTable): number {
  const wide = width === 2 ? WIDE : 0
  const codePoint = text.codePointAt(start)!
  if (end - start > (codePoint > 0xffff ? 2 : 1)) {
    return wide | CLUSTER | clusters.idOf(text.slice(start, Math.min(end, start + MAX_CLUSTER_LENGTH)))
  }
  const isLoneSurrogate = codePoint >= 0xd800 && codePoint <= 0xdfff
  return wide | (isLoneSurrogate ? REPLACEMENT : codePoint)
}

/** A buffer of one's own to draw in, and to draw from with `drawFrameBuffer`. It starts out transparent. */
export interface OffscreenBuffer extends OptimizedBuffer {
  /** When off, it covers what it is drawn over even where it is empty or translucent. */
  respectAlpha: boolean
  /** Told of every drawing call. */
  onDraw: (() => void) | undefined
  /** Keeps what still fits. */
  resize(width: number, height: number): void
}

export function createBuffer(width: number, height: number): OffscreenBuffer {
  return new CellBuffer(new CellGrid(width, height, true))
}

/** False for a buffer that records what is drawn for another back end, such as HTML. */
export function holdsCells(buffer: OptimizedBuffer): boolean {
  return buffer instanceof CellBuffer
}

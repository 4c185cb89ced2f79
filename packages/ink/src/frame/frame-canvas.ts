import type { OptimizedBuffer } from "@quoin/core"
import {
  CellBuffer,
  CellGrid,
  cellAt,
  describeTree,
  LINK_SHIFT,
  NO_GLYPH,
  nodeOf,
  type RendererParts,
  SPACE,
  TAIL,
} from "@quoin/core/internal"
import { AnsiStyle } from "../ansi/ansi-style.js"
import type { Span } from "../ansi/ansi-text.js"
import { styleOfCell } from "../ansi/style-of-cell.js"

/** In Ink, the blank that is left of a wide glyph keeps its style. */
class StyleKeepingGrid extends CellGrid {
  override cutBefore(start: number): void {
    if (this.glyphs[start] === TAIL) this.glyphs[start - 1] = SPACE
  }

  override cutAfter(end: number): void {
    if (this.glyphs[end] === TAIL) this.glyphs[end] = SPACE
  }
}

/**
 * Cells that can be read back as the string that Ink would write.
 * A cell has no room for the order of its codes, so here its link is a tag that stands for its whole style.
 */
export class FrameCanvas extends CellBuffer {
  readonly #tags = new Map<AnsiStyle, string>()
  readonly #styles = new Map<string, AnsiStyle>()

  constructor(width: number, height: number) {
    super(new StyleKeepingGrid(width, height, true))
  }

  tagOf(style: AnsiStyle): string {
    let tag = this.#tags.get(style)
    if (!tag) {
      tag = `\0${this.#tags.size}`
      this.#tags.set(style, tag)
      this.#styles.set(tag, style)
    }
    return tag
  }

  /** Its rows, without trailing blanks. Past `columns`, only the cells that were drawn in count, as in Ink. */
  toText(columns: number): string {
    return Array.from({ length: this.height }, (_, y) => this.#rowAt(y, columns)).join("\n")
  }

  #rowAt(y: number, columns: number): string {
    const { grid } = this
    let row = ""
    let style = AnsiStyle.plain
    for (let x = 0, index = y * grid.width; x < grid.width; x++, index++) {
      const glyph = grid.glyphs[index]
      if (glyph === TAIL || (glyph === NO_GLYPH && x >= columns)) continue
      const next = glyph === NO_GLYPH ? AnsiStyle.plain : this.#styleAt(index)
      row += style.changeTo(next) + grid.textAt(index)
      style = next
    }
    return (row + style.changeTo(AnsiStyle.plain)).trimEnd()
  }

  #styleAt(index: number): AnsiStyle {
    const { links, styles, fgs, bgs } = this.grid
    const link = links.get(styles[index]! >>> LINK_SHIFT)
    const tagged = this.#styles.get(link)
    if (tagged) return tagged
    // One of Quoin's own elements has drawn this cell.
    const key = `${fgs[index]} ${bgs[index]} ${styles[index]}`
    const style = this.#styles.get(key) ?? styleOfCell(cellAt(this.grid, index))
    this.#styles.set(key, style)
    return style
  }
}

/** Draws one row of spans. */
export function drawSpans(buffer: OptimizedBuffer, spans: readonly Span[], x: number, y: number): void {
  let column = x
  for (const { text, style } of spans) {
    const link = buffer instanceof FrameCanvas ? buffer.tagOf(style) : style.link
    column = buffer.drawText(text, column, y, style.fg, style.bg, style.attributes, link)
  }
}

/** The whole app as one string, which is what debug output and logs get. It takes the scene's damage. */
export function frameOf({ scene, session }: RendererParts): string {
  const root = nodeOf(scene.root)
  if (session.screenReader) return describeTree(root)
  scene.layOut()
  const canvas = new FrameCanvas(root.extent.right, scene.contentHeight)
  scene.resetDamage(canvas.width, canvas.height)
  scene.paint(canvas, 0)
  return canvas.toText(root.width)
}

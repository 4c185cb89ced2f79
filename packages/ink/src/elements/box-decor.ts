import type { OptimizedBuffer } from "@quoin/core"
import BORDERS from "cli-boxes"
import type { AnsiStyle } from "../ansi/ansi-style.js"
import { chalk, colorize } from "../ansi/colorize.js"
import { styleOf } from "../ansi/style-of-cell.js"
import { drawSpans } from "../frame/frame-canvas.js"
import type { BorderGlyphs, BoxStyle } from "./box-style.js"

const SIDES = ["Top", "Right", "Bottom", "Left"] as const
type Side = (typeof SIDES)[number]

/** The props that a {@link BoxDecor} is made from. */
export const DECOR_PROP = /^(?:border|backgroundColor$)/

function glyphsOf({ borderStyle }: BoxStyle): BorderGlyphs | undefined {
  if (typeof borderStyle !== "string") return borderStyle || undefined
  if (Object.hasOwn(BORDERS, borderStyle)) return BORDERS[borderStyle]
  throw new TypeError(`borderStyle must be one of ${Object.keys(BORDERS).join(", ")}, but got "${borderStyle}".`)
}

function sideStyle(style: BoxStyle, side: Side): AnsiStyle | undefined {
  if (style[`border${side}`] === false) return undefined
  const color = style[`border${side}Color`] ?? style.borderColor
  const background = style[`border${side}BackgroundColor`] ?? style.borderBackgroundColor
  const isDim = style[`border${side}DimColor`] ?? style.borderDimColor
  return styleOf((text) => (isDim ? chalk.dim(colorize(text, color, background)) : colorize(text, color, background)))
}

/** A box's border and background. Each side has its own glyph and style, and the corners go with the top and bottom. */
export class BoxDecor {
  /** The cells that the border takes. */
  readonly border: Readonly<Record<Lowercase<Side>, number>>
  readonly #glyphs: BorderGlyphs | undefined
  readonly #sides: readonly (AnsiStyle | undefined)[]
  readonly #fill: AnsiStyle | undefined

  constructor(style: BoxStyle) {
    const { backgroundColor } = style
    this.#glyphs = glyphsOf(style)
    this.#sides = SIDES.map((side) => this.#glyphs && sideStyle(style, side))
    this.#fill = backgroundColor ? styleOf((text) => colorize(text, undefined, backgroundColor)) : undefined
    const [top = 0, right = 0, bottom = 0, left = 0] = this.#sides.map((side) => (side ? 1 : 0))
    this.border = { top, right, bottom, left }
  }

  draw(buffer: OptimizedBuffer, x: number, y: number, width: number, height: number): void {
    const glyphs = this.#glyphs
    const [top, right, bottom, left] = this.#sides
    const inner = Math.max(0, width - this.border.left - this.border.right)
    const blanks = " ".repeat(inner)
    const put = (text: string | undefined, style: AnsiStyle | undefined, column: number, row: number): void => {
      if (text && style) drawSpans(buffer, [{ text, style }], column, row)
    }
    const edge = (start = "", line = "", end = ""): string =>
      (left ? start : "") + line.repeat(inner) + (right ? end : "")

    put(edge(glyphs?.topLeft, glyphs?.top, glyphs?.topRight), top, x, y)
    buffer.withinRect(x, y + this.border.top, width, height - this.border.top - this.border.bottom, (from, to) => {
      for (let row = from; row < to; row++) {
        put(blanks, this.#fill, x + this.border.left, row)
        put(glyphs?.left, left, x, row)
        put(glyphs?.right, right, x + width - 1, row)
      }
    })
    put(edge(glyphs?.bottomLeft, glyphs?.bottom, glyphs?.bottomRight), bottom, x, y + height - 1)
  }
}

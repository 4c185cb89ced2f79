import {
  type ColorInput,
  type Description,
  type OptimizedBuffer,
  parseColor,
  Renderable,
  type RenderableOptions,
  type RenderContext,
  RGBA,
  type Size,
  stringWidth,
  TextAttributes,
} from "@quoin/core"
import {
  boxOf,
  COLOR,
  contentBoxOf,
  defineProps,
  oneOf,
  type Prop,
  type PropTable,
  showControls,
  type TextRange,
} from "@quoin/core/widget"
import { drawBuiltIn, FONT_STYLES, type FontName } from "./built-in-fonts.js"
import { drawFiglet, type FigletFont } from "./figlet.js"

interface ASCIIFontProps {
  text?: string | undefined
  /** Defaults to `tiny`. */
  font?: FontName | FigletFont | undefined
  /** A list makes a gradient from left to right. */
  color?: ColorInput | readonly ColorInput[] | undefined
  backgroundColor?: ColorInput | undefined
}

export interface ASCIIFontOptions extends RenderableOptions, ASCIIFontProps {}

export interface ASCIIFontRenderable extends ASCIIFontProps {}

/** Text in big letters. The mouse selects it as a whole. */
export class ASCIIFontRenderable extends Renderable {
  /** @internal */
  selected: TextRange | undefined
  /** @internal */
  drawn: readonly string[] | undefined

  constructor(ctx: RenderContext, options: ASCIIFontOptions = {}) {
    super(ctx, options)
    applyProps(this, options)
  }

  get plainText(): string {
    return this.text ?? ""
  }

  override describe(): Description {
    return { text: this.plainText }
  }

  override measure(): Size {
    return {
      width: this.#rows.reduce((widest, row) => Math.max(widest, stringWidth(row.trimEnd())), 0),
      height: this.#rows.length,
    }
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    if (this.backgroundColor)
      buffer.fillRect(this.x, this.y, boxOf(this).width, boxOf(this).height, this.backgroundColor)
    const { x, y } = contentBoxOf(this)
    const stops = (this.color ?? []) as readonly RGBA[]
    const span = Math.max(1, this.measure().width - 1)
    const attributes = this.selected ? TextAttributes.INVERSE : 0
    for (const [row, text] of this.#rows.entries()) {
      let column = x
      for (const char of text.trimEnd())
        column = buffer.drawText(char, column, y + row, colorAt(stops, (column - x) / span), undefined, attributes)
    }
  }

  /** @internal */
  select(range: TextRange | undefined): void {
    this.selected = range
    this.requestRender()
  }

  /** @internal */
  offsetAt(x: number): number {
    return x - contentBoxOf(this).x < this.measure().width / 2 ? 0 : this.plainText.length
  }

  get #rows(): readonly string[] {
    const { font = "tiny", plainText } = this
    this.drawn ??= (plainText ? plainText.split(/\r?\n/).map(showControls) : []).flatMap((line) =>
      typeof font === "string" ? drawBuiltIn(line, font, this.ctx.capabilities.unicode) : drawFiglet(line, font),
    )
    return this.drawn
  }
}

function colorAt(stops: readonly RGBA[], fraction: number): RGBA | undefined {
  if (stops.length < 2) return stops[0]
  const place = Math.min(1, fraction) * (stops.length - 1)
  const [from, to] = [stops[Math.floor(place)]!.toInts(), stops[Math.ceil(place)]!.toInts()]
  const mixed = (channel: number): number => Math.round(from[channel]! + (to[channel]! - from[channel]!) * (place % 1))
  return RGBA.fromInts(mixed(0), mixed(1), mixed(2), mixed(3))
}

const REDRAWS: Prop<ASCIIFontRenderable> = {
  changed(element) {
    element.drawn = undefined
    element.requestLayout()
  },
}

const applyProps = defineProps(ASCIIFontRenderable, {
  text: { ...REDRAWS, parse: String },
  font: {
    ...REDRAWS,
    parse: (font: FontName | FigletFont, name) =>
      typeof font === "object" ? font : oneOf(...Object.keys(FONT_STYLES))(font, name),
  },
  color: { parse: (color: ColorInput | ColorInput[]) => [color].flat().map((stop) => parseColor(stop)) },
  backgroundColor: COLOR,
} satisfies PropTable<ASCIIFontRenderable, ASCIIFontProps>)

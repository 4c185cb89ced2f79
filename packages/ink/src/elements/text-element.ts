import { type Description, type OptimizedBuffer, type RenderContext, type Size, stringWidth } from "@quoin/core"
import { CustomText, type InlineNode, nodeOf } from "@quoin/core/internal"
import { AnsiText, type Span } from "../ansi/ansi-text.js"
import { drawSpans } from "../frame/frame-canvas.js"
import { fitRows, type Row } from "../text/fit-rows.js"
import { joinInline, type TextFormat } from "../text/join-inline.js"
import { wraps } from "../text/text-look.js"

const NO_TEXT = new AnsiText("")

/** Rows within one width, and as many of them as have been styled so far. */
interface Fitted extends Size {
  readonly room: number
  readonly rows: readonly Row[]
  styled: (readonly Span[] | undefined)[]
}

/** Stands behind `<Text>` and `<Transform>`. As in Ink, it draws all its rows, even past its own box. */
export class TextElement extends CustomText {
  #format: TextFormat
  #source = ""
  #text = NO_TEXT
  #whole: Fitted
  #narrowed: Fitted | undefined

  constructor(ctx: RenderContext, { format }: { format: TextFormat }) {
    super(ctx)
    this.#format = format
    this.#whole = this.#fit(Number.POSITIVE_INFINITY)
    const node = nodeOf(this)
    node.measuresFractions = true
    node.setStyle("flexShrink", 1)
  }

  set format(format: TextFormat) {
    const rewraps = format.wrap !== this.#format.wrap
    this.#format = format
    this.#whole.styled = []
    if (this.#narrowed) this.#narrowed.styled = []
    if (rewraps) this.#reshape()
    else this.#repaint()
  }

  show(content: string | InlineNode): void {
    const source = typeof content === "string" ? content : joinInline(content)
    if (source === this.#source) return
    this.#source = source
    this.#text = new AnsiText(source.includes("\t") ? source.normalize() : source)
    this.#reshape()
  }

  override describe(): Description {
    return { text: this.#text.plain }
  }

  override measure(maxWidth: number): Size {
    const { width, height } = this.#within(maxWidth > 0 ? Math.max(1, maxWidth) : 0)
    return { width: wraps(this.#format.wrap) ? width : Math.min(width, maxWidth), height }
  }

  override onResize(): void {
    this.#updateReach()
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    const { x, y } = this
    const { width, paintWidth } = nodeOf(this)
    const fitted = this.#within(width)
    buffer.withinRect(x, y, paintWidth, fitted.height, (top, bottom) => {
      for (let row = top; row < bottom; row++) drawSpans(buffer, this.#spansOf(fitted, row - y), x, row)
    })
  }

  #reshape(): void {
    this.#whole = this.#fit(Number.POSITIVE_INFINITY)
    this.#narrowed = undefined
    nodeOf(this).contentChanged()
    this.#repaint()
  }

  #repaint(): void {
    this.requestRender()
    this.#updateReach()
  }

  #updateReach(): void {
    const node = nodeOf(this)
    const fitted = this.#within(node.width)
    let { width } = fitted
    if (this.#format.mayResize) {
      for (let row = 0; row < fitted.height; row++) width = Math.max(width, widthOf(this.#spansOf(fitted, row)))
    }
    node.setMinPaintSize(width, fitted.height)
  }

  #within(room: number): Fitted {
    // Without any room, a text that wraps runs on; it does not become a row per letter.
    if (room >= this.#whole.width || (room <= 0 && wraps(this.#format.wrap))) return this.#whole
    if (this.#narrowed?.room !== room) this.#narrowed = this.#fit(room)
    return this.#narrowed
  }

  #fit(room: number): Fitted {
    const { wrap } = this.#format
    // Ink composes the accents of a text that it wraps, or whose tabs it expands.
    const isWrapped = Number.isFinite(room) && wraps(wrap)
    const source = isWrapped ? this.#source.normalize() : this.#source
    const rows = fitRows(source === this.#source ? this.#text : new AnsiText(source), room, wrap)
    const width = rows.reduce((widest, row) => Math.max(widest, row.width), 0)
    return { room, rows, width, height: rows.length, styled: [] }
  }

  #spansOf({ rows, styled }: Fitted, index: number): readonly Span[] {
    styled[index] ??= new AnsiText(this.#format.transform(rows[index]!.write(), index)).spans()
    return styled[index]
  }
}

function widthOf(spans: readonly Span[]): number {
  return spans.reduce((width, { text }) => width + stringWidth(text), 0)
}

import { firstIndex } from "../base/first-index.js"
import type { OptimizedBuffer } from "../cells/optimized-buffer.js"
import type { ColorInput } from "../color/parse-color.js"
import { NO_EDGES, type Size } from "../layout/layout-style.js"
import type { SelectableText, TextRange } from "../scene/selection/selection.js"
import type { Description } from "../scene/tree/aria.js"
import { boxOf } from "../scene/tree/element-box.js"
import { themeOverridesOf } from "../scene/tree/inherited-theme.js"
import { COLOR, defineProps, oneOf, type Prop, type PropTable } from "../scene/tree/props.js"
import type { RenderContext } from "../scene/tree/render-context.js"
import { Renderable } from "../scene/tree/renderable.js"
import type { RenderableOptions } from "../scene/tree/renderable-options.js"
import { StyledText, type TextStyle } from "../text/styled-text.js"
import { TextAttributes } from "../text/text-attributes.js"
import { ELLIPSIS, type TruncateAt, truncationRange } from "../text/truncate.js"
import { alignedOffset, expandTabs, offsetAtColumn, stringWidth, type TextAlign } from "../text/width.js"
import type { Line, WrapMode } from "../text/wrap.js"
import { TextBlock, widestLine } from "./text-block.js"

interface TextProps {
  fg?: ColorInput | undefined
  /** Lies behind the glyphs. To fill a whole area, use a box. */
  bg?: ColorInput | undefined
  /** A combination of `TextAttributes`. */
  attributes?: number | undefined
  /** Defaults to `word`, or with `truncate` to `none`. */
  wrapMode?: WrapMode | undefined
  /** Puts an ellipsis where text is cut off, in a row or below the last. `true` means `end`. */
  truncate?: boolean | TruncateAt | undefined
  textAlign?: TextAlign | undefined
}

export interface TextOptions extends RenderableOptions, TextProps {
  content?: string | StyledText | undefined
}

const PLAIN: TextStyle = {}
const NO_TEXT = new TextBlock("")
const NOTHING: TextRange = { start: 0, end: 0 }

export interface TextRenderable extends TextProps {}

/** Read-only text, with styles and links. */
export class TextRenderable extends Renderable implements SelectableText {
  #content: string | StyledText
  #block: TextBlock
  #selected: TextRange | undefined

  constructor(ctx: RenderContext, options: TextOptions = {}) {
    super(ctx, options)
    this.#content = toContent(options.content)
    this.#block = this.#content === "" ? NO_TEXT : new TextBlock(this.#content)
    applyProps(this, options)
  }

  get content(): StyledText {
    return typeof this.#content === "string" ? new StyledText([{ text: this.#content }]) : this.#content
  }

  set content(input: string | StyledText | undefined) {
    const content = toContent(input)
    if (content === this.#content) return
    const before = this.#block.text
    this.#content = content
    this.#block = new TextBlock(content)
    // A selection outlives text that is added after it, as in a stream.
    if (this.#selected && !this.#block.text.startsWith(before.slice(0, this.#selected.end))) this.#selected = undefined
    this.requestLayout()
  }

  get plainText(): string {
    return this.#block.text
  }

  override describe(): Description {
    return { text: this.plainText }
  }

  override measure(maxWidth: number): Size {
    const block = this.#block
    if (block.fitsOneRow(maxWidth)) return { width: block.width, height: 1 }
    const lines = this.#lines(maxWidth)
    return { width: Math.min(maxWidth, widestLine(lines)), height: lines.length }
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    const node = boxOf(this)
    const block = this.#block
    // Most text is one plain row.
    if (!block.runs && node.insets === NO_EDGES && block.fitsOneRow(node.width) && !this.textAlign && !this.#selected) {
      buffer.drawText(block.text, this.x, this.y, this.#color, this.bg, this.attributes)
      return
    }
    const { width, height } = node.contentSize
    const x = this.x + node.insets.left
    const y = this.y + node.insets.top
    const lines = this.#lines(width)
    const count = Math.min(lines.length, height)
    buffer.withinRect(x, y, width, height, (top, bottom) => {
      for (let row = Math.max(0, top - y); row < Math.min(count, bottom - y); row++) {
        this.#drawLine(buffer, lines[row]!, x, y + row, width, row === count - 1 && count < lines.length)
      }
    })
  }

  get selected(): TextRange | undefined {
    return this.#selected
  }

  select(range: TextRange | undefined): void {
    if (range?.start === this.#selected?.start && range?.end === this.#selected?.end) return
    this.#selected = range
    this.requestRender()
  }

  offsetAt(x: number, y: number): number {
    const { insets, contentSize, screenX, screenY } = boxOf(this)
    const row = y - screenY - insets.top
    const line = this.#lines(contentSize.width)[row]
    if (!line) return row < 0 ? 0 : this.#block.text.length
    const text = this.#block.text.slice(line.start, line.end)
    const column = x - screenX - insets.left - alignedOffset(line.width, contentSize.width, this.textAlign)
    if (!this.truncate || line.width <= contentSize.width) return line.start + offsetAtColumn(text, column)
    const [from, to] = truncationRange(text, contentSize.width, this.truncate === true ? "end" : this.truncate)
    const pastEllipsis = column - stringWidth(text.slice(0, from)) - 1
    if (pastEllipsis >= 0 || (pastEllipsis === -1 && to === text.length))
      return line.start + to + offsetAtColumn(text.slice(to), pastEllipsis)
    return line.start + offsetAtColumn(text, column)
  }

  get #color(): ColorInput | undefined {
    return this.fg ?? themeOverridesOf(this).colors.text
  }

  #lines(width: number): readonly Line[] {
    return this.#block.lines(width, this.wrapMode ?? (this.truncate ? "none" : "word"))
  }

  #drawLine(
    buffer: OptimizedBuffer,
    { start, end, width }: Line,
    x: number,
    y: number,
    room: number,
    hidesMore: boolean,
  ): void {
    const { truncate } = this
    if (!truncate || (width <= room && !hidesMore)) {
      const origin = x + alignedOffset(width, room, this.textAlign)
      this.#drawRange(buffer, start, end, origin, y, origin)
      return
    }
    const text = this.#block.text.slice(start, end)
    const [from, to] = hidesMore
      ? [offsetAtColumn(text, room - 1), text.length]
      : truncationRange(text, room, truncate === true ? "end" : truncate)
    const cut = this.#drawRange(buffer, start, start + from, x, y, x)
    const { runs } = this.#block
    const rest = this.#draw(buffer, ELLIPSIS, runs?.find((run) => run.end >= start + from)?.style ?? PLAIN, cut, y)
    this.#drawRange(buffer, start + to, end, rest, y, rest - stringWidth(text.slice(0, to)))
  }

  /** Tab stops count from `origin`. Returns the column after the text. */
  #drawRange(buffer: OptimizedBuffer, start: number, end: number, x: number, y: number, origin: number): number {
    const { text, runs = [{ end: text.length, style: PLAIN }] } = this.#block
    const { start: from, end: to } = this.#selected ?? NOTHING
    let column = x
    for (let at = start, index = firstIndex(runs.length, (run) => runs[run]!.end > start); at < end; ) {
      const run = runs[index]!
      const stop = Math.min(end, run.end, at < from ? from : at < to ? to : end)
      const isSelected = at >= from && at < to
      if (stop > at)
        column = this.#draw(buffer, expandTabs(text.slice(at, stop), column - origin), run.style, column, y, isSelected)
      if (stop === run.end) index++
      at = stop
    }
    return column
  }

  #draw(buffer: OptimizedBuffer, text: string, style: TextStyle, x: number, y: number, isSelected = false): number {
    const attributes = ((style.attributes ?? 0) | (this.attributes ?? 0)) ^ (isSelected ? TextAttributes.INVERSE : 0)
    return buffer.drawText(text, x, y, style.fg ?? this.#color, style.bg ?? this.bg, attributes, style.link)
  }
}

function toContent(input: string | StyledText | undefined): string | StyledText {
  return input instanceof StyledText ? input : String(input ?? "")
}

const RESHAPES: Prop<TextRenderable> = { changed: (text) => text.requestLayout() }

const applyProps = defineProps(TextRenderable, {
  fg: COLOR,
  bg: COLOR,
  attributes: {},
  wrapMode: { ...RESHAPES, parse: oneOf("word", "char", "none") },
  truncate: { ...RESHAPES, parse: oneOf(true, false, "start", "middle", "end") },
  textAlign: { parse: oneOf("left", "center", "right") },
} satisfies PropTable<TextRenderable, TextProps>)

import { firstIndex } from "../base/first-index.js"
import type { OptimizedBuffer } from "../cells/optimized-buffer.js"
import type { ColorInput } from "../color/parse-color.js"
import { NO_EDGES, type Size } from "../layout/layout-style.js"
import { highlightAt } from "../scene/selection/highlight-at.js"
import type { TextRange } from "../scene/selection/selection.js"
import type { FindableText } from "../scene/selection/text-finder.js"
import type { Description } from "../scene/tree/aria.js"
import { boxOf } from "../scene/tree/element-box.js"
import { themeOverridesOf } from "../scene/tree/inherited-theme.js"
import { COLOR, defineProps, oneOf, type Prop, type PropTable } from "../scene/tree/props.js"
import type { RenderContext } from "../scene/tree/render-context.js"
import { Renderable } from "../scene/tree/renderable.js"
import type { RenderableOptions } from "../scene/tree/renderable-options.js"
import type { SoftWrap } from "../scene/tree/text-rows.js"
import { StyledText, type TextStyle } from "../text/styled-text.js"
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

export interface TextRenderable extends TextProps {}

/** Read-only text, with styles and links. */
export class TextRenderable extends Renderable implements FindableText {
  #content: string | StyledText
  #block: TextBlock
  #selected: TextRange | undefined
  #matches: readonly TextRange[] | undefined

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
    if (this.#matches && !this.#block.text.startsWith(before)) this.#matches = undefined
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
    const isUniform = !block.runs && !this.#selected && !this.#matches
    if (isUniform && node.insets === NO_EDGES && block.fitsOneRow(node.width) && !this.textAlign) {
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

  showMatches(ranges: readonly TextRange[]): void {
    this.#matches = ranges.length > 0 ? ranges : undefined
    this.requestRender()
  }

  rowOfOffset(offset: number): number {
    const { insets, contentSize } = boxOf(this)
    const lines = this.#lines(contentSize.width)
    return insets.top + firstIndex(lines.length, (row) => lines[row]!.start > offset) - 1
  }

  override followRow(row: number): () => number {
    const { insets, contentSize } = boxOf(this)
    const line = this.#lines(contentSize.width)[row - insets.top]
    return () => (line ? this.rowOfOffset(line.start) : row)
  }

  override softWrapAt(row: number): SoftWrap | undefined {
    const { insets, contentSize } = boxOf(this)
    const lines = this.#lines(contentSize.width)
    const [line, next] = [lines[row - insets.top], lines[row - insets.top + 1]]
    if (!line || !next || this.truncate || (this.textAlign ?? "left") !== "left") return undefined
    const gap = this.#block.text.slice(line.end, next.start)
    return /[\r\n]/.test(gap) ? undefined : { end: insets.left + line.width, next: insets.left, gap }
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
    let column = x
    for (let at = start, index = firstIndex(runs.length, (run) => runs[run]!.end > start); at < end; ) {
      const run = runs[index]!
      const highlight = highlightAt(at, this.#selected, this.#matches)
      const stop = Math.min(end, run.end, highlight.end)
      const part = expandTabs(text.slice(at, stop), column - origin)
      if (stop > at) column = this.#draw(buffer, part, run.style, column, y, highlight.toggles)
      if (stop === run.end) index++
      at = stop
    }
    return column
  }

  #draw(buffer: OptimizedBuffer, text: string, style: TextStyle, x: number, y: number, toggles = 0): number {
    const attributes = ((style.attributes ?? 0) | (this.attributes ?? 0)) ^ toggles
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

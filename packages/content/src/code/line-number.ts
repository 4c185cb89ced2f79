import {
  type ColorInput,
  type LineInfo,
  type LineInfoProvider,
  type OptimizedBuffer,
  parseColor,
  Renderable,
  type RenderableOptions,
  type RenderContext,
  stringWidth,
} from "@quoin/core"
import { boxOf, COLOR, defineProps, finite, type Prop, type PropTable, themeOf } from "@quoin/core/widget"

/** Marks on either side of a line's number. */
export interface LineSign {
  readonly before?: string | undefined
  readonly beforeColor?: ColorInput | undefined
  readonly after?: string | undefined
  readonly afterColor?: ColorInput | undefined
}

type Target = Renderable & LineInfoProvider

interface LineNumberProps {
  /** The fewest columns for the numbers. Defaults to 3. */
  minWidth?: number | undefined
  /** The gap between the gutter and the text. Defaults to 1. */
  paddingRight?: number | undefined
  fg?: ColorInput | undefined
  /** Behind the gutter. */
  bg?: ColorInput | undefined
  /** Is added to each number, for an excerpt. */
  lineNumberOffset?: number | undefined
  /** The backgrounds of whole lines, which are counted from 0. */
  lineColors?: ReadonlyMap<number, ColorInput> | undefined
  lineSigns?: ReadonlyMap<number, LineSign> | undefined
}

export interface LineNumberOptions
  extends Omit<RenderableOptions, "minWidth" | "paddingRight" | "paddingLeft">,
    LineNumberProps {
  /** The code or editor to number, which becomes its child. Adding it as a child does the same. */
  target?: Target | undefined
}

export interface LineNumberRenderable extends Omit<LineNumberProps, "minWidth" | "paddingRight"> {}

/** A gutter of line numbers, signs and line colours, beside the code or editor that it holds. */
export class LineNumberRenderable extends Renderable {
  #target: Target | undefined
  #signWidths = { before: 0, after: 0 }
  /** The gutter is drawn in the element's own left padding. */
  #gutterWidth = 0
  readonly #refresh = (): void => this.refresh()

  constructor(ctx: RenderContext, options: LineNumberOptions = {}) {
    super(ctx, { ...options, minWidth: undefined, paddingRight: undefined })
    applyProps(this, options)
    this.target = options.target
  }

  get target(): Target | undefined {
    return this.#target?.parent === this ? this.#target : undefined
  }

  set target(target: Target | undefined) {
    const old = this.target
    if (target === old) return
    if (target && !("linesOnRows" in target))
      throw new TypeError("The target of a gutter must be a LineInfoProvider, such as code or a textarea.")
    if (old) this.remove(old)
    if (target) this.add(target)
    this.refresh()
  }

  /** Colours a line, counted from 0, across the gutter and the text. */
  setLineColor(line: number, color: ColorInput): void {
    this.lineColors = new Map(this.lineColors).set(line, color)
  }

  clearLineColor(line: number): void {
    this.lineColors = without(this.lineColors, line)
  }

  setLineSign(line: number, sign: LineSign): void {
    this.lineSigns = new Map(this.lineSigns).set(line, sign)
  }

  clearLineSign(line: number): void {
    this.lineSigns = without(this.lineSigns, line)
  }

  override insertBefore(child: Renderable, anchor: Renderable | null | undefined): void {
    super.insertBefore(child, anchor)
    if (!("linesOnRows" in child) || child === this.#target) return
    if (this.#target?.onLinesChange === this.#refresh) this.#target.onLinesChange = undefined
    this.#target?.off("resized", this.#refresh)
    this.#target = child as Target
    this.#target.onLinesChange = this.#refresh
    child.on("resized", this.#refresh)
    this.refresh()
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    const { target, x, y } = this
    const { width, height } = boxOf(this)
    if (this.bg) buffer.fillRect(x, y, this.#gutterWidth, height, this.bg)
    if (!target) return
    const node = boxOf(target)
    const start = y + node.top + Math.round(target.translateY) + node.insets.top
    const fg = this.fg ?? themeOf(this).colors.muted
    buffer.withinRect(x, start, width, node.contentSize.height, (top, bottom) => {
      const first = Math.max(0, top - start)
      for (const [row, info] of target.linesOnRows(first, Math.max(first, bottom - start)).entries())
        this.#drawRow(buffer, info, start + first + row, fg)
    })
  }

  /** @internal Fits the gutter to the numbers and signs. */
  refresh(): void {
    const digits = String((this.target?.lineCount ?? 0) + this.lineNumberOffset!).length
    const { before, after } = this.#signWidths
    this.#gutterWidth = before + Math.max(digits, Number(this.minWidth)) + after + Number(this.paddingRight)
    this.paddingLeft = this.#gutterWidth
    this.requestRender()
  }

  /** @internal */
  signsChanged(): void {
    const signs = [...(this.lineSigns?.values() ?? [])]
    const widest = (side: "before" | "after"): number =>
      signs.reduce((width, sign) => Math.max(width, stringWidth(sign[side] ?? "")), 0)
    this.#signWidths = { before: widest("before"), after: widest("after") }
    this.refresh()
  }

  #drawRow(buffer: OptimizedBuffer, { line, isContinuation }: LineInfo, y: number, fg: ColorInput): void {
    const color = this.lineColors?.get(line)
    if (color) buffer.fillRect(this.x, y, boxOf(this).width, 1, color)
    if (isContinuation) return
    const number = String(line + 1 + this.lineNumberOffset!)
    const numberEnd = this.x + this.#gutterWidth - Number(this.paddingRight) - this.#signWidths.after
    const { before = "", after = "", beforeColor = fg, afterColor = fg } = this.lineSigns?.get(line) ?? {}
    buffer.drawText(before, this.x, y, beforeColor)
    buffer.drawText(number, numberEnd - number.length, y, fg)
    buffer.drawText(after, numberEnd, y, afterColor)
  }
}

function without<Value>(map: ReadonlyMap<number, Value> | undefined, line: number): Map<number, Value> {
  return new Map([...(map ?? [])].filter(([key]) => key !== line))
}

const RESIZES: Prop<LineNumberRenderable> = { parse: finite, changed: (gutter) => gutter.refresh() }

const applyProps = defineProps(LineNumberRenderable, {
  minWidth: { ...RESIZES, fallback: 3 },
  paddingRight: { ...RESIZES, fallback: 1 },
  lineNumberOffset: { ...RESIZES, fallback: 0 },
  fg: COLOR,
  bg: COLOR,
  lineColors: {
    // A bad colour is refused here, and not in the middle of a frame.
    parse: (colors: ReadonlyMap<number, ColorInput>) =>
      new Map([...colors].map(([line, color]) => [line, parseColor(color)])),
  },
  lineSigns: { changed: (gutter) => gutter.signsChanged() },
} satisfies PropTable<LineNumberRenderable, LineNumberProps>)

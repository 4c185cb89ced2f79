import {
  type ColorInput,
  type Description,
  type OptimizedBuffer,
  parseColor,
  Renderable,
  type RenderableOptions,
  type RenderContext,
  type Size,
  type TextStyle,
  type Theme,
} from "@quoin/core"
import {
  boxOf,
  COLOR,
  contentBoxOf,
  defineProps,
  HANDLER,
  type Prop,
  type PropTable,
  type SoftWrap,
  type TextRange,
  themeOf,
} from "@quoin/core/widget"
import { BoundedCache } from "../bounded-cache.js"
import { type ErrorHandler, reportError } from "../report-error.js"
import { Highlighter } from "../syntax/highlighter.js"
import { Palette } from "../syntax/palette.js"
import type { SyntaxStyle } from "../syntax/syntax-style.js"
import { themedStyle } from "../syntax/themed-style.js"
import { TreeSitterClient } from "../syntax/tree-sitter-client.js"
import { drawRow, highlightRow, offsetInRow } from "./draw-row.js"
import { type CodeSource, type Piece, textOfRow, widthOfRow } from "./row.js"
import { RowIndex, type Sections } from "./row-index.js"

/** What code, Markdown and diffs all take. */
export interface LookProps {
  /** The looks of tokens. By default they come from the theme. */
  syntaxStyle?: SyntaxStyle | undefined
  /** In place of the theme that it inherits. */
  theme?: Theme | undefined
  fg?: ColorInput | undefined
  bg?: ColorInput | undefined
  /** Hides Markdown's markers, and what a grammar's query marks as `conceal`. Defaults to true. */
  conceal?: boolean | undefined
  /** More text is coming, and a screen reader is told so. Added text is handled incrementally either way. */
  streaming?: boolean | undefined
  /** Where grammars come from, if not from the default ones alone. */
  treeSitterClient?: TreeSitterClient | undefined
  /** A grammar could not be loaded, so its text stays plain. Without this, the reason goes to the console. */
  onError?: ErrorHandler | undefined
}

/** Layout asks about a few widths, and asks about the same ones again after each change. */
const MAX_WIDTHS = 8
/** More texts than a screen can show at once. */
const MAX_HIGHLIGHTERS = 512

export interface DocumentRenderable extends LookProps {}

/** What code, Markdown and diffs share: selectable rows, of which only those in view are highlighted and drawn. */
export abstract class DocumentRenderable extends Renderable {
  readonly #indexes = new BoundedCache<number, RowIndex>(MAX_WIDTHS)
  readonly #highlighters = new BoundedCache<string, Highlighter>(MAX_HIGHLIGHTERS, (old) => old.dispose())
  #palette: { readonly theme: Theme; readonly value: Palette } | undefined
  #selected: TextRange | undefined
  #matches: readonly TextRange[] = []

  constructor(ctx: RenderContext, options: RenderableOptions & LookProps) {
    super(ctx, options)
    applyProps(this, options)
  }

  /** @internal */
  abstract get sections(): Sections

  /** The text that selecting all of it would copy. */
  get plainText(): string {
    return this.rowIndex.text
  }

  /** Whether some of what has been drawn is still waiting for its colours. */
  get isHighlighting(): boolean {
    return [...this.#highlighters.values()].some(({ isBusy }) => isBusy)
  }

  override describe(): Description {
    return { text: this.plainText, state: { busy: this.streaming } }
  }

  override measure(maxWidth: number): Size {
    const { width, height } = this.#indexAt(maxWidth).size
    return { width: Math.min(width, maxWidth), height }
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    const { x, y, width, height } = contentBoxOf(this)
    if (this.bg) buffer.fillRect(this.x, this.y, boxOf(this).width, boxOf(this).height, this.bg)
    const index = this.rowIndex
    const count = Math.min(index.size.height, height)
    const palette = this.#currentPalette()
    const right = Math.min(x + width, buffer.width)
    buffer.withinRect(x, y, width, height, (top, bottom) => {
      const first = Math.max(0, top - y)
      const selected = this.#selected
      const matches = this.#matches
      const needsOffsets = selected !== undefined || matches.length > 0
      let offset = needsOffsets && first < count ? index.offsetOf(first) : 0
      for (let row = first; row < Math.min(count, bottom - y); row++) {
        drawRow(buffer, this.#piecesOf(row), palette, { x, y: y + row, right, offset, selected, matches })
        if (needsOffsets) offset += textOfRow(index.rowAt(row)).length
      }
    })
  }

  override destroy(): void {
    this.#highlighters.clear()
    super.destroy()
  }

  /** @internal */
  get selected(): TextRange | undefined {
    return this.#selected
  }

  /** @internal */
  select(range: TextRange | undefined): void {
    this.#selected = range
    this.requestRender()
  }

  /** @internal */
  offsetAt(x: number, y: number): number {
    const box = contentBoxOf(this)
    const row = y - box.y
    if (row < 0) return 0
    if (row >= this.rowIndex.size.height) return this.plainText.length
    return this.rowIndex.offsetOf(row) + offsetInRow(this.#piecesOf(row), x - box.x)
  }

  /** @internal */
  showMatches(ranges: readonly TextRange[]): void {
    this.#matches = ranges
    this.requestRender()
  }

  /** @internal */
  rowOfOffset(offset: number): number {
    return boxOf(this).insets.top + this.rowIndex.rowOfOffset(offset)
  }

  override followRow(row: number): () => number {
    const inner = row - boxOf(this).insets.top
    if (inner < 0 || inner >= this.rowIndex.size.height) return () => row
    const place = this.rowIndex.placeOf(inner)
    return () => boxOf(this).insets.top + this.rowIndex.rowOf(place)
  }

  override softWrapAt(row: number): SoftWrap | undefined {
    const { top, left } = boxOf(this).insets
    const index = this.rowIndex
    if (row < top || row - top + 1 >= index.size.height) return undefined
    const pieces = index.rowAt(row - top)
    const gap = pieces.find(({ isSoftBreak }) => isSoftBreak)?.text
    if (gap === undefined) return undefined
    const below = index.rowAt(row - top + 1)
    const indent = below.slice(
      0,
      Math.max(
        0,
        below.findIndex(({ text }) => text !== ""),
      ),
    )
    return { end: left + widthOfRow(pieces), next: left + widthOfRow(indent), gap }
  }

  override finishDrawing(): Promise<unknown> | undefined {
    const { sections } = this
    const highlighters = new Set<Highlighter>()
    for (let section = 0; section < sections.count; section++) {
      for (const { code } of sections.rowsOf(section, this.ctx.width).flat()) {
        if (code?.source.filetype) highlighters.add(this.#highlighterOf(code.source))
      }
    }
    const pending = [...highlighters].flatMap((highlighter) => highlighter.finish() ?? [])
    return pending.length > 0 ? Promise.all(pending) : undefined
  }

  /** @internal The document at the width that it has been given. */
  get rowIndex(): RowIndex {
    return this.#indexAt(boxOf(this).contentSize.width)
  }

  /** @internal Colours that props give to tokens, over those of the syntax style. */
  get styleOverrides(): Record<string, TextStyle> {
    return { default: { fg: this.fg === undefined ? undefined : parseColor(this.fg) } }
  }

  /** @internal Says that a section and all after it may differ. A selection outlives text that is only added. */
  changedFrom(section: number, isAddition = false): void {
    for (const index of this.#indexes.values()) index.forgetFrom(section)
    if (!isAddition) [this.#selected, this.#matches] = [undefined, []]
    this.requestLayout()
  }

  /** @internal */
  restyle(): void {
    this.#palette = undefined
    this.requestRender()
  }

  /** @internal */
  dropHighlighters(): void {
    this.#highlighters.clear()
    this.requestRender()
  }

  #indexAt(width: number): RowIndex {
    const cells = Math.floor(width)
    return this.#indexes.get(cells, () => new RowIndex(this.sections, cells))
  }

  #piecesOf(row: number): Iterable<Piece> {
    return highlightRow(this.rowIndex.rowAt(row), (source) => this.#highlighterOf(source), this.conceal !== false)
  }

  #highlighterOf({ key, text, filetype = "" }: CodeSource): Highlighter {
    const highlighter = this.#highlighters.get(
      `${key} ${filetype}`,
      () =>
        new Highlighter((this.treeSitterClient ?? TreeSitterClient.shared).syntaxOf(filetype), text, {
          changed: () => this.requestRender(),
          failed: (error) => reportError(error, this.onError),
        }),
    )
    highlighter.setText(text)
    return highlighter
  }

  #currentPalette(): Palette {
    const theme = this.theme ?? themeOf(this)
    if (this.#palette?.theme !== theme) {
      const themed = themedStyle(theme, this.ctx.capabilities)
      this.#palette = { theme, value: new Palette(themed, this.syntaxStyle, this.styleOverrides) }
    }
    return this.#palette.value
  }
}

/** @internal A prop that changes colours alone. */
export const RESTYLES: Prop<DocumentRenderable> = { changed: (document) => document.restyle() }

const applyProps = defineProps(DocumentRenderable, {
  syntaxStyle: RESTYLES,
  theme: RESTYLES,
  fg: { ...COLOR, ...RESTYLES },
  bg: COLOR,
  conceal: { fallback: true, changed: (document) => document.changedFrom(0) },
  streaming: { fallback: false },
  treeSitterClient: { changed: (document) => document.dropHighlighters() },
  onError: HANDLER,
} satisfies PropTable<DocumentRenderable, LookProps>)

import { clamp } from "../../base/clamp.js"
import type { Point } from "../../cells/frame-encoder.js"
import type { OptimizedBuffer } from "../../cells/optimized-buffer.js"
import type { ColorInput } from "../../color/parse-color.js"
import type { KeyEvent, PasteEvent } from "../../input/key-event.js"
import type { TextRange } from "../../scene/selection/selection.js"
import { boxOf, laidOutBoxOf } from "../../scene/tree/element-box.js"
import { themeOf, themeOverridesOf } from "../../scene/tree/inherited-theme.js"
import type { LineInfo } from "../../scene/tree/line-info.js"
import { type MouseEvent, WHEEL_ROWS } from "../../scene/tree/mouse-event.js"
import { COLOR, defineProps, type PropTable } from "../../scene/tree/props.js"
import type { RenderContext } from "../../scene/tree/render-context.js"
import { Renderable, type RenderableEventMap } from "../../scene/tree/renderable.js"
import type { RenderableOptions } from "../../scene/tree/renderable-options.js"
import { TextAttributes } from "../../text/text-attributes.js"
import { truncate } from "../../text/truncate.js"
import { EditModel } from "./edit-model.js"
import { EditView, type RowAddress } from "./edit-view.js"
import type { EditorMark } from "./marks.js"
import { comparePositions } from "./text-document.js"

export interface EditorProps {
  /** Shows while there is no text. */
  placeholder?: string | undefined
  /** The most graphemes that can be typed or pasted in. */
  maxLength?: number | undefined
  textColor?: ColorInput | undefined
  focusedTextColor?: ColorInput | undefined
  backgroundColor?: ColorInput | undefined
  focusedBackgroundColor?: ColorInput | undefined
  /** Without one, the placeholder is dimmed. */
  placeholderColor?: ColorInput | undefined
  cursorColor?: ColorInput | undefined
}

// biome-ignore lint/correctness/noUnusedVariables: a merged interface has to repeat the type parameters of its class.
export interface EditorRenderable<Events> extends EditorProps {}

/** What an input and a textarea share: one editing model, shown through one view. */
export abstract class EditorRenderable<
  Events extends RenderableEventMap = RenderableEventMap,
> extends Renderable<Events> {
  /** @internal */
  readonly model: EditModel
  /** @internal */
  readonly view: EditView
  /** For a gutter: see `LineInfoProvider`. */
  onLinesChange: (() => void) | undefined
  /** The column that the caret returns to while it moves up and down past shorter rows. */
  #goalColumn: number | undefined
  #caretNeedsRevealing = true
  /** Within {@link asOneEdit}, the text of keys that is yet to go in. One by one, each would copy its whole line. */
  #run: string[] | undefined
  #runCount = 0

  /** @internal */
  constructor(ctx: RenderContext, options: RenderableOptions & EditorProps, multiline: boolean) {
    super(ctx, options)
    this.model = new EditModel(multiline)
    this.view = new EditView(this.model.document)
    applyProps(this as EditorRenderable, options)
  }

  get plainText(): string {
    return this.model.document.text
  }

  /** The caret's place in {@link plainText}. */
  get cursorOffset(): number {
    return this.model.document.offsetOf(this.model.caret)
  }

  set cursorOffset(offset: number) {
    this.edit((model) => model.moveTo(model.document.positionAt(offset)))
  }

  /** The caret's cell on the screen, unless it is scrolled out of view. */
  get cursorCell(): Point | undefined {
    const cell = this.caretCell
    return cell && { x: this.x + cell.x, y: this.y + cell.y }
  }

  /** Offsets into {@link plainText}. Without a selection, both are the caret's. */
  get selectedRange(): TextRange {
    const [start, end] = this.model.selection.map((edge) => this.model.document.offsetOf(edge))
    return { start: start!, end: end! }
  }

  /** The ranges that act as one character, in order. */
  get marks(): readonly EditorMark[] {
    return this.model.marks
  }

  get lineCount(): number {
    return this.model.document.lineCount
  }

  /** For a gutter: see `LineInfoProvider`. */
  linesOnRows(top: number, bottom: number): readonly LineInfo[] {
    const rows = this.#currentView().visibleRows().slice(top, bottom)
    return rows.map(({ line, row }) => ({ line, isContinuation: row > 0 }))
  }

  override requestRender(): void {
    super.requestRender()
    this.onLinesChange?.()
  }

  getSelectedText(): string {
    return this.model.document.slice(...this.model.selection)
  }

  /** Selects all text, so that typing replaces it. */
  selectAll(): void {
    this.edit((model) => {
      model.moveTo({ line: 0, offset: 0 })
      model.moveTo(model.document.end, true)
    })
  }

  /** Puts text at the caret, as a paste would. */
  insertText(text: string): void {
    this.edit((model) => model.insert(text))
  }

  /**
   * Replaces a range of {@link plainText} as one undo step, and puts the caret after it. With `mark`, the new text acts
   * as one character, and {@link marks} hands that value back.
   */
  replaceRange(start: number, end: number, text: string, { mark }: { readonly mark?: unknown } = {}): void {
    const { length } = this.plainText
    if (!(Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= length))
      throw new RangeError(`${start} to ${end} is not a range of the text, whose length is ${length}.`)
    this.edit((model) => model.replaceRange(start, end, text, mark))
  }

  /** Replaces all text. This is not an edit: it is not reported and cannot be undone. */
  setText(text: string): void {
    const { revision } = this.model
    this.model.reset(text)
    if (this.model.revision !== revision) this.refresh()
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    const { focused } = this
    const { colors } = themeOverridesOf(this)
    const { width, height, insets } = boxOf(this)
    const background = (focused ? this.focusedBackgroundColor : undefined) ?? this.backgroundColor
    const color = (focused ? this.focusedTextColor : undefined) ?? this.textColor ?? colors.text
    if (background) buffer.fillRect(this.x, this.y, width, height, background)
    const view = this.#currentView()
    const x = this.x + insets.left
    const y = this.y + insets.top
    if (this.model.document.isEmpty) {
      const { placeholderColor = colors.muted } = this
      const attributes = placeholderColor ? TextAttributes.NONE : TextAttributes.DIM
      buffer.drawText(
        truncate(this.placeholder ?? "", view.width),
        x,
        y,
        placeholderColor ?? color,
        undefined,
        attributes,
      )
      return
    }
    buffer.withinRect(x, y, view.width, view.height, () => {
      for (const [index, address] of view.visibleRows().entries())
        this.#drawRow(buffer, address, x - view.left, y + index, color)
    })
  }

  override onMouseEvent(event: MouseEvent): void {
    if (!this.focusable) return
    const view = this.#currentView()
    const direction = event.scroll?.direction
    if (direction === "up" || direction === "down") {
      if (!view.scrollBy(direction === "up" ? -WHEEL_ROWS : WHEEL_ROWS)) return
      event.preventDefault()
      this.requestRender()
    } else if ((event.type === "down" || event.type === "drag") && event.button === 0) {
      const { insets } = boxOf(this)
      const address = view.step(view.top, event.y - this.y - insets.top)
      const position = view.positionAt(address, event.x - this.x - insets.left + view.left)
      this.edit((model) => model.moveTo(position, event.type === "drag" || event.modifiers.shift))
    }
  }

  /** @internal Runs a change that the user made, shows it and reports it. */
  edit(change: (model: EditModel) => void): void {
    this.#insertRun()
    const { model } = this
    const { revision, caret } = model
    change(model)
    this.#goalColumn = undefined
    this.refresh()
    if (!this.#run) this.edited(model.revision !== revision, comparePositions(model.caret, caret) !== 0)
  }

  /** @internal Reports all the edits that `work` makes as one. */
  asOneEdit(work: () => void): void {
    this.edit(() => {
      this.#run = []
      try {
        work()
      } finally {
        this.#insertRun()
        this.#run = undefined
      }
    })
  }

  /** @internal Goes up with each key that changes the text. */
  get editCount(): number {
    return this.model.revision + this.#runCount
  }

  /** @internal Moves the caret up or down. Returns false if there is no row to go to. */
  moveRows(count: number, extend: boolean): boolean {
    const view = this.#currentView()
    const from = view.addressOf(this.model.caret)
    const to = view.step(from, count)
    if (to.line === from.line && to.row === from.row) return false
    const column = this.#goalColumn ?? view.columnOf(this.model.caret)
    this.edit((model) => model.moveTo(view.positionAt(to, column), extend))
    this.#goalColumn = column
    return true
  }

  /** @internal */
  refresh(): void {
    this.#caretNeedsRevealing = true
    this.requestLayout()
  }

  /** @internal */
  abstract edited(textChanged: boolean, caretMoved: boolean): void

  override get focusableByDefault(): boolean {
    return true
  }

  override get caretCell(): Point | undefined {
    const view = this.#currentView()
    const { line, row } = view.addressOf(this.model.caret)
    const y = view.visibleRows().findIndex((address) => address.line === line && address.row === row)
    const { insets } = boxOf(this)
    if (y < 0 || view.width < 1) return undefined
    return { x: insets.left + view.columnOf(this.model.caret) - view.left, y: insets.top + y }
  }

  override takeText(event: KeyEvent | PasteEvent): boolean {
    if (event.text === "") return false
    if (this.#run) {
      this.#run.push(event.text)
      this.#runCount++
    } else this.edit((model) => model.insert(event.text, event.type === "key"))
    return true
  }

  #insertRun(): void {
    if (this.#run?.length) this.model.insert(this.#run.splice(0).join(""))
  }

  #currentView(): EditView {
    const { view } = this
    const { width, height } = laidOutBoxOf(this).contentSize
    if (this.#caretNeedsRevealing || width !== view.width || height !== view.height) {
      view.width = width
      view.height = height
      view.reveal(this.model.caret)
      this.#caretNeedsRevealing = false
    }
    return view
  }

  #drawRow(buffer: OptimizedBuffer, address: RowAddress, x: number, y: number, color: ColorInput | undefined): void {
    const { line } = address
    const [start, end] = this.view.rangeOf(address)
    const [from, to] = this.focused
      ? this.model.selection.map((edge) =>
          edge.line === line ? clamp(edge.offset, start, end) : edge.line < line ? start : end,
        )
      : []
    const { marks, document } = this.model
    const lineStart = marks.length > 0 ? document.offsetOf({ line, offset: 0 }) : 0
    const edges = marks.flatMap((mark) => [mark.start, mark.end].map((edge) => clamp(edge - lineStart, start, end)))
    const cuts = [start, from ?? end, to ?? end, end, ...edges].sort((a, b) => a - b)
    for (let part = 1, column = x; part < cuts.length; part++) {
      const at = cuts[part - 1]!
      if (at === cuts[part]) continue
      const isMarked = marks.some((mark) => mark.start <= lineStart + at && lineStart + at < mark.end)
      const isSelected = from !== undefined && at >= from && at < to!
      const text = this.view.display(line, at, cuts[part]!, column - x)
      const attributes = (isMarked ? TextAttributes.BOLD : 0) | (isSelected ? TextAttributes.INVERSE : 0)
      column = buffer.drawText(text, column, y, isMarked ? themeOf(this).colors.accent : color, undefined, attributes)
    }
  }
}

const applyProps = defineProps(EditorRenderable, {
  placeholder: {},
  maxLength: {
    changed({ model }, maxLength: number | undefined) {
      model.maxLength = maxLength ?? Number.POSITIVE_INFINITY
    },
  },
  textColor: COLOR,
  focusedTextColor: COLOR,
  backgroundColor: COLOR,
  focusedBackgroundColor: COLOR,
  placeholderColor: COLOR,
  cursorColor: COLOR,
} satisfies PropTable<EditorRenderable, EditorProps>)

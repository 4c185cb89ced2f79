import type { OptimizedBuffer } from "../cells/optimized-buffer.js"
import { clamp } from "../clamp.js"
import type { ColorInput } from "../color/parse-color.js"
import type { Size } from "../layout/layout-style.js"
import type { CommandTable } from "../scene/command-table.js"
import type { MouseEvent } from "../scene/mouse-event.js"
import { COLOR, defineProps, finite, HANDLER, type Prop, type PropTable, type WithDefaults } from "../scene/props.js"
import type { RenderContext } from "../scene/render-context.js"
import { Renderable, type RenderableEventMap } from "../scene/renderable.js"
import type { RenderableOptions } from "../scene/renderable-options.js"
import { TextAttributes } from "../text/text-attributes.js"
import { truncate } from "../text/truncate.js"
import { stringWidth } from "../text/width.js"
import { drawTrack } from "./scroll-thumb.js"

export const SelectRenderableEvents = { SELECTION_CHANGED: "selectionChanged", ITEM_SELECTED: "itemSelected" } as const

export interface SelectOption<Value = unknown> {
  readonly name: string
  readonly description?: string | undefined
  readonly value?: Value
}

interface SelectEventMap extends RenderableEventMap {
  selectionChanged: [index: number, option: SelectOption]
  itemSelected: [index: number, option: SelectOption]
}

interface SelectProps {
  options?: readonly SelectOption[] | undefined
  /** Gives each option a second row, if any has a description. */
  showDescription?: boolean | undefined
  showScrollIndicator?: boolean | undefined
  /** Goes around from the last option to the first, and back. */
  wrapSelection?: boolean | undefined
  /** How far Shift with an arrow moves. */
  fastScrollStep?: number | undefined
  textColor?: ColorInput | undefined
  backgroundColor?: ColorInput | undefined
  focusedTextColor?: ColorInput | undefined
  focusedBackgroundColor?: ColorInput | undefined
  selectedTextColor?: ColorInput | undefined
  selectedBackgroundColor?: ColorInput | undefined
  descriptionColor?: ColorInput | undefined
  selectedDescriptionColor?: ColorInput | undefined
  /** Called when the highlight moves. */
  onChange?: ((index: number, option: SelectOption) => void) | undefined
  /** Called on Enter or a click. */
  onSelect?: ((index: number, option: SelectOption) => void) | undefined
}

export interface SelectOptions extends RenderableOptions, SelectProps {
  selectedIndex?: number | undefined
}

const MARK_WIDTH = 2
/** Only this many options are read to find the natural width, so that a long list costs no more than a short one. */
const MEASURED_OPTIONS = 200

export const SELECT_COMMANDS: CommandTable<SelectRenderable> = {
  "select.previous": { title: "up", hint: "move", keys: ["up", "k"], run: (select) => select.moveUp() },
  "select.next": { title: "down", hint: "move", keys: ["down", "j"], run: (select) => select.moveDown() },
  "select.fast-up": { title: "up faster", keys: ["shift+up"], run: (select) => select.moveUp(select.fastScrollStep) },
  "select.fast-down": {
    title: "down faster",
    keys: ["shift+down"],
    run: (select) => select.moveDown(select.fastScrollStep),
  },
  "select.page-up": { title: "page up", keys: ["pageup"], run: (select) => select.moveUp(select.pageSize) },
  "select.page-down": { title: "page down", keys: ["pagedown"], run: (select) => select.moveDown(select.pageSize) },
  "select.first": { title: "first", keys: ["home"], run: (select) => select.setSelectedIndex(0) },
  "select.last": { title: "last", keys: ["end"], run: (select) => select.setSelectedIndex(select.options.length - 1) },
  "select.choose": {
    title: "choose",
    hint: true,
    keys: ["return", "linefeed"],
    run: (select) => select.selectCurrent(),
  },
}

export interface SelectRenderable
  extends WithDefaults<
    SelectProps,
    "options" | "showDescription" | "showScrollIndicator" | "wrapSelection" | "fastScrollStep"
  > {}

/** A list with one option highlighted. */
export class SelectRenderable extends Renderable<SelectEventMap> {
  #index = 0
  #top = 0
  #rowsPerOption = 1

  constructor(ctx: RenderContext, options: SelectOptions = {}) {
    // It scrolls, so it may shrink below the height of its options.
    super(ctx, { overflow: "hidden", ...options })
    applyProps(this, options)
    this.selectedIndex = options.selectedIndex
  }

  /** Assigning this moves the highlight without reporting it. */
  get selectedIndex(): number {
    return clamp(this.#index, 0, this.options.length - 1)
  }

  set selectedIndex(index: number | undefined) {
    this.#index = Math.round(finite(index ?? 0, "selectedIndex"))
    this.requestRender()
  }

  getSelectedIndex(): number {
    return this.selectedIndex
  }

  getSelectedOption(): SelectOption | null {
    return this.options[this.selectedIndex] ?? null
  }

  setSelectedIndex(index: number): void {
    const before = this.selectedIndex
    this.selectedIndex = clamp(index, 0, this.options.length - 1)
    const option = this.getSelectedOption()
    if (!option || this.#index === before) return
    this.emit("selectionChanged", this.#index, option)
    this.onChange?.(this.#index, option)
  }

  moveUp(steps = 1): void {
    this.setSelectedIndex(
      this.wrapSelection && this.selectedIndex === 0 ? this.options.length : this.selectedIndex - steps,
    )
  }

  moveDown(steps = 1): void {
    this.setSelectedIndex(
      this.wrapSelection && this.selectedIndex === this.options.length - 1 ? 0 : this.selectedIndex + steps,
    )
  }

  /** Does what Enter does. */
  selectCurrent(): void {
    const { selectedIndex } = this
    const option = this.getSelectedOption()
    if (!option) return
    this.emit("itemSelected", selectedIndex, option)
    this.onSelect?.(selectedIndex, option)
  }

  override measure(maxWidth: number): Size {
    const texts = this.options
      .slice(0, MEASURED_OPTIONS)
      .flatMap(({ name, description = "" }) => (this.showDescription ? [name, description] : [name]))
    const width = MARK_WIDTH + Math.max(0, ...texts.map(stringWidth)) + Number(this.showScrollIndicator)
    return { width: Math.min(maxWidth, width), height: this.options.length * this.#rowsPerOption }
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    const { focused, options, pageSize, sceneNode: node } = this
    const background = (focused ? this.focusedBackgroundColor : undefined) ?? this.backgroundColor
    if (background) buffer.fillRect(this.x, this.y, node.width, node.height, background)
    const { width, height } = node.contentSize
    const x = this.x + node.insets.left
    const y = this.y + node.insets.top
    const top = this.#scrollToSelection()
    const hasIndicator = this.showScrollIndicator && options.length > pageSize
    buffer.withinRect(x, y, width, height, () => {
      for (let index = top; index < Math.min(options.length, top + pageSize); index++) {
        this.#drawOption(buffer, index, x, y + (index - top) * this.#rowsPerOption, width - Number(hasIndicator))
      }
      if (!hasIndicator) return
      const range = { scrollSize: options.length, viewportSize: pageSize, scrollPosition: top }
      drawTrack(buffer, x + width - 1, y, height, range, {
        orientation: "vertical",
        unicode: this.ctx.capabilities.unicode,
        focused: false,
      })
    })
  }

  override onMouseEvent(event: MouseEvent): void {
    const direction = event.scroll?.direction
    if (direction === "up" || direction === "down") {
      const before = this.selectedIndex
      this.setSelectedIndex(before + (direction === "up" ? -1 : 1))
      if (this.selectedIndex !== before) event.preventDefault()
    }
    if (event.type !== "click") return
    const slot = Math.floor((event.y - this.y - this.sceneNode.insets.top) / this.#rowsPerOption)
    const index = this.#scrollToSelection() + slot
    if (slot < 0 || slot >= this.pageSize || index >= this.options.length) return
    this.setSelectedIndex(index)
    this.selectCurrent()
  }

  /** @internal How many options show at once. */
  get pageSize(): number {
    return Math.max(1, Math.floor(this.laidOut.contentSize.height / this.#rowsPerOption))
  }

  /** @internal */
  override get focusableByDefault(): boolean {
    return true
  }

  /** @internal */
  override get commands(): CommandTable<SelectRenderable> {
    return SELECT_COMMANDS
  }

  /** @internal */
  reshape(): void {
    this.#rowsPerOption = this.showDescription && this.options.some((option) => option.description) ? 2 : 1
    this.requestLayout()
  }

  #scrollToSelection(): number {
    const { pageSize, selectedIndex } = this
    this.#top = clamp(clamp(this.#top, selectedIndex + 1 - pageSize, selectedIndex), 0, this.options.length - pageSize)
    return this.#top
  }

  #drawOption(buffer: OptimizedBuffer, index: number, x: number, y: number, width: number): void {
    const { name, description } = this.options[index]!
    const { focused, selectedBackgroundColor } = this
    const selected = index === this.selectedIndex
    const textColor = (focused ? this.focusedTextColor : undefined) ?? this.textColor
    const color = (selected ? this.selectedTextColor : undefined) ?? textColor
    if (selected && selectedBackgroundColor) buffer.fillRect(x, y, width, this.#rowsPerOption, selectedBackgroundColor)
    if (selected) {
      const mark = this.ctx.capabilities.unicode ? "›" : ">"
      buffer.drawText(mark, x, y, color, undefined, focused ? TextAttributes.BOLD : TextAttributes.DIM)
    }
    const room = width - MARK_WIDTH
    buffer.drawText(
      truncate(name, room),
      x + MARK_WIDTH,
      y,
      color,
      undefined,
      selected && focused ? TextAttributes.BOLD : 0,
    )
    if (this.#rowsPerOption === 1 || !description) return
    const noteColor = (selected ? this.selectedDescriptionColor : undefined) ?? this.descriptionColor
    buffer.drawText(
      truncate(description, room),
      x + MARK_WIDTH,
      y + 1,
      noteColor ?? color,
      undefined,
      noteColor ? 0 : TextAttributes.DIM,
    )
  }
}

const RESHAPES: Prop<SelectRenderable> = { changed: (select) => select.reshape() }

const applyProps = defineProps(SelectRenderable, {
  options: { ...RESHAPES, fallback: [] },
  showDescription: { ...RESHAPES, fallback: true },
  showScrollIndicator: { ...RESHAPES, fallback: false },
  wrapSelection: { fallback: false },
  fastScrollStep: { fallback: 5, parse: finite },
  textColor: COLOR,
  backgroundColor: COLOR,
  focusedTextColor: COLOR,
  focusedBackgroundColor: COLOR,
  selectedTextColor: COLOR,
  selectedBackgroundColor: COLOR,
  descriptionColor: COLOR,
  selectedDescriptionColor: COLOR,
  onChange: HANDLER,
  onSelect: HANDLER,
} satisfies PropTable<SelectRenderable, SelectProps>)

import { clamp } from "../../base/clamp.js"
import type { OptimizedBuffer } from "../../cells/optimized-buffer.js"
import { ENTER_KEYS } from "../../input/key-event.js"
import type { Size } from "../../layout/layout-style.js"
import type { Description } from "../../scene/tree/aria.js"
import type { CommandTable } from "../../scene/tree/command-table.js"
import { boxOf, laidOutBoxOf } from "../../scene/tree/element-box.js"
import { themeOf, themeOverridesOf } from "../../scene/tree/inherited-theme.js"
import type { MouseEvent } from "../../scene/tree/mouse-event.js"
import { defineProps, finite, type Prop, type PropTable, type WithDefaults } from "../../scene/tree/props.js"
import type { RenderContext } from "../../scene/tree/render-context.js"
import { TextAttributes } from "../../text/text-attributes.js"
import { truncate } from "../../text/truncate.js"
import { stringWidth } from "../../text/width.js"
import { drawTrack, trackColorsOf } from "../scroll/scroll-thumb.js"
import { LIST_COMMANDS, type ListView, topShowing } from "./list-model.js"
import { type PickerOptions, PickerRenderable } from "./picker.js"

export const SelectRenderableEvents = { SELECTION_CHANGED: "selectionChanged", ITEM_SELECTED: "itemSelected" } as const

interface SelectProps {
  /** Gives each option a second row, if any has a description. */
  showDescription?: boolean | undefined
  showScrollIndicator?: boolean | undefined
  /** How far Shift with an arrow moves. */
  fastScrollStep?: number | undefined
}

export interface SelectOptions extends PickerOptions, SelectProps {}

/** Only this many options are read to find the natural width, so that a long list costs no more than a short one. */
const MEASURED_OPTIONS = 200

export const SELECT_COMMANDS: CommandTable<SelectRenderable> = {
  ...LIST_COMMANDS,
  "select.choose": {
    title: "choose",
    hint: true,
    keys: ENTER_KEYS,
    run: (select) => select.selectCurrent(),
  },
}

export interface SelectRenderable
  extends WithDefaults<SelectProps, "showDescription" | "showScrollIndicator" | "fastScrollStep"> {}

/** A list with one option highlighted. */
export class SelectRenderable extends PickerRenderable {
  #top = 0
  /** The highlight and the size for which the view was last placed. It follows only when they change. */
  #placedFor = ""
  #rowsPerOption = 1

  constructor(ctx: RenderContext, options: SelectOptions = {}) {
    // It scrolls, so it may shrink below the height of its options.
    super(ctx, { overflow: "hidden", ...options })
    applyProps(this, options)
    this.takeOptions(options)
  }

  moveUp(steps = 1): void {
    this.list.moveBy(-steps)
  }

  moveDown(steps = 1): void {
    this.list.moveBy(steps)
  }

  override describe(): Description {
    const { selectedIndex, options } = this
    const option = options[selectedIndex]
    return { role: "listbox", value: option && `${option.name}, ${selectedIndex + 1} of ${options.length}` }
  }

  override measure(maxWidth: number): Size {
    const texts = this.options
      .slice(0, MEASURED_OPTIONS)
      .flatMap(({ name, description = "" }) => (this.showDescription ? [name, description] : [name]))
    const width = this.#markWidth + Math.max(0, ...texts.map(stringWidth)) + Number(this.showScrollIndicator)
    return { width: Math.min(maxWidth, width), height: this.options.length * this.#rowsPerOption }
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    const { options, pageSize } = this
    const node = boxOf(this)
    this.fillBackground(buffer)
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
        ...trackColorsOf(this, false),
        orientation: "vertical",
        unicode: this.ctx.capabilities.unicode,
        focused: false,
      })
    })
  }

  override onMouseEvent(event: MouseEvent): void {
    this.list.handleWheel(event)
    if (event.type !== "click") return
    const slot = Math.floor((event.y - this.y - boxOf(this).insets.top) / this.#rowsPerOption)
    const index = this.#scrollToSelection() + slot
    if (slot < 0 || slot >= this.pageSize || index >= this.options.length || this.options[index]!.disabled) return
    this.#moveInPlace(index)
    this.selectCurrent()
  }

  /** @internal How many options show at once. */
  protected get pageSize(): number {
    return Math.max(1, Math.floor(laidOutBoxOf(this).contentSize.height / this.#rowsPerOption))
  }

  override get commands(): CommandTable<SelectRenderable> {
    return SELECT_COMMANDS
  }

  /** @internal */
  reshape(): void {
    this.#rowsPerOption = this.showDescription && this.options.some((option) => option.description) ? 2 : 1
    this.requestLayout()
  }

  /** @internal */
  protected override listView(): ListView {
    return { ...super.listView(), fastStep: this.fastScrollStep }
  }

  /** @internal */
  protected override scrollBy(rows: number): boolean {
    if (this.options.length <= this.pageSize) return this.stepBy(rows)
    const before = this.#scrollToSelection()
    this.#top = clamp(before + rows, 0, this.options.length - this.pageSize)
    if (this.#top === before) return false
    this.requestRender()
    this.#moveInPlace(this.list.cursorWithin(this.#top))
    return true
  }

  /** The view stays where it is, as it must under the pointer. */
  #moveInPlace(index: number): void {
    this.#placedFor = this.#placement(index)
    this.setSelectedIndex(index)
  }

  get #markWidth(): number {
    return stringWidth(themeOf(this).marks.pointer) + 1
  }

  #placement(cursor: number): string {
    return `${cursor} ${this.pageSize} ${this.options.length}`
  }

  #scrollToSelection(): number {
    const placement = this.#placement(this.selectedIndex)
    if (placement !== this.#placedFor) this.#top = topShowing(this.listView(), this.#top)
    this.#placedFor = placement
    return this.#top
  }

  #drawOption(buffer: OptimizedBuffer, index: number, x: number, y: number, width: number): void {
    const { name, disabled } = this.options[index]!
    const { focused, selectedBackgroundColor = focused ? themeOverridesOf(this).colors.highlight : undefined } = this
    const selected = index === this.selectedIndex && !disabled
    const color = this.colorOf(index)
    if (selected && selectedBackgroundColor) buffer.fillRect(x, y, width, this.#rowsPerOption, selectedBackgroundColor)
    if (selected) {
      buffer.drawText(
        themeOf(this).marks.pointer,
        x,
        y,
        color,
        undefined,
        focused ? TextAttributes.BOLD : TextAttributes.DIM,
      )
    }
    const room = width - this.#markWidth
    buffer.drawText(
      truncate(name, room),
      x + this.#markWidth,
      y,
      color,
      undefined,
      disabled ? TextAttributes.DIM : selected && focused ? TextAttributes.BOLD : 0,
    )
    if (this.#rowsPerOption > 1) this.drawDescription(buffer, index, x + this.#markWidth, y + 1, room)
  }
}

const RESHAPES: Prop<SelectRenderable> = { changed: (select) => select.reshape() }

const applyProps = defineProps(SelectRenderable, {
  showDescription: { ...RESHAPES, fallback: true },
  showScrollIndicator: { ...RESHAPES, fallback: false },
  fastScrollStep: { fallback: 5, parse: finite },
} satisfies PropTable<SelectRenderable, SelectProps>)

import { clamp } from "../../base/clamp.js"
import type { OptimizedBuffer } from "../../cells/optimized-buffer.js"
import { ENTER_KEYS } from "../../input/key-event.js"
import type { Size } from "../../layout/layout-style.js"
import type { CommandTable } from "../../scene/tree/command-table.js"
import { boxOf, laidOutBoxOf } from "../../scene/tree/element-box.js"
import type { MouseEvent } from "../../scene/tree/mouse-event.js"
import { defineProps, finite, type Prop, type PropTable, type WithDefaults } from "../../scene/tree/props.js"
import type { RenderContext } from "../../scene/tree/render-context.js"
import { TextAttributes } from "../../text/text-attributes.js"
import { truncate } from "../../text/truncate.js"
import { type PickerOptions, PickerRenderable } from "./picker.js"
import { SelectRenderableEvents } from "./select.js"

export const TabSelectRenderableEvents = { ...SelectRenderableEvents } as const

interface TabSelectProps {
  /** The columns that each tab takes. Defaults to 20. */
  tabWidth?: number | undefined
  /** Shows an arrow on a side where there are more tabs. */
  showScrollArrows?: boolean | undefined
  /** Gives the highlighted tab's description a row, if any tab has one. */
  showDescription?: boolean | undefined
  /** Without the line, the highlighted tab is drawn in reverse. */
  showUnderline?: boolean | undefined
}

export interface TabSelectOptions extends PickerOptions, TabSelectProps {}

/** The tabs that are in view. */
interface Strip {
  readonly first: number
  readonly count: number
  readonly tabWidth: number
  /** The room for an arrow on each side. */
  readonly inset: number
}

const MARKS = { before: "‹", after: "›", line: "─", focusedLine: "━" }
const ASCII_MARKS = { before: "<", after: ">", line: "-", focusedLine: "=" }

export const TAB_SELECT_COMMANDS: CommandTable<TabSelectRenderable> = {
  "tabs.previous": { title: "previous tab", hint: "switch", keys: ["left", "["], run: (tabs) => tabs.moveLeft() },
  "tabs.next": { title: "next tab", hint: "switch", keys: ["right", "]"], run: (tabs) => tabs.moveRight() },
  "tabs.first": { title: "first tab", keys: ["home"], run: (tabs) => tabs.setSelectedIndex(0) },
  "tabs.last": { title: "last tab", keys: ["end"], run: (tabs) => tabs.setSelectedIndex(tabs.options.length - 1) },
  "tabs.choose": { title: "choose", hint: true, keys: ENTER_KEYS, run: (tabs) => tabs.selectCurrent() },
}

export interface TabSelectRenderable extends WithDefaults<TabSelectProps, keyof TabSelectProps> {}

/** A row of tabs with one highlighted. It scrolls if they do not all fit. */
export class TabSelectRenderable extends PickerRenderable {
  #first = 0
  #hasDescriptionRow = false

  constructor(ctx: RenderContext, options: TabSelectOptions = {}) {
    super(ctx, options)
    applyProps(this, options)
    this.takeOptions(options)
  }

  moveLeft(): void {
    this.list.moveBy(-1)
  }

  moveRight(): void {
    this.list.moveBy(1)
  }

  override measure(maxWidth: number): Size {
    const height = 1 + Number(this.showUnderline) + Number(this.#hasDescriptionRow)
    return { width: Math.min(maxWidth, this.options.length * this.tabWidth), height }
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    this.fillBackground(buffer)
    const { insets, contentSize } = boxOf(this)
    const x = this.x + insets.left
    const y = this.y + insets.top
    const { first, count, tabWidth, inset } = this.#strip()
    for (let slot = 0; slot < count; slot++)
      this.#drawTab(buffer, first + slot, x + inset + slot * tabWidth, y, tabWidth)
    if (inset > 0 && first > 0) buffer.drawText(this.#marks.before, x, y, this.textColor)
    if (inset > 0 && first + count < this.options.length)
      buffer.drawText(this.#marks.after, x + contentSize.width - 1, y, this.textColor)
    if (!this.#hasDescriptionRow) return
    this.drawDescription(buffer, this.selectedIndex, x + 1, y + 1 + Number(this.showUnderline), contentSize.width - 1)
  }

  override onMouseEvent(event: MouseEvent): void {
    const direction = event.scroll?.direction
    if (direction && this.stepBy(direction === "up" || direction === "left" ? -1 : 1)) event.preventDefault()
    const { insets } = boxOf(this)
    if (event.type !== "click" || event.y - this.y - insets.top > Number(this.showUnderline)) return
    const { first, count, tabWidth, inset } = this.#strip()
    const slot = Math.floor((event.x - this.x - insets.left - inset) / tabWidth)
    if (slot >= 0 && slot < count) {
      if (this.options[first + slot]!.disabled) return
      this.setSelectedIndex(first + slot)
      this.selectCurrent()
    } else if (inset > 0) this.setSelectedIndex(slot < 0 ? first - 1 : first + count)
  }

  override get commands(): CommandTable<TabSelectRenderable> {
    return TAB_SELECT_COMMANDS
  }

  /** @internal */
  reshape(): void {
    this.#hasDescriptionRow = this.showDescription && this.options.some((option) => option.description)
    this.requestLayout()
  }

  /** @internal */
  protected get pageSize(): number {
    return this.#strip().count
  }

  get #marks(): typeof MARKS {
    return this.ctx.capabilities.unicode ? MARKS : ASCII_MARKS
  }

  /** Scrolls as little as it takes to show the highlighted tab. */
  #strip(): Strip {
    const { options, selectedIndex } = this
    const { width } = laidOutBoxOf(this).contentSize
    const inset = this.showScrollArrows && options.length > 1 && options.length * this.tabWidth > width ? 1 : 0
    const room = Math.max(1, width - 2 * inset)
    const tabWidth = Math.min(this.tabWidth, room)
    const count = Math.min(options.length, Math.floor(room / tabWidth))
    this.#first = clamp(clamp(this.#first, selectedIndex + 1 - count, selectedIndex), 0, options.length - count)
    return { first: this.#first, count, tabWidth, inset }
  }

  #drawTab(buffer: OptimizedBuffer, index: number, x: number, y: number, width: number): void {
    const { focused, showUnderline, selectedBackgroundColor } = this
    const selected = index === this.selectedIndex
    const color = this.colorOf(index)
    const emphasis = (focused ? TextAttributes.BOLD : 0) | (showUnderline ? 0 : TextAttributes.INVERSE)
    if (selected && selectedBackgroundColor) buffer.fillRect(x, y, width, 1, selectedBackgroundColor)
    const label = ` ${truncate(this.options[index]!.name, width - 2)} `
    buffer.drawText(label, x, y, color, undefined, selected ? emphasis : 0)
    if (selected && showUnderline)
      buffer.drawText(this.#marks[focused ? "focusedLine" : "line"].repeat(width), x, y + 1, color)
  }
}

const RESHAPES: Prop<TabSelectRenderable> = { changed: (tabs) => tabs.reshape() }

const applyProps = defineProps(TabSelectRenderable, {
  tabWidth: { ...RESHAPES, fallback: 20, parse: (width: number, name) => Math.max(1, Math.round(finite(width, name))) },
  showScrollArrows: { fallback: true },
  showDescription: { ...RESHAPES, fallback: true },
  showUnderline: { ...RESHAPES, fallback: true },
} satisfies PropTable<TabSelectRenderable, TabSelectProps>)

import { clamp } from "../../base/clamp.js"
import type { OptimizedBuffer } from "../../cells/optimized-buffer.js"
import { ENTER_KEYS } from "../../input/key-event.js"
import type { Size } from "../../layout/layout-style.js"
import type { Description } from "../../scene/tree/aria.js"
import type { CommandTable } from "../../scene/tree/command-table.js"
import type { MouseEvent } from "../../scene/tree/mouse-event.js"
import { defineProps, finite, type Prop, type PropTable, type WithDefaults } from "../../scene/tree/props.js"
import type { RenderContext } from "../../scene/tree/render-context.js"
import { TextAttributes } from "../../text/text-attributes.js"
import { truncate } from "../../text/truncate.js"
import { stringWidth } from "../../text/width.js"
import { drawTrack } from "../scroll/scroll-thumb.js"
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
    keys: ENTER_KEYS,
    run: (select) => select.selectCurrent(),
  },
}

export interface SelectRenderable
  extends WithDefaults<SelectProps, "showDescription" | "showScrollIndicator" | "fastScrollStep"> {}

/** A list with one option highlighted. */
export class SelectRenderable extends PickerRenderable {
  #top = 0
  #rowsPerOption = 1

  constructor(ctx: RenderContext, options: SelectOptions = {}) {
    // It scrolls, so it may shrink below the height of its options.
    super(ctx, { overflow: "hidden", ...options })
    applyProps(this, options)
    this.takeOptions(options)
  }

  moveUp(steps = 1): void {
    this.moveBy(-steps)
  }

  moveDown(steps = 1): void {
    this.moveBy(steps)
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
    const width = MARK_WIDTH + Math.max(0, ...texts.map(stringWidth)) + Number(this.showScrollIndicator)
    return { width: Math.min(maxWidth, width), height: this.options.length * this.#rowsPerOption }
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    const { options, pageSize, sceneNode: node } = this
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
        orientation: "vertical",
        unicode: this.ctx.capabilities.unicode,
        focused: false,
      })
    })
  }

  override onMouseEvent(event: MouseEvent): void {
    const direction = event.scroll?.direction
    if (direction === "up" || direction === "down") this.followWheel(event)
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
    const { name } = this.options[index]!
    const { focused, selectedBackgroundColor } = this
    const selected = index === this.selectedIndex
    const color = this.colorOf(index)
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
    if (this.#rowsPerOption > 1) this.drawDescription(buffer, index, x + MARK_WIDTH, y + 1, room)
  }
}

const RESHAPES: Prop<SelectRenderable> = { changed: (select) => select.reshape() }

const applyProps = defineProps(SelectRenderable, {
  showDescription: { ...RESHAPES, fallback: true },
  showScrollIndicator: { ...RESHAPES, fallback: false },
  fastScrollStep: { fallback: 5, parse: finite },
} satisfies PropTable<SelectRenderable, SelectProps>)

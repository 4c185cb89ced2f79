import { clamp } from "../../base/clamp.js"
import type { OptimizedBuffer } from "../../cells/optimized-buffer.js"
import type { ColorInput } from "../../color/parse-color.js"
import type { MouseEvent } from "../../scene/tree/mouse-event.js"
import { COLOR, defineProps, finite, HANDLER, type PropTable, type WithDefaults } from "../../scene/tree/props.js"
import { Renderable, type RenderableEventMap } from "../../scene/tree/renderable.js"
import type { RenderableOptions } from "../../scene/tree/renderable-options.js"
import { TextAttributes } from "../../text/text-attributes.js"
import { truncate } from "../../text/truncate.js"

export interface SelectOption<Value = unknown> {
  readonly name: string
  readonly description?: string | undefined
  readonly value?: Value
}

interface PickerEventMap extends RenderableEventMap {
  selectionChanged: [index: number, option: SelectOption]
  itemSelected: [index: number, option: SelectOption]
}

interface PickerProps {
  options?: readonly SelectOption[] | undefined
  /** Goes around from the last option to the first, and back. */
  wrapSelection?: boolean | undefined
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

export interface PickerOptions extends RenderableOptions, PickerProps {
  selectedIndex?: number | undefined
}

export interface PickerRenderable extends WithDefaults<PickerProps, "options" | "wrapSelection"> {}

/** What a select and a tab select share: options, of which one is highlighted. */
export abstract class PickerRenderable extends Renderable<PickerEventMap> {
  #index = 0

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

  setOptions(options: readonly SelectOption[]): void {
    this.options = options
  }

  /** Does what Enter does. */
  selectCurrent(): void {
    const { selectedIndex } = this
    const option = this.getSelectedOption()
    if (!option) return
    this.emit("itemSelected", selectedIndex, option)
    this.onSelect?.(selectedIndex, option)
  }

  /** @internal */
  override get focusableByDefault(): boolean {
    return true
  }

  /** @internal The options have changed. */
  abstract reshape(): void

  /** @internal For the constructor of a subclass, once its own fields exist. */
  protected takeOptions(options: PickerOptions): void {
    applyProps(this, options)
    this.selectedIndex = options.selectedIndex
  }

  /** @internal A leap stops at the end, and only the next one goes around. */
  protected moveBy(steps: number): void {
    const last = this.options.length - 1
    const wraps = this.wrapSelection && this.selectedIndex === (steps < 0 ? 0 : last)
    this.setSelectedIndex(wraps ? last - this.selectedIndex : this.selectedIndex + steps)
  }

  /** @internal At an end, it leaves the wheel to a scroll box around it. */
  protected followWheel(event: MouseEvent): void {
    const before = this.selectedIndex
    const direction = event.scroll?.direction
    this.setSelectedIndex(before + (direction === "up" || direction === "left" ? -1 : 1))
    if (this.selectedIndex !== before) event.preventDefault()
  }

  /** @internal */
  protected colorOf(index: number): ColorInput | undefined {
    const selected = index === this.selectedIndex ? this.selectedTextColor : undefined
    return selected ?? (this.focused ? this.focusedTextColor : undefined) ?? this.textColor
  }

  /** @internal */
  protected fillBackground(buffer: OptimizedBuffer): void {
    const color = (this.focused ? this.focusedBackgroundColor : undefined) ?? this.backgroundColor
    if (color) buffer.fillRect(this.x, this.y, this.sceneNode.width, this.sceneNode.height, color)
  }

  /** @internal */
  protected drawDescription(buffer: OptimizedBuffer, index: number, x: number, y: number, room: number): void {
    const description = this.options[index]?.description
    if (!description) return
    const color = (index === this.selectedIndex ? this.selectedDescriptionColor : undefined) ?? this.descriptionColor
    const attributes = color ? TextAttributes.NONE : TextAttributes.DIM
    buffer.drawText(truncate(description, room), x, y, color ?? this.colorOf(index), undefined, attributes)
  }
}

const applyProps = defineProps<PickerRenderable, PickerProps>(PickerRenderable, {
  options: { fallback: [], changed: (picker) => picker.reshape() },
  wrapSelection: { fallback: false },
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
} satisfies PropTable<PickerRenderable, PickerProps>)

import { clamp } from "../../base/clamp.js"
import type { OptimizedBuffer } from "../../cells/optimized-buffer.js"
import type { ColorInput } from "../../color/parse-color.js"
import { boxOf } from "../../scene/tree/element-box.js"
import { themeOverridesOf } from "../../scene/tree/inherited-theme.js"
import { COLOR, defineProps, finite, HANDLER, type PropTable, type WithDefaults } from "../../scene/tree/props.js"
import { Renderable, type RenderableEventMap } from "../../scene/tree/renderable.js"
import type { RenderableOptions } from "../../scene/tree/renderable-options.js"
import { TextAttributes } from "../../text/text-attributes.js"
import { truncate } from "../../text/truncate.js"
import { ListModel, type ListView, NO_ROW, nearestRow } from "./list-model.js"
import { checkOptionList, type Option, readOption } from "./options.js"

export interface SelectOption<Value = unknown> {
  readonly name: string
  readonly description?: string | undefined
  readonly value?: Value
  /** It shows, but the highlight steps over it. */
  readonly disabled?: boolean | undefined
}

/** Options by `name`, or as the components take them: strings, or with a `value` and a `label`. */
type PickerOptionList = readonly (SelectOption | Option<unknown> | string)[]

interface PickerEventMap extends RenderableEventMap {
  selectionChanged: [index: number, option: SelectOption]
  itemSelected: [index: number, option: SelectOption]
}

interface PickerProps {
  /** A string is its own name and value. */
  options?: PickerOptionList | undefined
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

export interface PickerRenderable extends WithDefaults<Omit<PickerProps, "options">, "wrapSelection"> {
  get options(): readonly SelectOption[]
  set options(options: PickerOptionList | undefined)
}

/** What a select and a tab select share: options, of which one is highlighted. */
export abstract class PickerRenderable extends Renderable<PickerEventMap> {
  /** @internal */
  readonly list = new ListModel(() => this.listView())
  #index = 0

  /** Assigning this moves the highlight without reporting it. */
  get selectedIndex(): number {
    return Math.max(0, nearestRow({ count: this.options.length, isEnabled: this.#isEnabled }, this.#index))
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
    const { selectedIndex } = this
    if (!option || selectedIndex === before) return
    this.emit("selectionChanged", selectedIndex, option)
    this.onChange?.(selectedIndex, option)
  }

  setOptions(options: PickerOptionList): void {
    this.options = options
  }

  /** Does what Enter does. */
  selectCurrent(): void {
    const { selectedIndex } = this
    const option = this.getSelectedOption()
    if (!option || option.disabled) return
    this.emit("itemSelected", selectedIndex, option)
    this.onSelect?.(selectedIndex, option)
  }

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

  /** @internal */
  protected abstract get pageSize(): number

  /** @internal What a turn of the wheel does. Returns whether anything moved. */
  protected scrollBy(rows: number): boolean {
    return this.stepBy(rows)
  }

  /** @internal Where there is nothing to scroll, the wheel moves the highlight. Returns whether it did. */
  protected stepBy(rows: number): boolean {
    const before = this.selectedIndex
    const direction = rows < 0 ? -1 : 1
    this.setSelectedIndex(nearestRow(this.listView(), before + direction, direction))
    return this.selectedIndex !== before
  }

  /** @internal */
  protected listView(): ListView {
    const { options } = this
    return {
      count: options.length,
      cursor: options.length > 0 ? this.selectedIndex : NO_ROW,
      pageSize: this.pageSize,
      wraps: this.wrapSelection,
      isEnabled: this.#isEnabled,
      labelOf: (index) => options[index]!.name,
      moveTo: (index) => this.setSelectedIndex(index),
      scrollBy: (rows) => this.scrollBy(rows),
    }
  }

  readonly #isEnabled = (index: number): boolean => !this.options[index]!.disabled

  /** @internal */
  protected colorOf(index: number): ColorInput | undefined {
    const { colors } = themeOverridesOf(this)
    if (!this.#isEnabled(index)) return this.descriptionColor ?? colors.muted
    const selected = index === this.selectedIndex
    const own = (selected ? this.selectedTextColor : undefined) ?? (this.focused ? this.focusedTextColor : undefined)
    return own ?? this.textColor ?? (selected ? colors.accent : undefined) ?? colors.text
  }

  /** @internal */
  protected fillBackground(buffer: OptimizedBuffer): void {
    const color = (this.focused ? this.focusedBackgroundColor : undefined) ?? this.backgroundColor
    if (color) buffer.fillRect(this.x, this.y, boxOf(this).width, boxOf(this).height, color)
  }

  /** @internal */
  protected drawDescription(buffer: OptimizedBuffer, index: number, x: number, y: number, room: number): void {
    const description = this.options[index]?.description
    if (!description) return
    const own = (index === this.selectedIndex ? this.selectedDescriptionColor : undefined) ?? this.descriptionColor
    const color = own ?? themeOverridesOf(this).colors.muted
    const attributes = color ? TextAttributes.NONE : TextAttributes.DIM
    buffer.drawText(truncate(description, room), x, y, color ?? this.colorOf(index), undefined, attributes)
  }
}

const isNamed = (option: unknown): option is SelectOption => Object(option) === option && "name" in (option as object)

function readOptions(options: PickerOptionList): readonly SelectOption[] {
  checkOptionList(options)
  if (options.every(isNamed)) return options
  return options.map((option) => {
    if (isNamed(option)) return option
    const entry = readOption(option as Option<unknown>)
    if (entry.kind === "header") return { name: entry.label, disabled: true }
    const { label: name, value, description, disabled } = entry
    return { name, value, ...(description && { description }), ...(disabled && { disabled }) }
  })
}

const applyProps = defineProps<PickerRenderable, PickerProps>(PickerRenderable, {
  options: { fallback: [], parse: readOptions, changed: (picker) => picker.reshape() },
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

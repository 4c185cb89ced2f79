import type { OptimizedBuffer } from "../../cells/optimized-buffer.js"
import type { ColorInput } from "../../color/parse-color.js"
import type { Size } from "../../layout/layout-style.js"
import type { CommandTable } from "../../scene/tree/command-table.js"
import { themeOverridesOf } from "../../scene/tree/inherited-theme.js"
import type { MouseEvent } from "../../scene/tree/mouse-event.js"
import {
  COLOR,
  defineProps,
  finite,
  HANDLER,
  type Prop,
  type PropTable,
  type WithDefaults,
} from "../../scene/tree/props.js"
import type { RenderContext } from "../../scene/tree/render-context.js"
import { Renderable } from "../../scene/tree/renderable.js"
import type { RenderableOptions } from "../../scene/tree/renderable-options.js"
import { TextAttributes } from "../../text/text-attributes.js"
import { stringWidth } from "../../text/width.js"
import { checkStep, stepNumber } from "../../values/number.js"
import { STEP_COMMANDS, stepByWheel } from "./stepping.js"

interface DragNumberProps {
  value?: number | undefined
  min?: number | undefined
  max?: number | undefined
  /** What one cell of dragging, or one key, adds. Defaults to 1. */
  step?: number | undefined
  format?: ((value: number) => string) | undefined
  fg?: ColorInput | undefined
  /** Called when the user changes it. */
  onChange?: ((value: number) => void) | undefined
}

export interface DragNumberOptions extends RenderableOptions, DragNumberProps {}

export interface DragNumberRenderable extends WithDefaults<DragNumberProps, "value"> {}

/** A number that changes by dragging sideways, by the arrow keys, or by the wheel while it has the focus. */
export class DragNumberRenderable extends Renderable {
  /** The column of the pointer when it last counted. */
  #column = 0

  constructor(ctx: RenderContext, options: DragNumberOptions = {}) {
    super(ctx, options)
    applyProps(this, options)
  }

  get #text(): string {
    const [before, after] = this.ctx.capabilities.unicode ? "‹›" : "<>"
    return `${before} ${this.format?.(this.value) ?? this.value} ${after}`
  }

  /** Changes it by whole steps as the user would, and reports that. */
  moveBy(count: number): void {
    const next = count === 0 ? this.value : stepNumber(this.value, count, this)
    if (next === this.value) return
    this.value = next
    this.onChange?.(next)
  }

  override measure(maxWidth: number): Size {
    return { width: Math.min(maxWidth, stringWidth(this.#text)), height: 1 }
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    const attributes = this.focused ? TextAttributes.INVERSE : TextAttributes.NONE
    const { colors } = themeOverridesOf(this)
    const color = this.fg ?? (this.focused ? colors.accent : undefined) ?? colors.text
    buffer.drawText(this.#text, this.x, this.y, color, undefined, attributes)
  }

  override onMouseEvent(event: MouseEvent): void {
    if (!this.focusable) return
    stepByWheel(this, event)
    if ((event.type === "down" || event.type === "drag") && event.button === 0) {
      if (event.type === "drag") this.moveBy(event.x - this.#column)
      this.#column = event.x
    }
  }

  override get focusableByDefault(): boolean {
    return true
  }

  override get commands(): CommandTable<DragNumberRenderable> {
    return STEP_COMMANDS
  }
}

const SIZES: Prop<DragNumberRenderable> = { changed: (element) => element.requestLayout() }

const applyProps = defineProps(DragNumberRenderable, {
  value: { ...SIZES, fallback: 0, parse: finite },
  min: { ...HANDLER, parse: finite },
  max: { ...HANDLER, parse: finite },
  step: { ...HANDLER, parse: checkStep },
  format: SIZES,
  fg: COLOR,
  onChange: HANDLER,
} satisfies PropTable<DragNumberRenderable, DragNumberProps>)

import { clamp } from "../../base/clamp.js"
import type { OptimizedBuffer } from "../../cells/optimized-buffer.js"
import type { ColorInput } from "../../color/parse-color.js"
import type { Size } from "../../layout/layout-style.js"
import type { Description } from "../../scene/tree/aria.js"
import type { CommandTable } from "../../scene/tree/command-table.js"
import { themeOverridesOf } from "../../scene/tree/inherited-theme.js"
import type { MouseEvent } from "../../scene/tree/mouse-event.js"
import {
  COLOR,
  defineProps,
  finite,
  HANDLER,
  oneOf,
  type PropTable,
  type WithDefaults,
} from "../../scene/tree/props.js"
import type { RenderContext } from "../../scene/tree/render-context.js"
import { Renderable, type RenderableEventMap } from "../../scene/tree/renderable.js"
import type { RenderableOptions } from "../../scene/tree/renderable-options.js"
import { TextAttributes } from "../../text/text-attributes.js"
import { checkStep, type Steps, snapNumber, stepNumber } from "../../values/number.js"
import type { Orientation } from "../scroll/scroll-thumb.js"
import { SLIDER_COMMANDS, stepByWheel } from "./stepping.js"

interface SliderEventMap extends RenderableEventMap {
  change: [value: number]
}

interface SliderProps {
  /** A vertical slider has its `min` at the bottom. Defaults to `horizontal`. */
  orientation?: Orientation | undefined
  /** Defaults to 0. */
  min?: number | undefined
  /** Defaults to 100. */
  max?: number | undefined
  /** Defaults to 1, or to 0.01 where the whole range is no more than 1. */
  step?: number | undefined
  /** Of the handle, and of the track up to it. */
  foregroundColor?: ColorInput | undefined
  /** Of the rest of the track. */
  backgroundColor?: ColorInput | undefined
  /** Colours each cell of the track by the value that it stands for. */
  colorAt?: ((value: number) => ColorInput) | undefined
  /** Replaces the glyphs, each one cell wide. The usual handle changes its shape with the focus. */
  marks?: { readonly filled: string; readonly track: string; readonly handle: string } | undefined
  /** Called when the user moves it. */
  onChange?: ((value: number) => void) | undefined
}

export interface SliderOptions extends RenderableOptions, SliderProps {
  value?: number | undefined
}

/** The filled part, the rest of the track, the handle, and the handle with the focus. */
const GLYPHS = { horizontal: "━─●█", vertical: "┃│●█" }
const ASCII_GLYPHS = { horizontal: "=-O@", vertical: "#|O@" }
/** Its length where nothing else decides it. */
const NATURAL_WIDTH = 20
const NATURAL_HEIGHT = 10

export interface SliderRenderable extends WithDefaults<SliderProps, "orientation" | "min" | "max"> {}

/** A number between two bounds, set by keys, by a press or a drag, or by the wheel while it has the focus. */
export class SliderRenderable extends Renderable<SliderEventMap> {
  /** As it was given: props come in any order, so the bounds that it is meant for may be yet to come. */
  #value: number | undefined

  constructor(ctx: RenderContext, options: SliderOptions = {}) {
    super(ctx, options)
    applyProps(this, options)
    if (this.min > this.max) throw new RangeError(`Nothing lies between a min of ${this.min} and a max of ${this.max}.`)
    this.value = options.value
  }

  /** Always within the bounds. Assigning it reports no change. */
  get value(): number {
    return clamp(this.#value ?? this.min, this.min, this.max)
  }

  set value(value: number | undefined) {
    this.#value = value === undefined ? undefined : finite(value, "value")
    this.requestRender()
  }

  override describe(): Description {
    return { role: "slider", value: String(this.value) }
  }

  get #steps(): Steps {
    const { min, max, step = max - min > 1 ? 1 : 0.01 } = this
    return { min, max, step }
  }

  /** The index of the track's last cell. */
  get #last(): number {
    return (this.orientation === "vertical" ? this.height : this.width) - 1
  }

  /** The handle touches an end only when the value does. */
  get #handle(): number {
    const { value, min, max } = this
    if (value === min || value === max) return value === min ? 0 : this.#last
    return clamp(Math.round(((value - min) / (max - min)) * this.#last), Math.min(1, this.#last), this.#last - 1)
  }

  /** Moves it as the user would, and reports the change. */
  moveTo(value: number): void {
    const next = clamp(value, this.min, this.max)
    if (next === this.value) return
    this.value = next
    this.emit("change", next)
    this.onChange?.(next)
  }

  /** Moves it by whole steps, downwards if `count` is negative. */
  moveBy(count: number): void {
    this.moveTo(stepNumber(this.value, count, this.#steps))
  }

  override measure(maxWidth: number): Size {
    if (this.orientation === "vertical") return { width: 1, height: NATURAL_HEIGHT }
    return { width: Math.min(maxWidth, NATURAL_WIDTH), height: 1 }
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    const { x, y, orientation, colorAt } = this
    const glyphs = (this.ctx.capabilities.unicode ? GLYPHS : ASCII_GLYPHS)[orientation]
    const theme = themeOverridesOf(this)
    // The theme's marks are for a horizontal track, and its handle could not show the focus.
    const { filled = glyphs[0]!, track = glyphs[1]! } = orientation === "horizontal" ? theme.marks : {}
    const marks = this.marks ?? {
      filled,
      track,
      handle: this.focused ? glyphs[3]! : (theme.marks.handle ?? glyphs[2]!),
    }
    const { foregroundColor = theme.colors.accent, backgroundColor = theme.colors.border } = this
    const last = this.#last
    const handle = this.#handle
    for (let cell = 0; cell <= last; cell++) {
      const glyph = cell < handle ? marks.filled : cell === handle ? marks.handle : marks.track
      const ownColor = cell <= handle ? foregroundColor : backgroundColor
      const color = colorAt && cell !== handle ? colorAt(this.#valueAt(cell)) : ownColor
      const attributes = cell > handle && !color ? TextAttributes.DIM : TextAttributes.NONE
      if (orientation === "vertical") buffer.drawText(glyph, x, y + last - cell, color, undefined, attributes)
      else buffer.drawText(glyph, x + cell, y, color, undefined, attributes)
    }
  }

  override onMouseEvent(event: MouseEvent): void {
    if (!this.focusable) return
    stepByWheel(this, event)
    if ((event.type === "down" || event.type === "drag") && event.button === 0) {
      const cell = this.orientation === "vertical" ? this.y + this.#last - event.y : event.x - this.x
      // A cell may stand for many values, so taking hold of the handle must not move it.
      if (cell === this.#handle) return
      this.moveTo(cell >= this.#last ? this.max : snapNumber(this.#valueAt(cell), this.#steps))
    }
  }

  override get focusableByDefault(): boolean {
    return true
  }

  override get commands(): CommandTable<SliderRenderable> {
    return SLIDER_COMMANDS[this.orientation]
  }

  #valueAt(cell: number): number {
    return this.min + ((this.max - this.min) * cell) / Math.max(1, this.#last)
  }
}

const applyProps = defineProps(SliderRenderable, {
  orientation: {
    fallback: "horizontal",
    parse: oneOf("horizontal", "vertical"),
    changed: (slider) => slider.requestLayout(),
  },
  min: { fallback: 0, parse: finite },
  max: { fallback: 100, parse: finite },
  step: { parse: checkStep },
  foregroundColor: COLOR,
  backgroundColor: COLOR,
  colorAt: {},
  marks: {},
  onChange: HANDLER,
} satisfies PropTable<SliderRenderable, SliderProps>)

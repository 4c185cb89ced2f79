import { clamp } from "../../base/clamp.js"
import type { OptimizedBuffer } from "../../cells/optimized-buffer.js"
import type { ColorInput } from "../../color/parse-color.js"
import type { CommandTable } from "../../scene/tree/command-table.js"
import { type MouseEvent, WHEEL_ROWS } from "../../scene/tree/mouse-event.js"
import { defineProps, finite, HANDLER, oneOf, type PropTable, type WithDefaults } from "../../scene/tree/props.js"
import type { RenderContext } from "../../scene/tree/render-context.js"
import { Renderable, type RenderableEventMap } from "../../scene/tree/renderable.js"
import type { RenderableOptions } from "../../scene/tree/renderable-options.js"
import { SCROLL_BAR_COMMANDS } from "./scroll-commands.js"
import { drawTrack, type Orientation, thumbOf, trackColorsOf } from "./scroll-thumb.js"

interface ScrollBarEventMap extends RenderableEventMap {
  change: [position: number]
}

interface ScrollBarProps {
  /** Puts an arrow at each end, which scrolls by one. */
  showArrows?: boolean | undefined
  orientation?: Orientation | undefined
  /** The colour of the thumb, and that of the track. */
  trackOptions?: { readonly foregroundColor?: ColorInput; readonly backgroundColor?: ColorInput } | undefined
  scrollSize?: number | undefined
  viewportSize?: number | undefined
  scrollPosition?: number | undefined
  /** Called when the user moves it. */
  onChange?: ((position: number) => void) | undefined
}

export interface ScrollBarOptions extends RenderableOptions, ScrollBarProps {}

const ARROWS = { vertical: "▲▼", horizontal: "◀▶" }
const ASCII_ARROWS = { vertical: "^v", horizontal: "<>" }
const MIN_LENGTH_FOR_ARROWS = 4

export interface ScrollBarRenderable
  extends WithDefaults<ScrollBarProps, "orientation" | "scrollSize" | "viewportSize" | "scrollPosition"> {}

/** Shows which part of something is in view, and moves it when its thumb is dragged or its track is pressed. */
export class ScrollBarRenderable extends Renderable<ScrollBarEventMap> {
  /** @internal The element whose focus it shows. */
  controls: Renderable = this
  /** Where within the thumb the pointer holds it; undefined after a press on an arrow. */
  #grip: number | undefined

  constructor(ctx: RenderContext, options: ScrollBarOptions = {}) {
    super(ctx, { [options.orientation === "horizontal" ? "height" : "width"]: 1, ...options })
    applyProps(this, options)
  }

  /** Moves it as the user would, and reports the change. Returns whether it moved. */
  scrollTo(wanted: number): boolean {
    const position = finite(clamp(Math.round(wanted), 0, this.#last), "A scroll position")
    if (position === this.scrollPosition) return false
    this.scrollPosition = position
    this.emit("change", position)
    this.onChange?.(position)
    return true
  }

  scrollBy(distance: number, unit: "cell" | "viewport" = "cell"): boolean {
    return this.scrollTo(this.scrollPosition + distance * (unit === "viewport" ? this.viewportSize : 1))
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    if (this.#last === 0) return
    const { x, y, orientation, trackOptions, controls } = this
    const { unicode } = this.ctx.capabilities
    const cellAt = (at: number): [number, number] => (orientation === "vertical" ? [x, y + at] : [x + at, y])
    const look = {
      ...trackColorsOf(this, controls.focused),
      ...trackOptions,
      orientation,
      unicode,
      focused: controls.focused,
    }
    drawTrack(buffer, ...cellAt(this.#inset), this.#track, this, look)
    if (this.#inset === 0) return
    const arrows = (unicode ? ARROWS : ASCII_ARROWS)[orientation]
    buffer.drawText(arrows[0]!, ...cellAt(0), look.foregroundColor)
    buffer.drawText(arrows[1]!, ...cellAt(this.#length - 1), look.foregroundColor)
  }

  override onMouseEvent(event: MouseEvent): void {
    if (event.scroll && this.controls === this) {
      const isBack = event.scroll.direction === "up" || event.scroll.direction === "left"
      if (this.scrollBy(isBack ? -WHEEL_ROWS : WHEEL_ROWS)) event.preventDefault()
    }
    if ((event.type !== "down" && event.type !== "drag") || event.button !== 0 || this.#last === 0) return
    const at = (this.orientation === "vertical" ? event.y - this.y : event.x - this.x) - this.#inset
    const { start, length } = thumbOf(this, this.#track)
    if (event.type === "down") {
      const onArrow = at < 0 || at >= this.#track
      const onThumb = at >= start && at < start + length
      this.#grip = onArrow ? undefined : onThumb ? at - start : length >> 1
      if (onArrow) this.scrollBy(Math.sign(at))
      if (onThumb) return
    }
    if (this.#grip !== undefined) this.scrollTo(((at - this.#grip) * this.#last) / Math.max(1, this.#track - length))
  }

  override get focusableByDefault(): boolean {
    return true
  }

  override get commands(): CommandTable<ScrollBarRenderable> {
    return SCROLL_BAR_COMMANDS[this.orientation]
  }

  get #last(): number {
    return Math.max(0, this.scrollSize - this.viewportSize)
  }

  get #length(): number {
    return this.orientation === "vertical" ? this.height : this.width
  }

  /** The room for an arrow at each end. */
  get #inset(): number {
    return this.showArrows && this.#length >= MIN_LENGTH_FOR_ARROWS ? 1 : 0
  }

  get #track(): number {
    return this.#length - 2 * this.#inset
  }
}

const AMOUNT = { fallback: 0, parse: finite }

const applyProps = defineProps(ScrollBarRenderable, {
  orientation: { fallback: "vertical", parse: oneOf("vertical", "horizontal") },
  showArrows: {},
  trackOptions: {},
  scrollSize: AMOUNT,
  viewportSize: AMOUNT,
  scrollPosition: AMOUNT,
  onChange: HANDLER,
} satisfies PropTable<ScrollBarRenderable, ScrollBarProps>)

import type { OptimizedBuffer } from "../cells/optimized-buffer.js"
import { clamp } from "../clamp.js"
import type { ColorInput } from "../color/parse-color.js"
import type { MouseEvent } from "../scene/mouse-event.js"
import { defineProps, finite, HANDLER, oneOf, type PropTable, type WithDefaults } from "../scene/props.js"
import type { RenderContext } from "../scene/render-context.js"
import { Renderable } from "../scene/renderable.js"
import type { RenderableOptions } from "../scene/renderable-options.js"
import { drawTrack, type Orientation, thumbOf } from "./scroll-thumb.js"

interface ScrollBarProps {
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

export interface ScrollBarRenderable
  extends WithDefaults<ScrollBarProps, "orientation" | "scrollSize" | "viewportSize" | "scrollPosition"> {}

/** Shows which part of something is in view, and moves it when its thumb is dragged or its track is pressed. */
export class ScrollBarRenderable extends Renderable {
  /** @internal The element whose focus it shows. */
  controls: Renderable = this
  /** Where within the thumb the pointer holds it. */
  #grip = 0

  constructor(ctx: RenderContext, options: ScrollBarOptions = {}) {
    super(ctx, { [options.orientation === "horizontal" ? "height" : "width"]: 1, ...options })
    applyProps(this, options)
  }

  get #track(): number {
    return this.orientation === "vertical" ? this.height : this.width
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    const { orientation, trackOptions, controls, ctx } = this
    const look = { ...trackOptions, orientation, unicode: ctx.capabilities.unicode, focused: controls.focused }
    drawTrack(buffer, this.x, this.y, this.#track, this, look)
  }

  override onMouseEvent(event: MouseEvent): void {
    const last = this.scrollSize - this.viewportSize
    if ((event.type !== "down" && event.type !== "drag") || event.button !== 0 || last <= 0) return
    const at = this.orientation === "vertical" ? event.y - this.y : event.x - this.x
    const { start, length } = thumbOf(this, this.#track)
    if (event.type === "down") {
      const onThumb = at >= start && at < start + length
      this.#grip = onThumb ? at - start : length >> 1
      if (onThumb) return
    }
    const position = clamp(Math.round(((at - this.#grip) * last) / Math.max(1, this.#track - length)), 0, last)
    if (position === this.scrollPosition) return
    this.scrollPosition = position
    this.onChange?.(position)
  }
}

const AMOUNT = { fallback: 0, parse: finite }

const applyProps = defineProps(ScrollBarRenderable, {
  orientation: { fallback: "vertical", parse: oneOf("vertical", "horizontal") },
  trackOptions: {},
  scrollSize: AMOUNT,
  viewportSize: AMOUNT,
  scrollPosition: AMOUNT,
  onChange: HANDLER,
} satisfies PropTable<ScrollBarRenderable, ScrollBarProps>)

import { createBuffer, type OffscreenBuffer } from "../cells/cell-buffer.js"
import type { OptimizedBuffer } from "../cells/optimized-buffer.js"
import { laidOutBoxOf } from "../scene/tree/element-box.js"
import { defineProps, type PropTable, type WithDefaults } from "../scene/tree/props.js"
import type { RenderContext } from "../scene/tree/render-context.js"
import { Renderable } from "../scene/tree/renderable.js"
import type { RenderableOptions } from "../scene/tree/renderable-options.js"

interface FrameBufferProps {
  /** Lets what lies below show through cells that are empty or translucent. */
  respectAlpha?: boolean | undefined
}

export interface FrameBufferOptions extends RenderableOptions, FrameBufferProps {}

export interface FrameBufferRenderable extends WithDefaults<FrameBufferProps, "respectAlpha"> {}

/** A surface to draw on at any time. What is drawn stays, and shows in the next frame. */
export class FrameBufferRenderable extends Renderable {
  readonly #buffer: OffscreenBuffer
  /** Whether it has been drawn in since it was last painted. */
  #isStale = false

  constructor(ctx: RenderContext, options: FrameBufferOptions = {}) {
    super(ctx, options)
    const [width = 0, height = 0] = [options.width, options.height].map((size) =>
      typeof size === "number" ? Math.round(size) : 0,
    )
    this.#buffer = createBuffer(width, height)
    this.#buffer.onDraw = () => this.#noteDrawing()
    applyProps(this, options)
  }

  /** It has the element's size, and keeps what still fits when that changes. */
  get frameBuffer(): OptimizedBuffer {
    laidOutBoxOf(this)
    return this.#buffer
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    this.#isStale = false
    this.#buffer.respectAlpha = this.respectAlpha
    buffer.drawFrameBuffer(this.x, this.y, this.#buffer)
  }

  override willResize(width: number, height: number): void {
    this.#buffer.resize(width, height)
  }

  /** A picture is thousands of calls, so only the first since the last frame does any work. */
  #noteDrawing(): void {
    if (!this.#isStale) this.requestRender()
    this.#isStale = true
  }
}

const applyProps = defineProps(FrameBufferRenderable, {
  respectAlpha: { fallback: false },
} satisfies PropTable<FrameBufferRenderable, FrameBufferProps>)

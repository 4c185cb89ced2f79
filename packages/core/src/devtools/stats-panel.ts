import { sceneOf } from "../scene/scene.js"
import type { AttachPoint } from "../scene/tree/floating-options.js"
import { LAYERS } from "../scene/tree/layers.js"
import { oneOf } from "../scene/tree/props.js"
import type { RenderContext } from "../scene/tree/render-context.js"
import { heapUsed } from "../terminal/process/heap-used.js"
import { BoxRenderable } from "../widgets/box.js"
import { TextRenderable } from "../widgets/text.js"

export const DebugOverlayCorner = {
  topLeft: "left-top",
  topRight: "right-top",
  bottomLeft: "left-bottom",
  bottomRight: "right-bottom",
} as const satisfies Record<string, AttachPoint>
export type DebugOverlayCorner = (typeof DebugOverlayCorner)[keyof typeof DebugOverlayCorner]

export const checkCorner = oneOf(...Object.values(DebugOverlayCorner))

const LABELS = ["fps", "frame", "paints", "layouts", "heap"]
const WIDTH = 16

/** Figures of the frame before. They change only in frames that come anyway, so an idle app stays idle. */
export class StatsPanel extends BoxRenderable {
  readonly #text: TextRenderable
  /** When the frames of the last second began. */
  #starts: number[] = []
  #frameTime = 0
  #paints: number
  #layouts: number

  constructor(ctx: RenderContext, corner: DebugOverlayCorner) {
    super(ctx, {
      floating: {
        attachTo: "root",
        attachPoints: { element: corner, parent: corner },
        zIndex: LAYERS.stats,
        pointerCaptureMode: "passthrough",
      },
      border: true,
      paddingX: 1,
      backgroundColor: "default",
    })
    this.#paints = sceneOf(ctx).paintCount
    this.#layouts = sceneOf(ctx).layoutCount
    this.#text = new TextRenderable(ctx, { wrapMode: "none" })
    this.add(this.#text)
  }

  frameBegins(): void {
    const { clock } = this.ctx
    const scene = sceneOf(this.ctx)
    const now = clock.now()
    this.#starts = [...this.#starts.filter((start) => now - start < 1000), now]
    const figures = [
      `${this.#starts.length}`,
      `${this.#frameTime.toFixed(2)} ms`,
      `${scene.paintCount - this.#paints}`,
      `${scene.layoutCount - this.#layouts}`,
      `${(heapUsed() / 2 ** 20).toFixed(1)} MB`,
    ]
    // Rows of one width keep the panel's size, so that it causes no layout of its own.
    this.#text.content = LABELS.map((label, row) => label + figures[row]!.padStart(WIDTH - label.length)).join("\n")
    this.#paints = scene.paintCount
    this.#layouts = scene.layoutCount
  }

  frameEnded(): void {
    this.#frameTime = this.ctx.clock.now() - (this.#starts.at(-1) ?? this.ctx.clock.now())
  }
}

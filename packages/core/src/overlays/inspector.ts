import { BORDER_SIDES, BORDER_STYLES } from "../cells/border.js"
import type { OptimizedBuffer } from "../cells/optimized-buffer.js"
import type { RenderContext } from "../scene/render-context.js"
import { Renderable } from "../scene/renderable.js"
import { truncate } from "../text/truncate.js"
import { propLinesOf, treeLinesOf } from "./describe-element.js"
import { LAYERS } from "./layers.js"

const PANEL_WIDTH = 36
const SUBJECT_TINT = "#3b82f655"
const REPAINT_TINT = "#f59e0b30"

interface Span {
  readonly y: number
  readonly from: number
  readonly to: number
}

/** Lies over the app, and shows one element's place in the tree, its box and its props, and what was last repainted. */
export class Inspector extends Renderable {
  #subject: Renderable
  #repainted: Span[] = []

  constructor(ctx: RenderContext) {
    super(ctx, {
      id: "quoin-inspector",
      floating: { attachTo: "root", zIndex: LAYERS.inspector, pointerCaptureMode: "passthrough" },
      width: "100%",
      height: "100%",
    })
    this.#subject = ctx.currentFocusedRenderable ?? ctx.scene.root
  }

  inspect(element: Renderable): void {
    this.#subject = element
    // Damage from here would be taken for the app's.
    this.ctx.scene.requestFrame()
  }

  /** Call once the app's changes for a frame are in, and before any overlay's. */
  frameBegins(): void {
    const { scene } = this.ctx
    scene.settle()
    const { damage } = scene
    if (!damage.isEmpty) this.#repainted = []
    for (let y = damage.top; y < damage.bottom; y++) {
      if (damage.from[y]! < damage.to[y]!)
        this.#repainted.push({ y, from: damage.comparedFrom(y), to: damage.comparedTo(y) })
    }
    if (!this.#subject.sceneNode.isShown) this.#subject = scene.root
    this.requestRender()
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    const { x, y, width, height } = this.#subject
    for (const span of this.#repainted) buffer.fillRect(span.from, span.y, span.to - span.from, 1, REPAINT_TINT)
    buffer.fillRect(x, y, width, height, SUBJECT_TINT)
    if (this.ctx.capabilities.colorDepth === "none") {
      buffer.drawText("[", x - 1, y)
      buffer.drawText("]", x + width, y + height - 1)
    }
    const cells = this.#repainted.reduce((sum, { from, to }) => sum + to - from, 0)
    const summary = `repainted ${cells} cells in ${this.#repainted.length} rows`
    // The panel keeps to the side that the element is not on.
    const side = 2 * x + width > this.width ? "left" : "right"
    this.#drawPanel(buffer, side, [summary, "", ...treeLinesOf(this.#subject), "", ...propLinesOf(this.#subject)])
  }

  #drawPanel(buffer: OptimizedBuffer, side: "left" | "right", lines: readonly string[]): void {
    const width = Math.min(PANEL_WIDTH, this.width)
    const height = Math.min(lines.length + 2, this.height)
    const x = side === "left" ? 0 : this.width - width
    const characters = BORDER_STYLES[this.ctx.capabilities.unicode ? "single" : "ascii"]
    buffer.fillRect(x, 0, width, height, "default")
    buffer.drawBorder(x, 0, width, height, { characters, sides: BORDER_SIDES })
    buffer.drawText(" Inspector ", x + 2, 0)
    for (let row = 1; row < height - 1; row++) buffer.drawText(truncate(lines[row - 1]!, width - 4), x + 2, row)
  }
}

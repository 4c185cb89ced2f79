import { BORDER_SIDES, BORDER_STYLES } from "../cells/border.js"
import type { OptimizedBuffer } from "../cells/optimized-buffer.js"
import { RGBA } from "../color/rgba.js"
import { sceneOf } from "../scene/scene.js"
import { LAYERS } from "../scene/tree/layers.js"
import type { RenderContext } from "../scene/tree/render-context.js"
import { Renderable } from "../scene/tree/renderable.js"
import { truncate } from "../text/truncate.js"
import { TextRenderable } from "../widgets/text.js"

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
    sceneOf(this.ctx).requestFrame()
  }

  /** Call once the app's changes for a frame are in, and before any overlay's. */
  frameBegins(): void {
    const scene = sceneOf(this.ctx)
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

/** The siblings listed on each side of the element, and twice that for its children. */
const NEIGHBOURS = 2

function labelOf(element: Renderable): string {
  const kind = element.constructor.name.replace(/Renderable.*/, "") || "Element"
  const id = element.givenId ? ` #${element.givenId}` : ""
  return `${kind}${id}${element instanceof TextRenderable ? ` ${JSON.stringify(element.plainText.slice(0, 40))}` : ""}`
}

/** One level deep, as a value may be huge or hold itself. */
function textOf(value: unknown, isInner = false): string {
  if (value instanceof RGBA) return value.toString()
  if (typeof value === "function") return "fn"
  if (typeof value !== "object" || value === null) return String(value)
  if (Array.isArray(value)) return `[${value.length}]`
  return isInner
    ? "{}"
    : Object.entries(value)
        .map(([name, inner]) => `${name} ${textOf(inner, true)}`)
        .join(", ")
}

/** The tree around an element: its ancestors, its nearest siblings and its first children. */
function treeLinesOf(element: Renderable): string[] {
  const { sceneNode: node } = element
  const ancestors = node.eventPath.slice(1, 5).reverse()
  const line = (other: Renderable, depth: number): string =>
    `${other === element ? ">" : " "} ${" ".repeat(depth)}${labelOf(other)}`
  const all = node.parent?.children ?? [node]
  const at = all.indexOf(node)
  const siblings = all
    .slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS + 1)
    .filter(({ owner }) => !owner.givenId?.startsWith("quoin-"))
  const children = node.children.slice(0, 2 * NEIGHBOURS).map(({ owner }) => line(owner, ancestors.length + 1))
  return [
    ...ancestors.map(line),
    ...siblings.flatMap(({ owner }) => [line(owner, ancestors.length), ...(owner === element ? children : [])]),
  ]
}

/** Its box, and the props that were set. */
function propLinesOf(element: Renderable): string[] {
  const { screenX, screenY, width, height } = element.sceneNode
  const props = Object.entries(element.propValues ?? {}).filter(([, value]) => value !== undefined)
  return [`${width}x${height} at ${screenX},${screenY}`, ...props.map(([name, value]) => `${name}: ${textOf(value)}`)]
}

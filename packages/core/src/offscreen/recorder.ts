import { CellBuffer } from "../cells/cell-buffer.js"
import type { BorderDrawing, OptimizedBuffer } from "../cells/optimized-buffer.js"
import { captureScreen } from "../cells/screen-capture.js"
import { type ColorInput, parseColor } from "../color/parse-color.js"
import { RGBA } from "../color/rgba.js"
import type { CellBox, Size } from "../layout/layout-style.js"
import { drawElement } from "../scene/paint/painter.js"
import { sceneOf } from "../scene/scene.js"
import type { RenderContext } from "../scene/tree/render-context.js"
import type { SceneNode } from "../scene/tree/scene-node.js"
import { graphemeEnd } from "../text/graphemes.js"
import { expandTabs, stringWidth } from "../text/width.js"
import type { Drawing, RenderCommand } from "./render-command.js"

const FAR = 2 ** 30
const EVERYWHERE: CellBox = { x: -FAR, y: -FAR, width: 2 * FAR, height: 2 * FAR }

function intersect(a: CellBox, b: CellBox): CellBox {
  const x = Math.max(a.x, b.x)
  const y = Math.max(a.y, b.y)
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x)
  return { x, y, width, height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y) }
}

const areaOf = ({ width, height }: CellBox): number => width * height

/** The drawing interface as a list of commands, for back ends other than a terminal. */
class Recorder implements OptimizedBuffer {
  readonly width: number
  readonly height: number
  readonly commands: RenderCommand[] = []
  /** Whose commands come now. */
  source = { id: "", opacity: 1 }
  readonly #culls: boolean
  /** What is not culled. */
  #view: CellBox
  /** What an element has confined its own drawing to. It becomes a clip only for a command that sticks out. */
  #bounds = EVERYWHERE

  constructor({ width, height }: Size, culls: boolean) {
    this.width = width
    this.height = height
    this.#culls = culls
    this.#view = culls ? { x: 0, y: 0, width, height } : EVERYWHERE
  }

  reaches(box: CellBox): boolean {
    return areaOf(intersect(box, this.#view)) > 0
  }

  /** Puts the commands that `draw` gives, if any, between a clip and its end. */
  clipped(box: CellBox, draw: () => void): void {
    const { source, commands } = this
    const view = this.#view
    const start = commands.push({ type: "clip", ...source, box })
    if (this.#culls) this.#view = intersect(view, box)
    draw()
    this.#view = view
    if (commands.length === start) commands.pop()
    else commands.push({ type: "clip-end", ...source, box })
  }

  add(drawing: Drawing, box: CellBox): void {
    const shown = intersect(box, this.#bounds)
    if (!this.reaches(shown)) return
    const push = (): void => void this.commands.push({ ...drawing, ...this.source, box })
    if (areaOf(shown) < areaOf(box)) this.clipped(shown, push)
    else push()
  }

  withinRect(x: number, y: number, width: number, height: number, draw: (top: number, bottom: number) => void): void {
    const outer = this.#bounds
    this.#bounds = intersect(outer, { x, y, width, height })
    const rows = intersect(this.#bounds, this.#view)
    draw(rows.y, rows.y + rows.height)
    this.#bounds = outer
  }

  drawText(
    given: string,
    x: number,
    y: number,
    fg?: ColorInput,
    bg?: ColorInput,
    attributes = 0,
    link?: string,
  ): number {
    const text = expandTabs(given, 0).replace(/\p{Cc}/gu, "")
    const box = { x: Math.floor(x), y: Math.floor(y), width: stringWidth(text), height: 1 }
    const colors = { fg: parseColor(fg ?? RGBA.default), bg: parseColor(bg ?? RGBA.transparent) }
    this.add({ type: "text", text, ...colors, attributes, link }, box)
    return box.x + box.width
  }

  setCell(x: number, y: number, char: string, fg?: ColorInput, bg?: ColorInput, attributes?: number): void {
    this.setCellWithAlphaBlending(x, y, char, fg, bg ?? RGBA.default, attributes)
  }

  setCellWithAlphaBlending(
    x: number,
    y: number,
    char: string,
    fg?: ColorInput,
    bg?: ColorInput,
    attributes?: number,
  ): void {
    this.drawText(char.slice(0, graphemeEnd(char, 0)) || " ", x, y, fg, bg, attributes)
  }

  fillRect(x: number, y: number, width: number, height: number, given: ColorInput): void {
    const color = parseColor(given)
    if (color.a > 0) this.add({ type: "rectangle", color }, { x, y, width, height })
  }

  drawBorder(x: number, y: number, width: number, height: number, { color, sides, characters }: BorderDrawing): void {
    this.add({ type: "border", color: parseColor(color ?? RGBA.default), sides, characters }, { x, y, width, height })
  }

  drawFrameBuffer(
    x: number,
    y: number,
    source: OptimizedBuffer,
    left = 0,
    top = 0,
    width = source.width,
    height = source.height,
  ): void {
    if (!(source instanceof CellBuffer))
      throw new TypeError("drawFrameBuffer takes a FrameBufferRenderable's frameBuffer.")
    const rows = captureScreen(source.grid, undefined).cells.slice(top, top + height)
    const cells = rows.map((row) => row.slice(left, left + width))
    this.add({ type: "image", cells }, { x, y, width: cells[0]?.length ?? 0, height: cells.length })
  }

  clear(color: ColorInput = RGBA.default): void {
    const { x, y, width, height } = intersect(this.#bounds, this.#view)
    this.fillRect(x, y, width, height, color)
  }
}

/** What a screen shows now, as commands. It keeps the order and the clipping of painting, and leaves the damage alone. */
export function recordScene(context: RenderContext, culls: boolean): RenderCommand[] {
  const recorder = new Recorder(context, culls)
  sceneOf(context).settle()
  for (const { node, opacity } of sceneOf(context).layers) record(recorder, node, node.offsetX, node.offsetY, opacity)
  return recorder.commands
}

function record(recorder: Recorder, node: SceneNode, x: number, y: number, outerOpacity: number): void {
  const { owner, width, height, border, extent } = node
  const opacity = outerOpacity * node.opacity
  const reach = {
    x: x + extent.left,
    y: y + extent.top,
    width: extent.right - extent.left,
    height: extent.bottom - extent.top,
  }
  if (opacity === 0 || !recorder.reaches(reach)) return
  recorder.source = { id: owner.id, opacity }
  recorder.withinRect(x, y, width, height, () => drawElement(node, recorder, x, y, 0))
  if (owner.custom !== undefined) recorder.add({ type: "custom", data: owner.custom }, { x, y, width, height })

  const recordChildren = (): void => {
    for (const child of node.childIndex.within(-FAR, -FAR, FAR, FAR))
      record(recorder, child, x + child.offsetX, y + child.offsetY, opacity)
  }
  const inner = {
    x: x + border.left,
    y: y + border.top,
    width: width - border.left - border.right,
    height: height - border.top - border.bottom,
  }
  if (node.clips) recorder.clipped(inner, recordChildren)
  else recordChildren()
}

import { runCallback } from "../../base/error-sink.js"
import { type Canvas, CellBuffer } from "../../cells/cell-buffer.js"
import { CellGrid } from "../../cells/cell-grid.js"
import type { Damage } from "../../cells/damage.js"
import type { OptimizedBuffer } from "../../cells/optimized-buffer.js"
import type { SceneNode } from "../tree/scene-node.js"

/** Walks the parts of a tree that touch the damage, back to front, and has each renderable paint itself. */
export class Painter {
  /** How many elements it has painted. */
  count = 0
  readonly #canvas: Canvas
  readonly #damage: Damage
  readonly #deltaTime: number

  constructor(canvas: Canvas, damage: Damage, deltaTime: number) {
    this.#canvas = canvas
    this.#damage = damage
    this.#deltaTime = deltaTime
  }

  /** Paints the root or a floating element. */
  paintLayer(node: SceneNode, opacity: number): void {
    const { left, top, right, bottom, width } = this.#damage
    this.#paint(node, node.offsetX, node.offsetY, Math.max(0, left), top, Math.min(width, right), bottom, opacity)
  }

  /** The clip travels as four numbers, so that the walk allocates nothing. */
  #paint(
    node: SceneNode,
    x: number,
    y: number,
    left: number,
    top: number,
    right: number,
    bottom: number,
    outerOpacity: number,
  ): void {
    const opacity = outerOpacity * node.opacity
    if (opacity === 0) return
    const ownLeft = Math.max(x, left)
    const ownTop = Math.max(y, top)
    const ownRight = Math.min(x + node.paintWidth, right)
    const ownBottom = Math.min(y + node.paintHeight, bottom)
    if (ownLeft < ownRight && this.#damage.intersects(ownLeft, ownTop, ownRight, ownBottom)) {
      this.#canvas.clip(ownLeft, ownTop, ownRight, ownBottom)
      this.#canvas.opacity = opacity
      paintElement(node, this.#canvas, x, y, this.#deltaTime)
      this.count++
    }
    if (!node.first) return
    const { border, clipsX, clipsY } = node
    this.#paintChildren(
      node,
      x,
      y,
      clipsX ? Math.max(left, x + border.left) : left,
      clipsY ? Math.max(top, y + border.top) : top,
      clipsX ? Math.min(right, x + node.width - border.right) : right,
      clipsY ? Math.min(bottom, y + node.height - border.bottom) : bottom,
      opacity,
    )
  }

  #paintChildren(
    node: SceneNode,
    x: number,
    y: number,
    left: number,
    top: number,
    right: number,
    bottom: number,
    opacity: number,
  ): void {
    if (left >= right || top >= bottom) return
    for (const child of node.childIndex.within(left - x, top - y, right - x, bottom - y)) {
      const childX = x + child.offsetX
      const childY = y + child.offsetY
      if (child.first) {
        const { extent } = child
        if (
          !this.#damage.intersects(
            childX + extent.left,
            childY + extent.top,
            childX + extent.right,
            childY + extent.bottom,
          )
        )
          continue
      }
      this.#paint(child, childX, childY, left, top, right, bottom, opacity)
    }
  }
}

/** Has one element draw itself with its corner at a cell. */
export function drawElement(node: SceneNode, buffer: OptimizedBuffer, x: number, y: number, deltaTime: number): void {
  const { owner } = node
  node.isPainting = true
  node.paintX = x
  node.paintY = y
  if (node.hasPaintOptions) owner.renderBefore?.(buffer, deltaTime)
  // The closure would cost every element of every frame.
  if (node.errorOwner) runCallback(node.errorOwner, "render", () => owner.renderSelf(buffer, deltaTime))
  else owner.renderSelf(buffer, deltaTime)
  if (node.hasPaintOptions) owner.renderAfter?.(buffer, deltaTime)
  node.isPainting = false
}

/** The same, by way of its own buffer if it has one. */
function paintElement(node: SceneNode, buffer: OptimizedBuffer, x: number, y: number, deltaTime: number): void {
  if (!(node.hasPaintOptions && node.owner.buffered)) {
    drawElement(node, buffer, x, y, deltaTime)
    return
  }
  const cache = node.cache ?? new CellBuffer(new CellGrid(node.width, node.height, true))
  if (cache !== node.cache) {
    node.cache = cache
    drawElement(node, cache, 0, 0, deltaTime)
  }
  buffer.drawFrameBuffer(x, y, cache)
}

import { CellBuffer } from "../cells/cell-buffer.js"
import { CellGrid } from "../cells/cell-grid.js"
import type { OptimizedBuffer } from "../cells/optimized-buffer.js"
import type { SceneNode } from "./scene-node.js"

/** Has one element draw itself with its corner at a cell. */
export function drawElement(node: SceneNode, buffer: OptimizedBuffer, x: number, y: number, deltaTime: number): void {
  const { owner } = node
  node.isPainting = true
  node.paintX = x
  node.paintY = y
  if (node.hasPaintOptions) owner.renderBefore?.(buffer, deltaTime)
  owner.renderSelf(buffer, deltaTime)
  if (node.hasPaintOptions) owner.renderAfter?.(buffer, deltaTime)
  node.isPainting = false
}

/** The same, by way of its own buffer if it has one. */
export function paintElement(node: SceneNode, buffer: OptimizedBuffer, x: number, y: number, deltaTime: number): void {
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

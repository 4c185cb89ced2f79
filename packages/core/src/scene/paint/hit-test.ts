import type { SceneNode } from "../tree/scene-node.js"

/** The topmost node at a cell, given from `node`'s corner. It follows the order and the clipping of painting. */
export function hitTest(node: SceneNode, x: number, y: number): SceneNode | undefined {
  const { width, height, border } = node
  const isClipped =
    (node.clipsX && (x < border.left || x >= width - border.right)) ||
    (node.clipsY && (y < border.top || y >= height - border.bottom))
  if (node.first && !isClipped) {
    for (const child of node.childIndex.within(x, y, x + 1, y + 1).toReversed()) {
      const hit = child.transition?.ignoresMouse ? undefined : hitTest(child, x - child.offsetX, y - child.offsetY)
      if (hit) return hit
    }
  }
  return x >= 0 && y >= 0 && x < width && y < height ? node : undefined
}

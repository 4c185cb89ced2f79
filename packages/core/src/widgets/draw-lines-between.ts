import { type BorderCharacters, JUNCTIONS } from "../cells/border.js"
import type { OptimizedBuffer } from "../cells/optimized-buffer.js"
import type { ColorInput } from "../color/parse-color.js"
import { isRow } from "../layout/layout-style.js"
import type { SceneNode } from "../scene/scene-node.js"

/** The middle of each gap between children that are in the flow. Children that wrap have no gaps in common. */
function linesOf({ children, style }: SceneNode): number[] {
  if (style.flexWrap?.startsWith("wrap")) return []
  const spans = children
    .filter((child) => child.visible && !child.isIsland && child.style.position !== "absolute")
    .map(({ left, top, width, height }) =>
      isRow(style) ? { start: left, end: left + width } : { start: top, end: top + height },
    )
    .sort((a, b) => a.start - b.start)
  return spans.slice(1).flatMap(({ start }, index) => {
    const { end } = spans[index]!
    return start > end ? [(end + start - 1) >> 1] : []
  })
}

/** Draws a line between each two children of a node that is being painted, from one side of it to the other. */
export function drawLinesBetween(
  buffer: OptimizedBuffer,
  node: SceneNode,
  { horizontal, vertical }: BorderCharacters,
  color: ColorInput | undefined,
): void {
  const { paintX: x, paintY: y, width, height, border } = node
  const [top = horizontal, bottom = horizontal, left = vertical, right = vertical] = JUNCTIONS[horizontal] ?? ""
  for (const at of linesOf(node)) {
    if (isRow(node.style)) {
      if (at >= width - border.right) return
      for (let row = border.top; row < height - border.bottom; row++) buffer.drawText(vertical, x + at, y + row, color)
      if (border.top) buffer.drawText(top, x + at, y, color)
      if (border.bottom) buffer.drawText(bottom, x + at, y + height - 1, color)
    } else {
      if (at >= height - border.bottom) return
      buffer.drawText(horizontal.repeat(width), x, y + at, color)
      if (border.left) buffer.drawText(left, x, y + at, color)
      if (border.right) buffer.drawText(right, x + width - 1, y + at, color)
    }
  }
}

import type { CellBox, Renderable } from "@quoin/core"
import { nodeOf } from "@quoin/core/internal"

/** An element's box within its padding: on the screen, or while it paints, in the buffer that it was handed. */
export function contentBox(element: Renderable): CellBox {
  const { x, y } = element
  const { insets, contentSize } = nodeOf(element)
  return { x: x + insets.left, y: y + insets.top, ...contentSize }
}

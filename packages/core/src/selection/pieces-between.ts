import type { SceneNode } from "../scene/scene-node.js"
import { comesBefore, nextNode, nodeAfter } from "../scene/tree-order.js"
import { isSelectableText } from "./selectable-text.js"
import type { Piece } from "./selection.js"

/** All the selectable text from one piece to another, both included, in the order of the tree. */
export function piecesBetween(a: Piece, b: Piece, scope: SceneNode): Piece[] {
  if (a.element === b.element) {
    const piece = { element: a.element, start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) }
    return piece.start < piece.end ? [piece] : []
  }
  const [first, last] = comesBefore(a.element.sceneNode, b.element.sceneNode) ? [a, b] : [b, a]
  const pieces: Piece[] = []
  for (let node: SceneNode | undefined = first.element.sceneNode; node; ) {
    const element: SceneNode["owner"] = node.owner
    const isLeftOut: boolean = !node.visible || node.isIsland || element.selectable === false
    if (!isLeftOut && isSelectableText(element)) {
      const start = element === first.element ? first.start : 0
      pieces.push({ element, start, end: element === last.element ? last.end : element.plainText.length })
    }
    if (node.contains(last.element.sceneNode) && (isLeftOut || element === last.element)) break
    node = isLeftOut ? nodeAfter(node, scope) : nextNode(node, scope)
  }
  return pieces
}

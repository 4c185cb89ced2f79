import type { SceneNode } from "./scene-node.js"

/** The first node after `node` and all that lies below it, in document order, within `scope`. */
export function nodeAfter(node: SceneNode, scope: SceneNode): SceneNode | undefined {
  for (let at: SceneNode | undefined = node; at && at !== scope; at = at.parent) if (at.next) return at.next
  return undefined
}

/** The next node in document order. Hidden subtrees are stepped over. */
export function nextNode(node: SceneNode, scope: SceneNode): SceneNode | undefined {
  return (node.visible ? node.first : undefined) ?? nodeAfter(node, scope)
}

/** The last node of a subtree in document order. */
export function lastNode(node: SceneNode): SceneNode {
  return node.visible && node.last ? lastNode(node.last) : node
}

export function previousNode(node: SceneNode, scope: SceneNode): SceneNode | undefined {
  if (node === scope) return undefined
  return node.previous ? lastNode(node.previous) : node.parent
}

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

/** Whether one node precedes another in document order, where neither holds the other. */
export function comesBefore(a: SceneNode, b: SceneNode): boolean {
  let branch = a
  while (branch.parent && !branch.parent.contains(b)) branch = branch.parent
  // Looking both ways at once takes as long as the two are apart, however many siblings they have.
  for (let { next, previous } = branch; next && previous; next = next.next, previous = previous.previous) {
    if (next.contains(b) || previous.contains(b)) return next.contains(b)
    if (!next.next || !previous.previous) return next.next !== undefined
  }
  return branch.next !== undefined
}

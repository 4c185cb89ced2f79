import type { Renderable } from "./renderable.js"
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

type Step = (node: SceneNode, scope: SceneNode) => SceneNode | undefined

/** The first tab stop from `start` on, itself included. */
export function findTabStop(start: SceneNode | undefined, step: Step, scope: SceneNode): SceneNode | undefined {
  let node = start
  while (node && !isTabStop(node)) node = step(node, scope)
  return node
}

/** The first element below `node` that Tab would stop at. */
export function firstTabStopWithin(node: SceneNode): SceneNode | undefined {
  return findTabStop(node.first, nextNode, node)
}

/** Whether Tab, or Shift+Tab, would go from the focused element to another within `element`. */
export function hasTabStopAhead(element: Renderable, direction: 1 | -1): boolean {
  const from = element.ctx.scene.focus.current
  if (!from || !element.contains(from)) return false
  const step = direction > 0 ? nextNode : previousNode
  return findTabStop(step(from.sceneNode, element.sceneNode), step, element.sceneNode) !== undefined
}

/** Whether Tab would stop at this very element. */
export function isTabStop(node: SceneNode): boolean {
  return node.owner.isTabStop && node.isShown
}

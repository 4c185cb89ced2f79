import type { Fiber } from "react-reconciler"

interface Hook {
  readonly memoizedState: unknown
  readonly next: Hook | null
}

/**
 * The wanted ones among the elements and the states of hooks below a fiber, parents first. A hook has no element to
 * show where it stands, so only React's own tree can order the two kinds.
 */
export function inTreeOrder<Item>(root: Fiber, wanted: (candidate: unknown) => candidate is Item): Item[] {
  const found: Item[] = []
  const waiting = [root]
  for (let fiber = waiting.pop(); fiber; fiber = waiting.pop()) {
    if (wanted(fiber.stateNode)) found.push(fiber.stateNode)
    for (let hook: Hook | null = fiber.stateNode ? null : fiber.memoizedState; hook; hook = hook.next) {
      if (wanted(hook.memoizedState)) found.push(hook.memoizedState)
    }
    if (fiber.sibling) waiting.push(fiber.sibling)
    if (fiber.child) waiting.push(fiber.child)
  }
  return found
}

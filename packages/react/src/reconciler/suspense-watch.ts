import { Component, type ReactNode, Suspense } from "react"
import type { Fiber } from "react-reconciler"
import { commits } from "./host-config.js"

/** Tells whether a Suspense boundary among its children shows its fallback, which only React's own tree knows. */
export class SuspenseWatch extends Component<{ children?: ReactNode }> {
  /** While one does, gives a promise for the next commit. */
  pending(): Promise<void> | undefined {
    // A component has two fibers that take turns, and only the root says which is the current one.
    let top = (this as unknown as { _reactInternals: Fiber })._reactInternals
    while (top.return) top = top.return
    const own = findFiber(top.stateNode?.current, (fiber) => fiber.stateNode === this)
    const isSuspended = findFiber(own?.child, (fiber) => fiber.elementType === Suspense && fiber.memoizedState !== null)
    return isSuspended && new Promise((resolve) => void commits.once("commit", resolve))
  }

  override render(): ReactNode {
    return this.props.children
  }
}

/** Searches a fiber, its later siblings and all below them. */
function findFiber(first: Fiber | null | undefined, isWanted: (fiber: Fiber) => boolean): Fiber | undefined {
  const waiting = first ? [first] : []
  for (let fiber = waiting.pop(); fiber; fiber = waiting.pop()) {
    if (isWanted(fiber)) return fiber
    if (fiber.sibling) waiting.push(fiber.sibling)
    if (fiber.child) waiting.push(fiber.child)
  }
  return undefined
}

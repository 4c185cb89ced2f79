import { Component, type ReactNode, useInsertionEffect } from "react"
import type { Fiber } from "react-reconciler"

interface Props {
  onError(error: unknown): void
  children: ReactNode
}

/** A component's effects form a ring. */
interface Effect {
  readonly inst: { destroy: unknown }
  readonly next: Effect
}

/**
 * Catches what clean-ups throw as it is removed with its children. An error boundary cannot: React gives such an error
 * to the nearest one that stays, which then drops all that it holds. So they are wrapped where React keeps them.
 */
export class CleanUpGuard extends Component<Props> {
  declare readonly _reactInternals: Fiber

  override render(): ReactNode {
    return <BeforeRemoval run={this.#guardAll}>{this.props.children}</BeforeRemoval>
  }

  readonly #guardAll = (): void => {
    // React has two trees, and either may be the one that shows.
    const below = new Set([this._reactInternals.child, this._reactInternals.alternate?.child])
    for (const fiber of below) {
      if (!fiber) continue
      below.add(fiber.sibling)
      if (fiber.stateNode instanceof CleanUpGuard) continue
      below.add(fiber.child)
      guardCleanUps(fiber, this.props.onError)
    }
  }
}

/** Only an insertion effect ends at a removal alone, hidden or not, and before any effect of the children. */
function BeforeRemoval({ run, children }: { run(): void; children: ReactNode }): ReactNode {
  useInsertionEffect(() => run, [run])
  return children
}

function guardCleanUps(fiber: Fiber, onError: Props["onError"]): void {
  const guard = (holder: object, key: string): void => {
    const cleanUp: unknown = Reflect.get(holder, key)
    if (typeof cleanUp !== "function") return
    Reflect.set(holder, key, function (this: unknown, ...args: unknown[]): void {
      try {
        cleanUp.apply(this, args)
      } catch (error) {
        onError(error)
      }
    })
  }
  guard(fiber, "ref")
  guard(fiber, "refCleanup")
  if (fiber.stateNode instanceof Component) guard(fiber.stateNode, "componentWillUnmount")
  const last = (fiber.updateQueue as { lastEffect?: Effect | null } | null)?.lastEffect
  for (let effect = last?.next; effect; effect = effect === last ? undefined : effect.next)
    guard(effect.inst, "destroy")
}

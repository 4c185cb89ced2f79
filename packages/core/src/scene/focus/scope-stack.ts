import type { Renderable } from "../tree/renderable.js"
import type { SceneNode } from "../tree/scene-node.js"

/** A subtree that keeps the focus in itself. */
export interface OpenScope {
  readonly node: SceneNode
  /** Who gets the focus when it closes. */
  returnTo: Renderable | null
  /** Who had the focus in it last. */
  lastFocused: Renderable | null
}

/** Which modal scope counts. A scope is open while it is wanted and its element shows. */
export class ScopeStack {
  /** Each wish has its own entry, as two may name one element. */
  readonly #wanted = new Map<{ readonly node: SceneNode }, OpenScope | undefined>()
  readonly #open: OpenScope[] = []

  get top(): OpenScope | undefined {
    return this.#open.at(-1)
  }

  get bottom(): OpenScope | undefined {
    return this.#open[0]
  }

  get isEmpty(): boolean {
    return this.#wanted.size === 0 && this.#open.length === 0
  }

  /** Returns the undo. Neither has an effect before the next {@link closeGone} and {@link openNew}. */
  want(node: SceneNode): () => void {
    const wish = { node }
    this.#wanted.set(wish, undefined)
    return () => void this.#wanted.delete(wish)
  }

  /** Closes the scopes that are no longer wanted or shown. If the top one is among them, returns that. */
  closeGone(): OpenScope | undefined {
    for (const wish of this.#wanted.keys()) {
      if (wish.node.owner.isDestroyed) this.#wanted.delete(wish)
      else if (!wish.node.isShown) this.#wanted.set(wish, undefined)
    }
    const staying = new Set(this.#wanted.values())
    const { top } = this
    for (const scope of this.#open.filter((open) => !staying.has(open))) {
      this.#open.splice(this.#open.indexOf(scope), 1)
      // Whoever would return into it goes where it would have gone.
      for (const other of this.#open) {
        const origin = other.returnTo
        if (origin && (origin === scope.lastFocused || scope.node.contains(origin.sceneNode)))
          other.returnTo = scope.returnTo
      }
    }
    return top === this.top ? undefined : top
  }

  /** Opens the scopes that have begun to show. Each returns to the first of `origins` that is not in it. */
  openNew(origins: readonly (Renderable | null)[]): void {
    for (const [wish, open] of this.#wanted) {
      const { node } = wish
      if (open || !node.isShown) continue
      const inner = this.#open.findIndex((other) => node.contains(other.node))
      const candidates = inner < 0 ? origins : [this.#open[inner]!.returnTo]
      const returnTo = candidates.find((origin) => !node.contains(origin?.sceneNode)) ?? null
      const scope = { node, returnTo, lastFocused: null }
      this.#open.splice(inner < 0 ? this.#open.length : inner, 0, scope)
      this.#wanted.set(wish, scope)
    }
  }
}

import type { CliRenderer, Renderable } from "@quoin/core"

const watchesByElement = new WeakMap<Renderable, Set<FocusWatch>>()
const followed = new WeakSet<CliRenderer>()

function pathTo(focused: Renderable | null): Renderable[] {
  const path: Renderable[] = []
  for (let element = focused; element; element = element.parent) path.push(element)
  return path
}

/** Tells only the elements that the focus has left or entered, so that a move costs the same among any number. */
function follow(renderer: CliRenderer): void {
  if (followed.has(renderer)) return
  followed.add(renderer)
  let path = pathTo(renderer.currentFocusedRenderable)
  renderer.on("focus_change", () => {
    const before = path
    path = pathTo(renderer.currentFocusedRenderable)
    for (const element of new Set([...before, ...path]))
      for (const watch of watchesByElement.get(element) ?? []) watch.listener?.()
  })
}

/** A store that reports when the focus may have moved to, from or within one element. */
export class FocusWatch {
  listener: (() => void) | undefined
  readonly #renderer: CliRenderer
  #element: Renderable | undefined

  constructor(renderer: CliRenderer) {
    this.#renderer = renderer
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listener = listener
    return () => {
      this.listener = undefined
    }
  }

  /** Watches an element in place of the last. It stays on one that is unmounted, which has yet to lose the focus. */
  turnTo(element: Renderable): void {
    if (element === this.#element) return
    follow(this.#renderer)
    if (this.#element) watchesByElement.get(this.#element)?.delete(this)
    watchesByElement.set(element, (watchesByElement.get(element) ?? new Set<FocusWatch>()).add(this))
    this.#element = element
    this.listener?.()
  }
}

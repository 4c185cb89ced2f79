import { Emitter } from "../emitter.js"
import type { Renderable } from "./renderable.js"
import type { SceneNode } from "./scene-node.js"
import { lastNode, nextNode, previousNode } from "./tree-order.js"

type Step = (node: SceneNode, scope: SceneNode) => SceneNode | undefined

/** The first tab stop from `start` on, itself included. */
function findTabStop(start: SceneNode | undefined, step: Step, scope: SceneNode): SceneNode | undefined {
  let node = start
  while (node && !(node.owner.isTabStop && node.isShown)) node = step(node, scope)
  return node
}

/** The first element below `node` that Tab would stop at. */
export function firstTabStopWithin(node: SceneNode): SceneNode | undefined {
  return findTabStop(node.first, nextNode, node)
}

/** Which element has the keyboard. Tab order is the order of the tree. */
export class Focus extends Emitter<{ change: [] }> {
  current: Renderable | null = null
  readonly #root: SceneNode
  /**
   * The node just before where the focus was, once the focused element is gone. A neighbour is picked only when the
   * tree has settled, so that an element that replaces it is found, and none gets the focus only in passing.
   */
  #lostAfter: SceneNode | undefined

  constructor(root: SceneNode) {
    super()
    this.#root = root
  }

  moveTo(target: Renderable | null): void {
    const previous = this.current
    this.#lostAfter = undefined
    if (target === previous) return
    this.current = target
    previous?.focusChanged(false)
    // A blur handler may have sent the focus elsewhere.
    if (this.current === target) target?.focusChanged(true)
    this.emit("change")
  }

  /** Goes to the next or the previous tab stop, around the ends. Returns whether there was one. */
  step(direction: 1 | -1): boolean {
    const scope = this.#root
    const step = direction > 0 ? nextNode : previousNode
    const from = this.current?.node
    const stop =
      findTabStop(from && step(from, scope), step, scope) ??
      findTabStop(direction > 0 ? scope : lastNode(scope), step, scope)
    stop?.owner.focus()
    return stop !== undefined
  }

  /** Call before a subtree leaves the scene or hides, or before a node stops being focusable. */
  willLose(node: SceneNode, withDescendants = true): void {
    const holder = this.current?.node ?? this.#lostAfter
    if (!holder || !(withDescendants ? node.contains(holder) : node === this.current?.node)) return
    this.moveTo(null)
    if (!this.current) this.#lostAfter = previousNode(node, this.#root)
  }

  /** Hands a lost focus to the nearest tab stop: the one after it, or else the one before. */
  settle(): void {
    const anchor = this.#lostAfter
    if (!anchor) return
    this.#lostAfter = undefined
    const scope = this.#root
    const stop = findTabStop(nextNode(anchor, scope), nextNode, scope) ?? findTabStop(anchor, previousNode, scope)
    stop?.owner.focus()
  }
}

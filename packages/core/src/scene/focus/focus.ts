import { Emitter } from "../../base/emitter.js"
import { runCallback } from "../../base/error-sink.js"
import type { Renderable } from "../tree/renderable.js"
import type { SceneNode } from "../tree/scene-node.js"
import { findTabStop, firstTabStopWithin, lastNode, nextNode, previousNode } from "../tree/tree-order.js"
import { type OpenScope, ScopeStack } from "./scope-stack.js"

function tellOfFocus(element: Renderable | null, focused: boolean): void {
  if (element) runCallback(element.sceneNode.errorOwner, "event", () => element.focusChanged(focused))
}

/** Which element has the keyboard. Tab order is the order of the tree. */
export class Focus extends Emitter<{ change: []; scope: [] }> {
  current: Renderable | null = null
  readonly #root: SceneNode
  /**
   * The node just before where the focus was, once the focused element is gone. A neighbour is picked only when the
   * tree has settled, so that an element that replaces it is found, and none gets the focus only in passing.
   */
  #lostAfter: SceneNode | undefined
  readonly #scopes = new ScopeStack()
  /** Who had the focus before. Something in a dialog may take the focus before the dialog's scope opens. */
  #previous: Renderable | null = null
  /** Whom a closed scope could not give the focus back to, as it was hidden just then. */
  #owed: Renderable | undefined

  constructor(root: SceneNode) {
    super()
    this.#root = root
  }

  /** The modal scope that counts. */
  get scope(): SceneNode | undefined {
    return this.#scopes.top?.node
  }

  /** While a modal scope is open: who had the focus before any was, or else what holds the first. */
  get outside(): Renderable | undefined {
    const { bottom } = this.#scopes
    return bottom?.returnTo?.sceneNode.isShown ? bottom.returnTo : bottom?.node.parent?.owner
  }

  /** Whether no modal scope keeps the focus from an element. */
  allows(element: Renderable): boolean {
    return this.scope?.contains(element.sceneNode) ?? true
  }

  /** Makes a node a modal scope. Returns the undo. */
  trap(node: SceneNode): () => void {
    const withdraw = this.#scopes.want(node)
    this.#updateScopes()
    return () => {
      withdraw()
      this.#updateScopes()
    }
  }

  moveTo(target: Renderable | null): void {
    const previous = this.current
    const wasLost = this.#lostAfter !== undefined
    this.#lostAfter = undefined
    if (target === previous) return
    this.current = target
    if (!wasLost) this.#previous = previous
    if (target) this.#owed = undefined
    const { top } = this.#scopes
    if (top && target && this.allows(target)) top.lastFocused = target
    tellOfFocus(previous, false)
    // A blur handler may have sent the focus elsewhere.
    if (this.current === target) tellOfFocus(target, true)
    this.emit("change")
  }

  /** Goes to the next or the previous tab stop, around the ends. Returns whether there was one. */
  step(direction: 1 | -1): boolean {
    const scope = this.scope ?? this.#root
    const step = direction > 0 ? nextNode : previousNode
    const from = this.current && this.allows(this.current) ? this.current.sceneNode : undefined
    const stop =
      findTabStop(from && step(from, scope), step, scope) ??
      findTabStop(direction > 0 ? scope : lastNode(scope), step, scope)
    stop?.owner.focus()
    return stop !== undefined
  }

  /** Call before a subtree leaves the scene or hides, or before a node stops being focusable. */
  willLose(node: SceneNode, withDescendants = true): void {
    const holder = this.current?.sceneNode ?? this.#lostAfter
    if (!holder || !(withDescendants ? node.contains(holder) : node === this.current?.sceneNode)) return
    this.moveTo(null)
    if (!this.current) this.#lostAfter = previousNode(node, this.#root)
  }

  /** Once the tree has settled, hands on a focus that was lost, and fetches one that has strayed from its scope. */
  settle(): void {
    if (!this.#scopes.isEmpty) this.#updateScopes()
    const owed = this.#owed
    this.#owed = undefined
    if (owed?.sceneNode.isShown && this.allows(owed)) owed.focus()
    this.#focusNeighbour()
    this.#keepInScope()
  }

  /** The tab stop after the place where the focus was lost, or else the one before. */
  #focusNeighbour(): void {
    const anchor = this.#lostAfter
    if (!anchor) return
    this.#lostAfter = undefined
    const scope = this.scope ?? this.#root
    if (!scope.contains(anchor)) return
    const stop = findTabStop(nextNode(anchor, scope), nextNode, scope) ?? findTabStop(anchor, previousNode, scope)
    stop?.owner.focus()
  }

  #updateScopes(): void {
    const scopes = this.#scopes
    const before = scopes.top
    const closed = scopes.closeGone()
    if (closed) this.#giveBack(closed)
    scopes.openNew(this.#lostAfter ? [this.#previous] : [this.current, this.#previous])
    if (scopes.top === before) return
    this.#keepInScope()
    this.emit("scope")
  }

  #giveBack({ node, returnTo }: OpenScope): void {
    // The app has sent the focus elsewhere itself.
    if (this.current && !node.contains(this.current.sceneNode)) return
    if (!returnTo) this.moveTo(null)
    else if (returnTo.sceneNode.isShown) returnTo.focus({ preventScroll: true })
    else this.#owed = returnTo
  }

  #keepInScope(): void {
    const { top } = this.#scopes
    const { current } = this
    if (!top) return
    if (current && this.allows(current)) {
      top.lastFocused = current
      return
    }
    // What the app has focused behind the scope gets the focus afterwards.
    if (current) top.returnTo = current
    const { node, lastFocused: last } = top
    const stop =
      last?.focusable && last.sceneNode.isShown && this.allows(last) ? last.sceneNode : firstTabStopWithin(node)
    if (stop) stop.owner.focus()
    else if (node.owner.focusable) node.owner.focus()
    else this.moveTo(null)
  }
}

/**
 * Makes an element a modal focus scope while it shows: Tab and clicks keep the focus in it, and the key layers outside
 * it are muted. Its first tab stop takes the focus unless something in it has that. Returns the undo, which gives the
 * focus back, as hiding or removing the element does. The newest scope counts, but an inner one before an outer.
 */
export function trapFocus(element: Renderable): () => void {
  return element.ctx.scene.focus.trap(element.sceneNode)
}

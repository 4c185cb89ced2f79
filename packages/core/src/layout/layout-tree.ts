import type { Node } from "yoga-layout/load"
import type { LayoutNode } from "./layout-node.js"
import type { LayoutEngine } from "./load-engine.js"
import { YogaBox } from "./yoga-box.js"

/** Keeps Yoga in step with a tree of layout nodes, and runs it only when a box can have changed. */
export class LayoutTree {
  isDirty = true
  readonly #engine: LayoutEngine
  readonly #onDirty: () => void
  readonly #queued: YogaBox[] = []
  readonly #floating = new Set<YogaBox>()
  /** Children come before their parents here. */
  readonly #discarded: Node[] = []

  constructor(engine: LayoutEngine, onDirty: () => void) {
    this.#engine = engine
    this.#onDirty = onDirty
  }

  invalidate(): void {
    this.isDirty = true
    this.#onDirty()
  }

  /** Gives every node its box. Without `fillHeight`, the root is as tall as its content. */
  calculate(root: LayoutNode, width: number, height: number, fillHeight: boolean): void {
    for (let box = this.#queued.pop(); box; box = this.#queued.pop()) box.syncChildren()
    this.#freeDiscarded()
    const rootBox = root.yoga ?? new YogaBox(this, root)
    this.isDirty = false
    rootBox.calculate(width, fillHeight ? height : undefined)
    for (const island of this.#floating) island.calculate(width, height)
  }

  dispose(root: LayoutNode): void {
    root.yoga?.release()
    this.#queued.length = 0
    this.#freeDiscarded()
  }

  createNode(): Node {
    return this.#engine.yoga.Node.createWithConfig(this.#engine.config)
  }

  queue(box: YogaBox): void {
    this.#queued.push(box)
    this.invalidate()
  }

  addFloating(box: YogaBox): void {
    this.#floating.add(box)
  }

  discard(box: YogaBox, node: Node): void {
    this.#floating.delete(box)
    this.#discarded.push(node)
  }

  /** Parents go first, so that no child has to be searched for in its parent's list. */
  #freeDiscarded(): void {
    for (let node = this.#discarded.pop(); node; node = this.#discarded.pop()) node.free()
  }
}

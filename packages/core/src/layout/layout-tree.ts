import type { Node } from "yoga-layout/load"
import { Classifier } from "./classify.js"
import type { LayoutNode } from "./layout-node.js"
import type { LayoutEngine } from "./load-engine.js"
import { type Fallback, Solver } from "./solver.js"
import { YogaBox, type YogaHost } from "./yoga-box.js"

/** Keeps the boxes of a tree up to date. Yoga lays out the top, and hands the plain parts below to the solver. */
export class LayoutTree implements YogaHost, Fallback {
  isDirty = true
  readonly solver: Solver = new Solver(this)
  readonly #engine: LayoutEngine
  readonly #onDirty: () => void
  readonly #classifier = new Classifier()
  readonly #floating = new Set<LayoutNode>()
  readonly #givenUp = new Set<LayoutNode>()
  readonly #discarded: Node[] = []

  constructor(engine: LayoutEngine, onDirty: () => void) {
    this.#engine = engine
    this.#onDirty = onDirty
  }

  invalidate(): void {
    this.isDirty = true
    this.#onDirty()
  }

  /** The room has changed, so what the solver has given up on may be within its means again. */
  resized(): void {
    this.#classifier.retryAll()
    this.invalidate()
  }

  /** Call for each node that comes into the tree. */
  add(node: LayoutNode): void {
    if (!node.isFloating) return
    this.#floating.add(node)
    this.invalidate()
  }

  /** Call for each node that leaves the tree, parents first. */
  delete(node: LayoutNode): void {
    if (node.isFloating) this.#floating.delete(node)
    this.#classifier.forget(node)
    node.yoga?.release()
    node.isStale = true
    node.dropStack()
  }

  /** Gives every node its box. Without `fillHeight`, the root is as tall as its content. */
  calculate(root: LayoutNode, width: number, height: number, fillHeight: boolean): void {
    this.isDirty = false
    this.#layOut(root, width, fillHeight ? height : undefined)
    for (const node of this.#floating) this.#layOut(node, width, height)
    this.freeDiscarded()
  }

  freeDiscarded(): void {
    for (let node = this.#discarded.pop(); node; node = this.#discarded.pop()) node.free()
  }

  createNode(): Node {
    return this.#engine.yoga.Node.createWithConfig(this.#engine.config)
  }

  discard(node: Node): void {
    this.#discarded.push(node)
  }

  giveUp(node: LayoutNode): void {
    this.#givenUp.add(node)
  }

  release(node: LayoutNode): void {
    node.yoga?.release()
  }

  widthInColumn(child: LayoutNode, width: number): number {
    return YogaBox.of(this, child).calculateAlone(width, false).width
  }

  heightInColumn(child: LayoutNode, width: number, isExact: boolean): number {
    return YogaBox.of(this, child).calculateAlone(width, isExact).height
  }

  placeInColumn(child: LayoutNode, x: number, y: number, width: number, covered: boolean): number {
    const height = this.heightInColumn(child, width, true)
    child.yoga!.read(x, y, covered)
    return height
  }

  /** Each round that the solver gives up on leaves more to Yoga, so the rounds come to an end. */
  #layOut(top: LayoutNode, width: number, height: number | undefined): void {
    if (!top.visible) return
    do {
      const { isDirty } = this
      for (const node of this.#givenUp) this.#classifier.leaveToYoga(node)
      this.isDirty = isDirty
      this.#givenUp.clear()
      this.#classifier.classify(top)
      const box = YogaBox.of(this, top)
      box.calculate(width, height)
      if (this.#givenUp.size === 0) box.read(0, 0, false)
    } while (this.#givenUp.size > 0)
  }
}

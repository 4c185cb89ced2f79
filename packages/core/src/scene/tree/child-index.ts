import { firstIndex } from "../../base/first-index.js"
import type { SceneNode } from "./scene-node.js"

/** Testing this many children one by one is no slower than searching. */
const MIN_SEARCHED = 16

/** For each child along one axis: the farthest end up to it, and the nearest start from it on. Both only ever rise. */
class AxisIndex {
  readonly #farthestEnd: Int32Array
  readonly #nearestStart: Int32Array

  constructor(children: readonly SceneNode[], vertical: boolean) {
    const { length } = children
    this.#farthestEnd = new Int32Array(length)
    this.#nearestStart = new Int32Array(length)
    for (let index = 0, farthest = -0x7fffffff; index < length; index++) {
      const child = children[index]!
      const end = vertical ? child.offsetY + child.extent.bottom : child.offsetX + child.extent.right
      this.#farthestEnd[index] = farthest = Math.max(farthest, end)
    }
    for (let index = length - 1, nearest = 0x7fffffff; index >= 0; index--) {
      const child = children[index]!
      const start = vertical ? child.offsetY + child.extent.top : child.offsetX + child.extent.left
      this.#nearestStart[index] = nearest = Math.min(nearest, start)
    }
  }

  first(start: number): number {
    return firstIndex(this.#farthestEnd.length, (index) => this.#farthestEnd[index]! > start)
  }

  end(end: number): number {
    return firstIndex(this.#nearestStart.length, (index) => this.#nearestStart[index]! >= end)
  }
}

/** A node's visible children in painting order, with a binary search for those that can reach into a box. */
export class ChildIndex {
  readonly children: readonly SceneNode[]
  readonly #columns: AxisIndex | undefined
  readonly #rows: AxisIndex | undefined

  constructor(all: readonly SceneNode[]) {
    const children = all.filter((child) => child.visible && !child.isFloating)
    if (children.some((child) => child.zIndex !== 0)) children.sort((a, b) => a.zIndex - b.zIndex)
    this.children = children
    if (children.length >= MIN_SEARCHED) {
      this.#columns = new AxisIndex(children, false)
      this.#rows = new AxisIndex(children, true)
    }
  }

  /** No child before this one reaches past the corner. */
  first(left: number, top: number): number {
    return this.#rows && this.#columns ? Math.max(this.#rows.first(top), this.#columns.first(left)) : 0
  }

  /** No child from this one on begins before the corner. */
  end(right: number, bottom: number): number {
    return this.#rows && this.#columns
      ? Math.min(this.#rows.end(bottom), this.#columns.end(right))
      : this.children.length
  }
}

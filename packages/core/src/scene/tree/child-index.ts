import { firstIndex } from "../../base/first-index.js"
import type { Edges } from "../../layout/layout-style.js"
import type { Stack } from "../../layout/stack.js"
import type { SceneNode } from "./scene-node.js"

/** Testing this many children one by one is no slower than searching. */
const MIN_SEARCHED = 64

/** Finds a node's children by where they are, without visiting all of many. */
export interface ChildIndex {
  /** The children in the flow that may reach into a box, from back to front. Some that do not may be among them. */
  within(left: number, top: number, right: number, bottom: number): readonly SceneNode[]
}

/** A stable sort, so that later children stay above earlier ones. */
function byZIndex(children: SceneNode[]): SceneNode[] {
  return children.some((child) => child.zIndex !== 0) ? children.sort((a, b) => a.zIndex - b.zIndex) : children
}

/** For children that may be anywhere. It is made anew after any of them has moved. */
export class SortedIndex implements ChildIndex {
  readonly #children: readonly SceneNode[]
  readonly #axes: readonly [columns: AxisIndex, rows: AxisIndex] | undefined

  constructor(node: SceneNode) {
    const children: SceneNode[] = []
    for (let child = node.first; child; child = child.next) if (child.isInFlow) children.push(child)
    this.#children = byZIndex(children)
    if (children.length >= MIN_SEARCHED) this.#axes = [new AxisIndex(children, false), new AxisIndex(children, true)]
  }

  within(left: number, top: number, right: number, bottom: number): readonly SceneNode[] {
    if (!this.#axes) return this.#children
    const [columns, rows] = this.#axes
    return this.#children.slice(
      Math.max(rows.first(top), columns.first(left)),
      Math.min(rows.end(bottom), columns.end(right)),
    )
  }
}

/** For the children of a stack, which finds them by their rows. It outlives their changes, and looks only at those. */
export class StackIndex implements ChildIndex {
  readonly stack: Stack
  /** The children whose place or extent has changed since they were last looked at. */
  readonly changed: Set<SceneNode>
  /** How far any child has ever reached past its own rows, and from the column's left edge. */
  #above = 0
  #below = 0
  #left = 0
  #right = 0

  constructor(node: SceneNode, stack: Stack) {
    this.stack = stack
    this.changed = new Set(node.children)
  }

  /** A box around all that the children can paint. */
  get bounds(): Edges {
    this.#update()
    return {
      top: this.stack.start - this.#above,
      right: this.#right,
      bottom: this.stack.end + this.#below,
      left: this.#left,
    }
  }

  within(_left: number, top: number, _right: number, bottom: number): readonly SceneNode[] {
    this.#update()
    const found: SceneNode[] = []
    let child = this.stack.firstReaching(top - this.#below + 1) as SceneNode | undefined
    let start = this.stack.start + (child?.segment?.offset ?? 0)
    for (; child && start - this.#above < bottom; child = child.next) {
      if (child.isInFlow) found.push(child)
      start += child.segment!.size
    }
    return byZIndex(found)
  }

  #update(): void {
    if (this.changed.size === 0) return
    for (const child of this.changed) {
      if (!child.isInFlow || !child.segment || child.parent?.stack !== this.stack) continue
      const { top, right, bottom, left } = child.extent
      const y = child.localTop + child.translateY
      this.#above = Math.max(this.#above, -y - top)
      this.#below = Math.max(this.#below, y + bottom - child.segment.size)
      this.#left = Math.min(this.#left, child.offsetX + left)
      this.#right = Math.max(this.#right, child.offsetX + right)
    }
    this.changed.clear()
  }
}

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

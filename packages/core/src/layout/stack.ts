import type { LayoutNode } from "./layout-node.js"
import type { Size } from "./layout-style.js"
import type { SharedStyle } from "./shared-style.js"
import { SumTree } from "./sum-tree.js"

/** Yoga asks a box about a few widths, and about the same ones again after each change. */
const MAX_WIDTHS = 4

/** How one child of a column is sized and placed. Sizes include its margins. */
export interface ColumnItems {
  widthInColumn(child: LayoutNode, width: number): number
  heightInColumn(child: LayoutNode, width: number, isExact: boolean): number
  /** Returns the height. */
  placeInColumn(child: LayoutNode, x: number, y: number, width: number, covered: boolean): number
}

/**
 * The children of a long column, whose heights do not depend on each other. It measures and places only those that
 * have changed. A child's top is not stored but summed on demand, so a change moves all below it at no cost.
 */
export class Stack {
  /** The children that have changed since the column was last classified. */
  readonly unclassified = new Set<LayoutNode>()
  /** What it was made for. */
  readonly style: SharedStyle
  readonly gap: number
  /** Whether any child has ever been able to grow, or to shrink. */
  mayGrow = false
  mayShrink = false
  /** The room above the first child. */
  start = 0
  readonly #node: LayoutNode
  /** The latest to be asked for comes first. */
  #totals: Totals[] = []
  /** Undefined until the children have been placed, and while Yoga places them. */
  #segments: SumTree<LayoutNode> | undefined
  #placedIn: { readonly x: number; readonly fractionY: number; readonly width: number } | undefined
  readonly #unplaced = new Set<LayoutNode>()

  constructor(node: LayoutNode) {
    this.#node = node
    this.style = node.shared
    this.gap = node.gap
  }

  get isPlaced(): boolean {
    return this.#segments !== undefined
  }

  /** Where the last child ends, from the column's corner. */
  get end(): number {
    return this.start + (this.#segments?.total ?? 0)
  }

  noteChange(child: LayoutNode): void {
    this.unclassified.add(child)
    for (const totals of this.#totals) totals.changed.add(child)
    if (this.#segments) this.#unplaced.add(child)
  }

  noteFlex({ shared }: LayoutNode): void {
    this.mayGrow ||= shared.grow > 0
    this.mayShrink ||= shared.shrinkInColumn > 0
  }

  /** Call once the child is linked. */
  insert(child: LayoutNode): void {
    child.segment = this.#segments?.insert(child, child.next?.segment)
    this.noteChange(child)
  }

  /** Call before the child is unlinked. */
  remove(child: LayoutNode): void {
    this.unclassified.delete(child)
    this.#unplaced.delete(child)
    for (const totals of this.#totals) totals.remove(child)
    const { segment } = child
    if (!segment) return
    this.#node.willShiftChildren()
    child.leaveSegment()
    this.#segments!.remove(segment)
    this.#node.didShiftChildren()
  }

  measure(items: ColumnItems, width: number, isExact: boolean): Size {
    const totals =
      this.#totals.find((known) => known.maxWidth === width && known.isExact === isExact) ??
      new Totals(this.#node, width, isExact)
    if (totals !== this.#totals[0]) this.#totals = [...new Set([totals, ...this.#totals])].slice(0, MAX_WIDTHS)
    return totals.update(items, this.gap)
  }

  /** Places the children that have changed, or all if the column's inner box has. */
  place(items: ColumnItems, x: number, fractionY: number, width: number, covered: boolean): void {
    const node = this.#node
    const last = this.#placedIn
    const placesAll = !this.#segments || x !== last?.x || fractionY !== last.fractionY || width !== last.width
    let isShifted = !this.#segments || node.insets.top !== this.start
    if (isShifted) node.willShiftChildren()
    if (placesAll) this.#placedIn = { x, fractionY, width }
    this.start = node.insets.top
    this.#segments ??= new SumTree()
    const segments = this.#segments
    for (const child of placesAll ? node.children : this.#unplaced) {
      child.segment ??= segments.insert(child, undefined)
      const size = child.isInFlow ? items.placeInColumn(child, x, fractionY, width, covered || isShifted) + this.gap : 0
      if (size === child.segment.size) continue
      if (!isShifted) node.willShiftChildren()
      isShifted = true
      segments.resize(child.segment, size)
    }
    this.#unplaced.clear()
    if (isShifted) node.didShiftChildren()
  }

  /** Has each child store its own top again, as someone else will place them. */
  unplace(): void {
    if (!this.#segments) return
    for (let child = this.#node.first; child; child = child.next) child.leaveSegment()
    this.#segments = undefined
    this.#unplaced.clear()
    this.#node.didShiftChildren()
  }

  /** The first child that ends at a row of the column or below it. */
  firstReaching(row: number): LayoutNode | undefined {
    return this.#segments?.firstReaching(row - this.start)
  }
}

/** The size of a column's content at one width, kept up to date child by child. */
class Totals {
  readonly maxWidth: number
  readonly isExact: boolean
  readonly changed: Set<LayoutNode>
  readonly #heights = new Map<LayoutNode, number>()
  /** Only where the width is the content's to choose: each child's, and how many children have each. */
  readonly #widths = new Map<LayoutNode, number>()
  readonly #widthCounts = new Map<number, number>()
  #sum = 0

  constructor(node: LayoutNode, maxWidth: number, isExact: boolean) {
    this.maxWidth = maxWidth
    this.isExact = isExact
    this.changed = new Set(node.children)
  }

  remove(child: LayoutNode): void {
    this.changed.delete(child)
    this.#subtract(child)
  }

  update(items: ColumnItems, gap: number): Size {
    for (const child of this.changed) {
      this.#subtract(child)
      if (child.isInFlow) this.#add(child, items)
    }
    this.changed.clear()
    let width = 0
    for (const known of this.#widthCounts.keys()) width = Math.max(width, known)
    return { width, height: this.#sum + gap * Math.max(0, this.#heights.size - 1) }
  }

  #add(child: LayoutNode, items: ColumnItems): void {
    const height = items.heightInColumn(child, this.maxWidth, this.isExact)
    this.#heights.set(child, height)
    this.#sum += height
    if (this.isExact) return
    const width = items.widthInColumn(child, this.maxWidth)
    this.#widths.set(child, width)
    this.#widthCounts.set(width, (this.#widthCounts.get(width) ?? 0) + 1)
  }

  #subtract(child: LayoutNode): void {
    const height = this.#heights.get(child)
    if (height === undefined) return
    this.#heights.delete(child)
    this.#sum -= height
    const width = this.#widths.get(child)
    if (width === undefined) return
    this.#widths.delete(child)
    const count = this.#widthCounts.get(width)! - 1
    if (count > 0) this.#widthCounts.set(width, count)
    else this.#widthCounts.delete(width)
  }
}

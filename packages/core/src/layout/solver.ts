import { isSolvableIn } from "./classify.js"
import { type LayoutNode, NO_EXPANSION } from "./layout-node.js"
import type { Edges, Size } from "./layout-style.js"
import { addMeasurement, findMeasurement } from "./measure-cache.js"
import type { ColumnItems, Stack } from "./stack.js"

/** What the solver leaves to Yoga. */
export interface Fallback extends ColumnItems {
  /** Says that the boxes within a node would not be Yoga's. The layout is done again, with Yoga in that node. */
  giveUp(node: LayoutNode): void
  /** A child that Yoga had laid out is the solver's now. */
  release(node: LayoutNode): void
}

const across = ({ left, right }: Edges): number => left + right
const along = ({ top, bottom }: Edges): number => top + bottom

/**
 * Lays out plain rows and columns, to the very boxes that Yoga would give, without a call into Yoga for each box.
 * It can do so because in them a height follows from a width alone. classify.ts says what is plain.
 *
 * A width that it is given is either exact, or the most that the content may take. Sizes include the insets, and not
 * the margins, unless they are called inner or outer.
 */
export class Solver implements ColumnItems {
  readonly #fallback: Fallback

  constructor(fallback: Fallback) {
    this.#fallback = fallback
  }

  /** The size of what a node holds, within its insets. */
  measureContent(node: LayoutNode, width: number, isExact: boolean): Size {
    if (!node.first) return node.measuresContent ? node.measureLeaf(width, isExact) : NO_EXPANSION
    const known = findMeasurement(node.measurements, width, isExact)
    if (known) return known
    // With no room at all, Yoga does not look at the children.
    if (!isExact && width <= 0) this.#fallback.giveUp(node)
    if (node.stack) {
      const size = node.stack.measure(this, width, isExact)
      return this.#remember(node, width, isExact, size.width, size.height)
    }
    return node.shared.isRow ? this.#measureRow(node, width, isExact) : this.#measureColumn(node, width, isExact)
  }

  /** Whether so little height is left within a node that Yoga would find none for some box, and not look into it. */
  isCramped(node: LayoutNode, innerHeight: number): boolean {
    return innerHeight <= node.nesting
  }

  /** Gives all within a node their boxes, once it has its own. */
  placeChildren(node: LayoutNode, width: number, height: number, covered: boolean): void {
    if (!node.first || (width === node.placedWidth && height === node.placedHeight)) return
    const { insets } = node
    const innerWidth = Math.max(0, width - across(insets))
    const innerHeight = height - along(insets)
    const x = node.fractionX! + insets.left
    node.placedWidth = width
    node.placedHeight = height
    if (this.isCramped(node, innerHeight)) this.#fallback.giveUp(node)
    else if (node.stack) this.#placeStack(node, node.stack, x, innerWidth, innerHeight, covered)
    else if (node.shared.isRow) this.#placeRow(node, x, innerWidth, innerHeight, covered)
    else this.#placeColumn(node, x, innerWidth, innerHeight, covered)
  }

  widthInColumn(child: LayoutNode, width: number): number {
    if (!this.#solves(child)) return this.#fallback.widthInColumn(child, width)
    return this.#naturalWidth(child, width) + across(child.shared.margin)
  }

  heightInColumn(child: LayoutNode, width: number, isExact: boolean): number {
    if (!this.#solves(child)) return this.#fallback.heightInColumn(child, width, isExact)
    const { margin, width: own } = child.shared
    const isStretched = isExact && alignOf(child) === "stretch"
    return this.#heightAt(child, own ?? width - across(margin), own !== undefined || isStretched) + along(margin)
  }

  placeInColumn(child: LayoutNode, x: number, y: number, width: number, covered: boolean): number {
    if (!this.#solves(child)) return this.#fallback.placeInColumn(child, x, y, width, covered)
    const { margin, width: own } = child.shared
    const align = alignOf(child)
    const room = width - across(margin)
    const size =
      align === "stretch" && own === undefined ? Math.max(room, across(child.insets)) : this.#naturalWidth(child, width)
    const outerHeight = this.heightInColumn(child, width, true)
    this.#place(
      child,
      x + margin.left + offsetOf(align, room - size),
      y + margin.top,
      size,
      outerHeight - along(margin),
      covered,
    )
    return outerHeight
  }

  #solves(child: LayoutNode): boolean {
    if (child.parent!.stack && !isSolvableIn(child.parent!, child)) return false
    if (child.yoga) this.#fallback.release(child)
    return true
  }

  #place(node: LayoutNode, x: number, y: number, width: number, height: number, covered: boolean): void {
    this.placeChildren(node, width, height, node.place(x, y, width, height, covered))
  }

  #remember(node: LayoutNode, maxWidth: number, isExact: boolean, width: number, height: number): Size {
    node.measurements = addMeasurement(node.measurements, maxWidth, isExact, width, height)
    return node.measurements
  }

  /** The width that a node takes by itself, in a parent with this inner width. */
  #naturalWidth(node: LayoutNode, parentWidth: number): number {
    const { width, margin } = node.shared
    const insets = across(node.insets)
    if (width !== undefined) return Math.max(width, insets)
    return this.measureContent(node, Math.max(0, parentWidth - across(margin) - insets), false).width + insets
  }

  #heightAt(node: LayoutNode, width: number, isExact: boolean): number {
    const { insets, shared } = node
    if (shared.height !== undefined) return Math.max(shared.height, along(insets))
    const content = this.measureContent(node, Math.max(0, width - across(insets)), isExact)
    return Math.max(shared.minHeight, content.height + along(insets))
  }

  #measureColumn(node: LayoutNode, maxWidth: number, isExact: boolean): Size {
    let width = 0
    let height = 0
    let gap = 0
    for (let child = node.first; child; child = child.next) {
      if (!child.isInFlow) continue
      height += gap + this.heightInColumn(child, maxWidth, isExact)
      if (!isExact) width = Math.max(width, this.widthInColumn(child, maxWidth))
      gap = node.gap
    }
    return this.#remember(node, maxWidth, isExact, width, height)
  }

  #placeColumn(node: LayoutNode, x: number, width: number, height: number, covered: boolean): void {
    const overflows = this.measureContent(node, width, true).height > height
    if (overflows && node.children.some((child) => child.isInFlow && child.shared.shrinkInColumn > 0)) {
      this.#fallback.giveUp(node)
      return
    }
    let y = node.fractionY! + node.insets.top
    for (let child = node.first; child; child = child.next) {
      if (child.isInFlow) y += this.placeInColumn(child, x, y, width, covered) + node.gap
    }
  }

  #placeStack(node: LayoutNode, stack: Stack, x: number, width: number, height: number, covered: boolean): void {
    const spare = stack.mayGrow || stack.mayShrink ? height - this.measureContent(node, width, true).height : 0
    if ((spare > 0 && stack.mayGrow) || (spare < 0 && stack.mayShrink)) this.#fallback.giveUp(node)
    else stack.place(this, x, node.fractionY!, width, covered)
  }

  #measureRow(node: LayoutNode, maxWidth: number, isExact: boolean): Size {
    const width = this.#shareRow(node, maxWidth, isExact)
    let height = 0
    for (let child = node.first; child; child = child.next) {
      if (child.isInFlow)
        height = Math.max(height, this.#heightAt(child, child.flexWidth!, true) + along(child.shared.margin))
    }
    return this.#remember(node, maxWidth, isExact, width, height)
  }

  #placeRow(node: LayoutNode, left: number, width: number, height: number, covered: boolean): void {
    const spare = width - this.#shareRow(node, width, true)
    const { justifyContent = "flex-start" } = node.shared.props
    const spreads = justifyContent === "space-between" && spare > 0
    const gaps = spreads ? node.children.filter((child) => child.isInFlow).length - 1 : 0
    const gap = node.gap + (gaps > 0 ? spare / gaps : 0)
    const top = node.fractionY! + node.insets.top
    let x = left + offsetOf(justifyContent, spare)
    for (let child = node.first; child; child = child.next) {
      if (!child.isInFlow) continue
      const { margin, height: own, minHeight } = child.shared
      const align = alignOf(child)
      const size = child.flexWidth!
      const room = height - along(margin)
      const isStretched = align === "stretch" && own === undefined
      const tall = isStretched ? Math.max(room, minHeight, along(child.insets)) : this.#heightAt(child, size, true)
      this.#place(child, x + margin.left, top + margin.top + offsetOf(align, room - tall), size, tall, covered)
      x += size + across(margin) + gap
    }
  }

  /** Gives each child of a row its `flexWidth`. Returns the width that they take together. */
  #shareRow(node: LayoutNode, width: number, isExact: boolean): number {
    const filler = isExact ? soleFillerOf(node) : undefined
    let taken = 0
    let gap = 0
    let growth = 0
    let shrinkage = 0
    for (let child = node.first; child; child = child.next) {
      if (!child.isInFlow) continue
      if (child.yoga) this.#fallback.release(child)
      const { basis, margin, grow, shrinkInRow } = child.shared
      const hasBasis = basis !== undefined
      // Yoga sets a basis aside while the row is unbounded, and then keeps to that for the rest of the layout.
      if (hasBasis && !Number.isFinite(width)) this.#fallback.giveUp(node)
      child.flexWidth =
        child === filler ? 0 : hasBasis ? Math.max(basis, across(child.insets)) : this.#naturalWidth(child, width)
      taken += gap + child.flexWidth + across(margin)
      gap = node.gap
      growth += grow
      shrinkage += shrinkInRow * child.flexWidth
    }
    const spare = isExact ? width - taken : 0
    const weights = spare > 0 ? (growth > 0 ? Math.max(1, growth) : 0) : spare < 0 ? shrinkage : 0
    return weights > 0 || filler ? taken + flex(node, spare, weights) : taken
  }
}

function alignOf(child: LayoutNode): string {
  return child.shared.alignSelf ?? child.parent!.shared.alignItems
}

function offsetOf(align: string, spare: number): number {
  return align === "center" ? spare / 2 : align === "flex-end" ? spare : 0
}

/** Where only one child of a row can flex, and it can both ways, Yoga starts it from nothing and does not measure it. */
function soleFillerOf(node: LayoutNode): LayoutNode | undefined {
  let filler: LayoutNode | undefined
  for (let child = node.first; child; child = child.next) {
    const { grow, shrinkInRow, props } = child.shared
    if ((grow === 0 && shrinkInRow === 0) || child.isFloating || props.position === "absolute") continue
    if (filler || grow === 0 || shrinkInRow === 0) return undefined
    filler = child
  }
  return filler
}

/**
 * Shares spare width, or a lack of it, among a row's children by their weights. None gets narrower than its insets.
 * As in Yoga, one round finds those that would, and a second shares the rest. Returns by how much the row has grown.
 */
function flex(node: LayoutNode, spare: number, weights: number): number {
  let rest = spare
  let restWeights = weights
  for (let child = node.first; child; child = child.next) {
    const weight = weightOf(child, spare)
    const least = across(child.insets)
    if (weight === 0 || child.flexWidth! + (spare / restWeights) * weight >= least) continue
    rest -= least - child.flexWidth!
    restWeights -= weight
  }
  let growth = 0
  for (let child = node.first; child; child = child.next) {
    if (!child.isInFlow) continue
    const weight = weightOf(child, rest)
    const share = weight === 0 ? 0 : restWeights === 0 ? -weight : (rest / restWeights) * weight
    const width = Math.max(child.flexWidth! + share, across(child.insets))
    growth += width - child.flexWidth!
    child.flexWidth = width
  }
  return growth
}

function weightOf({ isInFlow, shared, flexWidth }: LayoutNode, spare: number): number {
  if (!isInFlow || spare === 0) return 0
  return spare > 0 ? shared.grow : shared.shrinkInRow * flexWidth!
}

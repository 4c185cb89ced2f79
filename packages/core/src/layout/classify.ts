import { type LayoutNode, NO_EXPANSION } from "./layout-node.js"
import { type Edges, NO_EDGES } from "./layout-style.js"
import type { SharedStyle } from "./shared-style.js"
import { Stack } from "./stack.js"

/** From this many children on, a column keeps them in a stack. It gives that up below half as many. */
const MIN_STACK_LENGTH = 64

/** Works out which parts of a tree the solver can lay out. It visits only what is stale. */
export class Classifier {
  /** The boxes that the solver has given up on, each as it was then. */
  readonly #leftToYoga = new Map<LayoutNode, { readonly childCount: number; readonly style: SharedStyle }>()

  /** Leaves a box to Yoga, until it gets another style or twice the children, or the screen is resized. */
  leaveToYoga(node: LayoutNode): void {
    this.#leftToYoga.set(node, { childCount: node.childCount, style: node.shared })
    node.invalidate()
  }

  retryAll(): void {
    for (const node of this.#leftToYoga.keys()) node.invalidate()
    this.#leftToYoga.clear()
  }

  forget(node: LayoutNode): void {
    if (this.#leftToYoga.size > 0) this.#leftToYoga.delete(node)
  }

  classify(node: LayoutNode): void {
    if (!node.isStale) return
    const { shared, border } = node
    node.isStale = false
    node.measurements = node.placedWidth = undefined
    node.insets = insetsOf(shared.padding, border)
    if (!node.first) {
      node.dropStack()
      node.isSolvable = !node.measuresFractions && node.expansion === NO_EXPANSION
      node.dependsOnRoom = shared.dependsOnRoom
      node.nesting = 0
      return
    }
    const isPlain = shared.isPlainContainer && node.expansion === NO_EXPANSION && !this.#isLeftToYoga(node)
    if (node.stack && !(isPlain && this.#updateStack(node, node.stack))) node.dropStack()
    if (node.stack) return

    const mayStack = isPlain && !shared.isRow && node.childCount >= MIN_STACK_LENGTH
    let isSolvable = isPlain
    let isStackable = mayStack
    node.dependsOnRoom = shared.dependsOnRoom
    node.nesting = 0
    for (let child: LayoutNode | undefined = node.first; child; child = child.next) {
      if (!child.isInFlow) continue
      this.#addChild(node, child)
      isSolvable &&= isSolvableIn(node, child) && (shared.isRow || child.shared.grow === 0)
      isStackable &&= isStackableIn(node, child)
    }
    node.isSolvable = isSolvable || isStackable
    if (!isStackable) return
    node.stack = new Stack(node)
    for (const child of node.children) node.stack.noteFlex(child)
  }

  /** Returns whether the stack can stay. */
  #updateStack(node: LayoutNode, stack: Stack): boolean {
    if (stack.style !== node.shared || stack.gap !== node.gap || 2 * node.childCount < MIN_STACK_LENGTH) return false
    for (const child of stack.unclassified) {
      if (!child.isInFlow) continue
      this.#addChild(node, child)
      stack.noteFlex(child)
      if (!isStackableIn(node, child)) return false
    }
    stack.unclassified.clear()
    return true
  }

  #addChild(node: LayoutNode, child: LayoutNode): void {
    this.classify(child)
    const { shared } = child
    if (shared.props.position === "absolute") return
    const hasBasis = !node.shared.isRow && (shared.props.flexBasis ?? "auto") !== "auto"
    if (node.shared.height === undefined && (child.dependsOnRoom || hasBasis)) node.dependsOnRoom = true
    if (!child.first || shared.height !== undefined) return
    const { margin, padding } = shared
    const around = margin.top + margin.bottom + padding.top + padding.bottom + child.border.top + child.border.bottom
    node.nesting = Math.max(node.nesting, around + child.nesting)
  }

  #isLeftToYoga(node: LayoutNode): boolean {
    const then = this.#leftToYoga.size > 0 ? this.#leftToYoga.get(node) : undefined
    if (then && then.style === node.shared && node.childCount < 2 * then.childCount) return true
    this.forget(node)
    return false
  }
}

/** Whether the solver sizes and places a child itself. In a stack, Yoga lays out each of the others alone. */
export function isSolvableIn(parent: LayoutNode, child: LayoutNode): boolean {
  const { shared } = child
  if (!child.isSolvable || !shared.isPlainItem) return false
  if (parent.shared.isRow) return true
  // A box that chooses its own width wraps its content within more room than it ends up with.
  const hasExactWidth = shared.width !== undefined || (shared.alignSelf ?? parent.shared.alignItems) === "stretch"
  return shared.basis === undefined && (hasExactWidth || !child.first)
}

/** Whether a child's height follows from the column's width alone. */
function isStackableIn(parent: LayoutNode, child: LayoutNode): boolean {
  const { props, grow } = child.shared
  if (child.followsMoves || (grow > 0 && grow < 1)) return false
  if (isSolvableIn(parent, child)) return true
  const sideMargins = [props.margin, props.marginX, props.marginLeft, props.marginRight]
  return (
    !child.dependsOnRoom &&
    (props.position ?? "relative") === "relative" &&
    (props.flexBasis ?? "auto") === "auto" &&
    (props.height === undefined || (props.minHeight ?? props.maxHeight) === undefined) &&
    props.alignSelf !== "stretch" &&
    props.alignSelf !== "baseline" &&
    sideMargins.every((margin) => typeof margin !== "string" || margin === "auto")
  )
}

function insetsOf(padding: Edges, border: Edges): Edges {
  if (border === NO_EDGES || padding === NO_EDGES) return border === NO_EDGES ? padding : border
  const { top, right, bottom, left } = padding
  return {
    top: top + border.top,
    right: right + border.right,
    bottom: bottom + border.bottom,
    left: left + border.left,
  }
}

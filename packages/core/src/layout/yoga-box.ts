import { Display, Edge, MeasureMode, type Node } from "yoga-layout/load"
import { type LayoutNode, NO_EXPANSION, roundToCell } from "./layout-node.js"
import { type Edges, NO_EDGES, type Size, type StyleName } from "./layout-style.js"
import { findNaturalWidth } from "./measure-cache.js"
import type { Solver } from "./solver.js"
import { STYLE_RULES } from "./style-rules.js"

/** Yoga takes linear time to remove one child. Past this many, a new parent node with the rest is cheaper. */
const MAX_SINGLE_REMOVALS = 64

/**
 * What Yoga sees of a node: a container with a node for each child, a leaf that measures its own content, a leaf that
 * stands for all that the solver lays out within it, or nothing but a hidden placeholder.
 */
type Kind = "container" | "measured" | "solved" | "hidden"

/** What the boxes of one tree share. */
export interface YogaHost {
  readonly solver: Solver
  createNode(): Node
  /** Frees a node once the layout is over. */
  discard(node: Node): void
  giveUp(node: LayoutNode): void
}

/** A layout node's counterpart in Yoga. Each call into Yoga is dear, so it passes on only what has changed. */
export class YogaBox {
  readonly #host: YogaHost
  readonly #owner: LayoutNode
  readonly #kind: Kind
  /** Whether something above it aligns by baselines, which Yoga finds only in a tree that it sees whole. */
  readonly #needsBaseline: boolean
  #node: Node
  #parent: YogaBox | undefined = undefined
  /** For a child of a stack: the column in which Yoga lays it out alone. */
  #wrapper: Node | undefined = undefined
  #shrink = 0
  #isStale = true
  #removals = 0

  private constructor(host: YogaHost, owner: LayoutNode, kind: Kind, needsBaseline: boolean) {
    this.#host = host
    this.#owner = owner
    this.#kind = kind
    this.#needsBaseline = needsBaseline
    this.#node = this.#create()
    if (kind === "container") owner.stack?.unplace()
    if (kind !== "solved") owner.placedWidth = undefined
  }

  /** The box of a classified node, made or brought up to date, with all below it. */
  static of(host: YogaHost, node: LayoutNode, needsBaseline = false): YogaBox {
    const kind = kindOf(node, needsBaseline)
    const old = node.yoga
    if (old && (old.#kind !== kind || old.#needsBaseline !== needsBaseline)) old.release()
    node.yoga ??= new YogaBox(host, node, kind, needsBaseline)
    node.yoga.#update()
    return node.yoga
  }

  styleChanged(name: StyleName): void {
    if (name !== "flexShrink") this.#applyStyle(this.#node, name)
  }

  borderChanged(): void {
    this.#applyBorder(this.#node)
  }

  markStale(): void {
    this.#isStale = true
  }

  leaveParent(): void {
    const parent = this.#parent
    this.#parent = undefined
    if (parent && ++parent.#removals <= MAX_SINGLE_REMOVALS) parent.#node.removeChild(this.#node)
  }

  /** Gives up this box and those below it. */
  release(): void {
    this.leaveParent()
    this.#discard()
  }

  /** Lays out a root or a floating node. An undefined height follows the content. */
  calculate(width: number, height: number | undefined): void {
    this.#node.calculateLayout(width, height)
  }

  /** Lays it out alone in a column of a stack's width and alignment, and returns its size with its margins. */
  calculateAlone(width: number, isExact: boolean): Size {
    if (!this.#wrapper) {
      this.leaveParent()
      this.#wrapper = this.#host.createNode()
      this.#wrapper.insertChild(this.#node, 0)
    }
    STYLE_RULES.alignItems.apply(
      this.#wrapper,
      (isExact ? this.#owner.parent!.style.alignItems : "flex-start") as never,
    )
    this.#wrapper.calculateLayout(Number.isFinite(width) ? width : undefined, undefined)
    const { left, right } = this.#owner.shared.margin
    return {
      width: isExact ? width : this.#node.getComputedWidth() + left + right,
      height: this.#wrapper.getComputedHeight(),
    }
  }

  /** Hands Yoga's results to the nodes. */
  read(originX: number, originY: number, covered: boolean): void {
    const owner = this.#owner
    const { fractionX, fractionY } = owner
    const { left, top, width, height } = this.#node.getComputedLayout()
    if (this.#kind === "measured") owner.insets = this.#readInsets()
    const coveredBelow = owner.place(originX + left, originY + top, width || 0, height || 0, covered)
    if (this.#kind === "solved") this.#placeSolved(width, height, coveredBelow)
    if (this.#kind !== "container") return

    // Yoga lays out all of a node's children or none, so one of them answers for the rest.
    let isProbed = false
    for (let child = owner.first; child; child = child.next) {
      if (!child.isInFlow) continue
      const box = child.yoga!
      if (!isProbed) {
        if (fractionX === owner.fractionX && fractionY === owner.fractionY && !box.#node.hasNewLayout()) return
        box.#node.markLayoutSeen()
        isProbed = true
      }
      box.read(owner.fractionX!, owner.fractionY!, coveredBelow)
    }
  }

  #placeSolved(width: number, height: number, covered: boolean): void {
    const owner = this.#owner
    const { solver } = this.#host
    // Yoga takes a leaf's height at its natural width for that at the same exact width. A box's may differ.
    const inner = width - owner.insets.left - owner.insets.right
    const natural = findNaturalWidth(owner.measurements, inner)
    if (natural && natural.height !== solver.measureContent(owner, inner, true).height) this.#host.giveUp(owner)
    else solver.placeChildren(owner, width, height, covered)
  }

  #update(): void {
    const { shared, parent } = this.#owner
    const shrink = parent?.shared.isRow ? shared.shrinkInRow : shared.shrinkInColumn
    if (shrink !== this.#shrink) this.#node.setFlexShrink(shrink)
    this.#shrink = shrink
    if (!this.#isStale) return
    this.#isStale = false
    if (this.#kind === "container") this.#updateChildren()
    else if (this.#kind !== "hidden") this.#node.markDirty()
  }

  #updateChildren(): void {
    const owner = this.#owner
    for (let child = owner.first; child; child = child.next) {
      if (child.isFloating) continue
      const { yoga } = child
      if (yoga && yoga.#wrapper !== undefined) yoga.release()
      const align = child.shared.alignSelf ?? owner.shared.alignItems
      YogaBox.of(
        this.#host,
        child,
        this.#needsBaseline || align === "baseline" || owner.shared.alignItems === "baseline",
      )
    }
    if (this.#removals > MAX_SINGLE_REMOVALS) this.#replaceNode()
    this.#removals = 0
    let index = 0
    for (let child = owner.first; child; child = child.next) {
      if (child.isFloating) continue
      const box = child.yoga!
      if (!box.#parent) this.#node.insertChild(box.#node, index)
      box.#parent = this
      index++
    }
  }

  /** Freeing a node lets go of all its children at once, and they keep their cached layouts. */
  #replaceNode(): void {
    const old = this.#node
    this.leaveParent()
    this.#wrapper?.removeChild(old)
    this.#node = this.#create()
    this.#node.setFlexShrink(this.#shrink)
    this.#wrapper?.insertChild(this.#node, 0)
    old.free()
    for (const { yoga } of this.#owner.children) if (yoga) yoga.#parent = undefined
  }

  /** Children go first, as the host frees the last one first, and so need not search any parent's list. */
  #discard(): void {
    for (let child = this.#owner.first; child; child = child.next) {
      if (child.yoga && child.yoga.#parent === this) child.yoga.#discard()
    }
    this.#owner.yoga = undefined
    this.#host.discard(this.#node)
    if (this.#wrapper) this.#host.discard(this.#wrapper)
  }

  #create(): Node {
    const owner = this.#owner
    const node = this.#host.createNode()
    if (owner.isFloating) for (const name of ["maxWidth", "maxHeight"] as const) this.#applyStyle(node, name)
    if (owner.defaultGap !== undefined) this.#applyStyle(node, "gap")
    for (const name in owner.style) if (name !== "flexShrink") this.#applyStyle(node, name as StyleName)
    if (owner.border !== NO_EDGES || owner.expansion !== NO_EXPANSION) this.#applyBorder(node)
    if (this.#kind === "hidden") node.setDisplay(Display.None)
    else if (this.#kind !== "container") node.setMeasureFunc(this.#measure)
    return node
  }

  readonly #measure = (width: number, widthMode: MeasureMode, height: number, heightMode: MeasureMode): Size => {
    const owner = this.#owner
    const { solver } = this.#host
    if (owner.first && heightMode !== MeasureMode.Undefined && solver.isCramped(owner, height)) this.#host.giveUp(owner)
    const maxWidth = widthMode === MeasureMode.Undefined ? Number.POSITIVE_INFINITY : width
    return solver.measureContent(owner, maxWidth, widthMode === MeasureMode.Exactly)
  }

  #applyStyle(node: Node, name: StyleName): void {
    const { style, isFloating } = this.#owner
    // A root fills the room that it is given, unless it has a maximum: then it fits its content.
    const fallback = isFloating && (name === "maxWidth" || name === "maxHeight") ? "100%" : undefined
    STYLE_RULES[name].apply(node, (style[name] ?? (name === "gap" ? this.#owner.defaultGap : fallback)) as never)
  }

  #applyBorder(node: Node): void {
    const { top, right, bottom, left } = this.#owner.border
    const { width, height } = this.#owner.expansion
    node.setBorder(Edge.Top, top + height)
    node.setBorder(Edge.Right, right + width)
    node.setBorder(Edge.Bottom, bottom + height)
    node.setBorder(Edge.Left, left + width)
  }

  #readInsets(): Edges {
    const { style, expansion, border } = this.#owner
    let hasInsets = expansion !== NO_EXPANSION || border !== NO_EDGES
    for (const name in style) hasInsets ||= name.startsWith("padding")
    if (!hasInsets) return NO_EDGES
    const read = (edge: Edge): number =>
      roundToCell(this.#node.getComputedPadding(edge) + this.#node.getComputedBorder(edge))
    return { top: read(Edge.Top), right: read(Edge.Right), bottom: read(Edge.Bottom), left: read(Edge.Left) }
  }
}

function kindOf(node: LayoutNode, needsBaseline: boolean): Kind {
  if (!node.visible) return "hidden"
  if (node.measuresContent) return "measured"
  if (!node.first || !node.isSolvable || needsBaseline || !endsWithExactWidth(node)) return "container"
  // Yoga's cache of a leaf's natural widths confuses the room with and without the margins. That of a box does not.
  const { left, right } = node.shared.margin
  return node.parent?.shared.isRow && left + right !== 0 && !node.stack ? "container" : "solved"
}

/** Whether Yoga would place a node's children at the very width that it ends up with, as the solver does. */
function endsWithExactWidth({ parent, shared, isFloating }: LayoutNode): boolean {
  const { props } = shared
  if (isFloating) return false
  if (!parent || parent.shared.isRow || shared.width !== undefined || props.position === "absolute") return true
  const hasAutoMargin = [props.margin, props.marginX, props.marginLeft, props.marginRight].includes("auto")
  const isStretched = (shared.alignSelf ?? parent.shared.alignItems) === "stretch" && !hasAutoMargin
  return isStretched && !parent.style.flexWrap?.startsWith("wrap") && (props.width ?? "auto") === "auto"
}

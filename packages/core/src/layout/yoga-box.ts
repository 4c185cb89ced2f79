import { Display, Edge, MeasureMode, type Node } from "yoga-layout/load"
import { type LayoutNode, NO_EXPANSION } from "./layout-node.js"
import { defaultShrink, type Edges, isRow, NO_EDGES, type Size, type StyleName } from "./layout-style.js"
import type { LayoutTree } from "./layout-tree.js"
import { STYLE_RULES } from "./style-rules.js"

/** Yoga's own cache holds eight; a node that is asked more often than that is simply laid out again. */
const MAX_MEASUREMENTS = 8

interface Measurement extends Size {
  readonly maxWidth: number
  /** The parent has fixed the width, so only the height of the answer counted. */
  readonly isExact: boolean
  readonly count: number
  readonly earlier: MeasureCache
}

/** What Yoga has asked a node since its content last forced a layout, newest first, and the answers. */
export type MeasureCache = Measurement | undefined

function cacheMeasurement(earlier: MeasureCache, maxWidth: number, isExact: boolean, answer: Size): MeasureCache {
  if (earlier && earlier.count > MAX_MEASUREMENTS) return earlier
  return { maxWidth, isExact, width: answer.width, height: answer.height, count: (earlier?.count ?? 0) + 1, earlier }
}

/** If new content gives the same answers, a layout would give the same boxes, and all that Yoga has cached holds. */
function isStillValid(log: MeasureCache, node: LayoutNode): boolean {
  if (log && log.count > MAX_MEASUREMENTS) return false
  for (let question = log; question; question = question.earlier) {
    const answer = node.measure(question.maxWidth)
    if (answer.height !== question.height || (!question.isExact && answer.width !== question.width)) return false
  }
  return true
}

/** Yoga takes linear time to remove one child. Past this many, a new parent node with the rest is cheaper. */
const MAX_SINGLE_REMOVALS = 64
/** Yoga computes in 32-bit floats, so a whole number can come out slightly under. */
const EPSILON = 1e-3
const round = (value: number): number => Math.floor(value + 0.5 + EPSILON)

/** A layout node's counterpart in Yoga. Each call into Yoga is dear, so it passes on only what has changed. */
export class YogaBox {
  readonly #tree: LayoutTree
  readonly #owner: LayoutNode
  #node: Node
  #shrink = 0
  #log: MeasureCache = undefined
  /** Whether it stands at its right place among its parent's children in Yoga. */
  #placed = false
  /** Children that Yoga still holds at an old place. Defined while the children wait to be brought up to date. */
  #misplaced: YogaBox[] | undefined = undefined
  /** How far the exact corner lies from the rounded one. Children add it, so that edges that meet round alike. */
  #fractionX = 0
  #fractionY = 0

  constructor(tree: LayoutTree, owner: LayoutNode) {
    this.#tree = tree
    this.#owner = owner
    this.#node = this.#create()
    owner.yoga = this
    this.#placeChildren()
  }

  styleChanged(name: StyleName): void {
    if (name !== "flexShrink") this.#applyStyle(this.#node, name)
    this.#updateShrink(this.#node)
    if (name === "flexDirection") for (const { yoga } of this.#owner.children) if (yoga) yoga.#updateShrink(yoga.#node)
    this.#tree.invalidate()
  }

  borderChanged(): void {
    this.#applyBorder(this.#node)
    this.#tree.invalidate()
  }

  visibilityChanged(): void {
    this.#node.setDisplay(this.#owner.visible ? Display.Flex : Display.None)
    this.#tree.invalidate()
  }

  contentChanged(): void {
    if (isStillValid(this.#log, this.#owner)) return
    this.#log = undefined
    this.#node.markDirty()
    this.#tree.invalidate()
  }

  /** Notes that a child came, moved or left. `child` is its box, if it has one yet. */
  childrenChanged(child: YogaBox | undefined): void {
    if (!this.#misplaced) {
      this.#misplaced = []
      this.#tree.queue(this)
    }
    if (!child) return
    if (child.#placed) this.#misplaced.push(child)
    child.#placed = false
  }

  /** Hands this box and all below it to the tree, to be freed. */
  release(): void {
    for (let child = this.#owner.first; child; child = child.next) child.yoga?.release()
    this.#owner.yoga = undefined
    this.#misplaced = undefined
    this.#tree.discard(this, this.#node)
  }

  syncChildren(): void {
    const misplaced = this.#misplaced
    if (!misplaced) return
    this.#misplaced = undefined
    if (misplaced.length > MAX_SINGLE_REMOVALS) this.#replaceNode()
    else for (const child of misplaced) this.#node.removeChild(child.#node)
    this.#placeChildren()
  }

  /** Lays out a root or an island. An undefined height follows the content. */
  calculate(width: number, height: number | undefined): void {
    this.#node.calculateLayout(width, height)
    this.#read(0, 0, false)
  }

  #create(): Node {
    const owner = this.#owner
    const node = this.#tree.createNode()
    if (owner.isFloating) for (const name of ["maxWidth", "maxHeight"] as const) this.#applyStyle(node, name)
    for (const name in owner.style) if (name !== "flexShrink") this.#applyStyle(node, name as StyleName)
    this.#shrink = 0
    this.#updateShrink(node)
    if (owner.border !== NO_EDGES || owner.expansion !== NO_EXPANSION) this.#applyBorder(node)
    if (!owner.visible) node.setDisplay(Display.None)
    if (owner.measuresContent) node.setMeasureFunc((width, mode) => this.#measure(width, mode))
    return node
  }

  /** Freeing a node lets go of all its children at once, and they keep their cached layouts. */
  #replaceNode(): void {
    const old = this.#node
    const parent = this.#owner.parent?.yoga
    this.#node = this.#create()
    if (parent && !this.#owner.isFloating) {
      // Freeing the old node would take it out as well, but without telling Yoga that the parent has changed.
      parent.#node.removeChild(old)
      this.#placed = false
      parent.childrenChanged(undefined)
    }
    old.free()
    for (const { yoga } of this.#owner.children) if (yoga) yoga.#placed = false
  }

  #placeChildren(): void {
    let index = 0
    for (let child = this.#owner.first; child; child = child.next) {
      if (child.isFloating) {
        this.#tree.addFloating(child.yoga ?? new YogaBox(this.#tree, child))
        continue
      }
      const box = child.yoga ?? new YogaBox(this.#tree, child)
      if (!box.#placed) this.#node.insertChild(box.#node, index)
      box.#placed = true
      index++
    }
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

  #updateShrink(node: Node): void {
    const { style, parent } = this.#owner
    const shrink = style.flexShrink ?? defaultShrink(style, parent !== undefined && isRow(parent.style))
    if (shrink !== this.#shrink) node.setFlexShrink(shrink)
    this.#shrink = shrink
  }

  #measure(width: number, mode: MeasureMode): Size {
    const room = this.#owner.measuresFractions ? width : Math.floor(width + EPSILON)
    const maxWidth = mode === MeasureMode.Undefined ? Number.POSITIVE_INFINITY : room
    const size = this.#owner.measure(maxWidth)
    this.#log = cacheMeasurement(this.#log, maxWidth, mode === MeasureMode.Exactly, size)
    return size
  }

  #read(originX: number, originY: number, covered: boolean): void {
    const owner = this.#owner
    const layout = this.#node.getComputedLayout()
    const x = originX + layout.left
    const y = originY + layout.top
    const left = round(x)
    const top = round(y)
    if (owner.measuresContent) owner.insets = this.#readInsets()
    const coveredBelow = owner.setBox(
      left,
      top,
      round(x + layout.width) - left || 0,
      round(y + layout.height) - top || 0,
      covered,
    )

    const shifted = x - left !== this.#fractionX || y - top !== this.#fractionY
    this.#fractionX = x - left
    this.#fractionY = y - top
    let probed = false
    for (let child = owner.first; child; child = child.next) {
      if (!child.visible || child.isFloating) continue
      const box = child.yoga!
      if (!probed) {
        // Yoga lays out all of a node's children or none, so one of them answers for the rest.
        if (!shifted && !box.#node.hasNewLayout()) return
        box.#node.markLayoutSeen()
        probed = true
      }
      box.#read(x - left, y - top, coveredBelow)
    }
  }

  #readInsets(): Edges {
    const { style, expansion } = this.#owner
    let hasInsets = expansion !== NO_EXPANSION
    for (const name in style) hasInsets ||= name.startsWith("padding")
    if (!hasInsets) return NO_EDGES
    const read = (edge: Edge): number => round(this.#node.getComputedPadding(edge) + this.#node.getComputedBorder(edge))
    return { top: read(Edge.Top), right: read(Edge.Right), bottom: read(Edge.Bottom), left: read(Edge.Left) }
  }
}

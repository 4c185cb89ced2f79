import { type Edges, type LayoutStyle, NO_EDGES, type Size, type StyleName } from "./layout-style.js"
import {
  addMeasurement,
  findMeasurement,
  findNaturalWidth,
  isStillValid,
  type MeasureCache,
  type Measurement,
} from "./measure-cache.js"
import { SharedStyle } from "./shared-style.js"
import type { Stack } from "./stack.js"
import type { Segment } from "./sum-tree.js"
import { TreeNode } from "./tree-node.js"
import type { YogaBox } from "./yoga-box.js"

export const NO_EXPANSION: Size = { width: 0, height: 0 }
/** Yoga computes in 32-bit floats, so a whole number can come out slightly under. */
const EPSILON = 1e-3

export const roundToCell = (value: number): number => Math.floor(value + 0.5 + EPSILON) | 0

/**
 * A box with flexbox props. It is plain data: it gets a node in Yoga only if a layout needs one, and gives that back
 * when it leaves its tree. So an element that is built and dropped, as React often does, leaks nothing.
 *
 * Fields that may hold a fraction start as `undefined`. V8 would otherwise box each in every node.
 */
export abstract class LayoutNode extends TreeNode {
  shared: SharedStyle = SharedStyle.empty
  border: Edges = NO_EDGES
  /** Room added inside the border, on both sides. */
  expansion: Size = NO_EXPANSION
  /** The gap where its style gives none. */
  defaultGap: number | undefined = undefined
  visible = true
  /** Whether {@link measure} gets the exact width, and not only its whole cells. */
  measuresFractions = false
  /** A floating node is laid out by itself, within the size of the root, and takes no room in its parent. */
  isFloating = false

  /** The box in whole cells, from the parent's corner. */
  left = 0
  /** In a stack, from the start of its segment. */
  localTop = 0
  width = 0
  height = 0
  /** The border and padding together. Known only for nodes that measure their content, and those of the solver. */
  insets: Edges = NO_EDGES
  /** How far the exact corner lies from the rounded one. Children add it, so that edges that meet round alike. */
  fractionX: number | undefined = undefined
  fractionY: number | undefined = undefined

  /** Whether it, or something in it, has changed since it was classified. Its ancestors are then stale too. */
  isStale = true
  /** Whether the solver can lay out all that is in it. */
  isSolvable = false
  /** Whether its height, or that of something in it, may follow from the room around it. */
  dependsOnRoom = false
  /** The most rows that margins and insets take on the way down to a box with children. */
  nesting = 0
  measurements: MeasureCache = undefined
  /** The exact size for which the solver has placed its children, while that holds. */
  placedWidth: number | undefined = undefined
  placedHeight: number | undefined = undefined
  /** Its width while the row around it is being solved. */
  flexWidth: number | undefined = undefined
  stack: Stack | undefined = undefined
  /** Its place in its parent's stack. */
  segment: Segment<LayoutNode> | undefined = undefined
  yoga: YogaBox | undefined = undefined

  /** Whether the size comes from {@link measure} and not from children. */
  abstract get measuresContent(): boolean

  /** Whether it has to hear of each move through {@link setBox}, which a stack would spare it. */
  abstract get followsMoves(): boolean

  /** The size of the content, given at most this width, which may be infinite. */
  abstract measure(maxWidth: number): Size

  /**
   * Takes the result of a layout, before the children take theirs.
   * `covered` says that an ancestor answered true, which means that it has dealt with all that lies below it.
   */
  abstract setBox(left: number, top: number, width: number, height: number, covered: boolean): boolean

  /** Called before and after its stack moves children without telling them. */
  abstract willShiftChildren(): void
  abstract didShiftChildren(): void

  /** Asks its tree for a layout, if it is in one. */
  protected abstract requestLayout(): void

  get style(): Readonly<LayoutStyle> {
    return this.shared.props
  }

  get top(): number {
    return this.segment && !this.isFloating
      ? this.parent!.stack!.start + this.segment.offset + this.localTop
      : this.localTop
  }

  get gap(): number {
    return this.shared.gap ?? this.defaultGap ?? 0
  }

  get isInFlow(): boolean {
    return this.visible && !this.isFloating
  }

  get wasLaidOut(): boolean {
    return this.fractionX !== undefined
  }

  /** The box without the insets. */
  get contentSize(): Size {
    const { top, right, bottom, left } = this.insets
    return { width: Math.max(0, this.width - left - right), height: Math.max(0, this.height - top - bottom) }
  }

  /** The size of a leaf's content within a width, from the cache if it has been asked before. */
  measureLeaf(width: number, isExact: boolean): Measurement {
    const maxWidth = this.measuresFractions ? width : Math.floor(width + EPSILON)
    const cache = this.measurements
    const known = findMeasurement(cache, maxWidth, isExact) ?? (isExact ? findNaturalWidth(cache, maxWidth) : undefined)
    if (known) return known
    const size = this.measure(maxWidth)
    this.measurements = addMeasurement(cache, maxWidth, isExact, size.width, size.height)
    return this.measurements
  }

  /** Rounds an exact box to cells, and takes it. Returns what {@link setBox} does. */
  place(x: number, y: number, width: number, height: number, covered: boolean): boolean {
    const left = roundToCell(x)
    const top = roundToCell(y)
    if (x - left !== this.fractionX || y - top !== this.fractionY) this.placedWidth = undefined
    this.fractionX = x - left
    this.fractionY = y - top
    return this.setBox(left, top, roundToCell(x + width) - left, roundToCell(y + height) - top, covered)
  }

  leaveSegment(): void {
    this.localTop = this.top
    this.segment = undefined
  }

  setStyle<Name extends StyleName>(name: Name, value: LayoutStyle[Name]): void {
    this.shared = this.shared.with(name, value)
    this.yoga?.styleChanged(name)
    this.#ownStyleChanged()
  }

  setDefaultGap(gap: number | undefined): void {
    this.defaultGap = gap
    this.setStyle("gap", this.style.gap)
  }

  setBorder(border: Edges): void {
    this.border = border
    this.yoga?.borderChanged()
    this.#ownStyleChanged()
  }

  setExpansion(width: number, height: number): void {
    if (width === this.expansion.width && height === this.expansion.height) return
    this.expansion = width || height ? { width, height } : NO_EXPANSION
    this.setBorder(this.border)
  }

  setVisible(visible: boolean): void {
    this.visible = visible
    this.#placeChanged()
  }

  /** Says that {@link measure} may give other answers now. */
  contentChanged(): void {
    if (!this.isStale && !isStillValid(this.measurements, this)) this.invalidate()
  }

  /** Marks it and its ancestors as stale. What is out of the flow has no say in the layout above it. */
  invalidate(): void {
    for (let node: LayoutNode | undefined = this; node; node = node.isInFlow ? node.parent : undefined) {
      if (node.isStale) return
      node.isStale = true
      node.yoga?.markStale()
      node.parent?.stack?.noteChange(node)
    }
    this.requestLayout()
  }

  dropStack(): void {
    this.stack?.unplace()
    this.stack = undefined
  }

  /** Adds a child that has no parent, or moves one of this node's own. */
  insert(child: this, before: this | undefined): void {
    if (child.parent) this.#takeOut(child)
    this.link(child, before)
    this.stack?.insert(child)
    this.invalidate()
  }

  remove(child: this): void {
    this.#takeOut(child)
    this.invalidate()
  }

  #takeOut(child: this): void {
    this.stack?.remove(child)
    child.yoga?.leaveParent()
    this.unlink(child)
  }

  #ownStyleChanged(): void {
    this.invalidate()
    // A hidden child that can flex still changes how Yoga shares a row.
    if (!this.visible) this.#placeChanged()
  }

  #placeChanged(): void {
    this.parent?.stack?.noteChange(this)
    this.parent?.invalidate()
    this.requestLayout()
  }
}

import { currentOwner, type ErrorOwner, runCallback } from "../../base/error-sink.js"
import type { CellBuffer } from "../../cells/cell-buffer.js"
import { LayoutNode, NO_EXPANSION } from "../../layout/layout-node.js"
import { type Edges, NO_EDGES, type Size } from "../../layout/layout-style.js"
import { type ChildIndex, SortedIndex, StackIndex } from "./child-index.js"
import type { ThemeScope } from "./inherited-theme.js"
import type { SceneHost } from "./render-context.js"
import type { Renderable } from "./renderable.js"
import type { Transition } from "./transition-options.js"

/** Stands between a node and the changes to it, and shows each bit by bit. */
export interface NodeTransition {
  options: Transition
  readonly ignoresMouse: boolean
  /** The node has come into a scene, by itself or within something else. */
  joined(isAlone: boolean): void
  /** Offered a prop's new value. Returns whether it will see to it. */
  takeProp(name: string, value: unknown): boolean
  /** Takes the result of a layout in the node's place. */
  takeBox(left: number, top: number, width: number, height: number, covered: boolean): boolean
  /** Starts the node on its way out, after which it is destroyed. Returns false if it has none. */
  exit(): boolean
  /** Jumps to the end. */
  finish(): void
}

/**
 * Where a renderable is on the screen, and what must be painted again when that changes.
 *
 * One rule keeps the damage right in whatever order changes come: before a subtree moves, hides or leaves, the cells
 * that it covers are damaged; the cells that it covers afterwards are damaged once the next layout has settled.
 */
export class SceneNode extends LayoutNode {
  readonly owner: Renderable
  /** Set while the node is in the tree of a scene. */
  scene: SceneHost | undefined = undefined
  translateX = 0
  translateY = 0
  zIndex = 0
  opacity = 1
  /** How far its own drawing may reach from its corner, where that is beyond its box. */
  minPaintWidth = 0
  minPaintHeight = 0
  /** Its old cells are damaged, and its new ones will be. */
  isDamagePending = false
  /** Whether its owner may be buffered or have render hooks. Few are, and the rest are spared the look-ups. */
  hasPaintOptions = false
  /** Whether what its owner draws depends on where its children are. */
  followsChildren = false
  /** While its owner paints: its corner in the buffer that it was handed. */
  isPainting = false
  paintX = 0
  paintY = 0
  /** What a buffered owner drew last, until it changes. */
  cache: CellBuffer | undefined = undefined
  themeScope: ThemeScope | undefined = undefined
  errorOwner: ErrorOwner | undefined = currentOwner()
  transition: NodeTransition | undefined = undefined
  /** How far a transition holds it from its place. */
  shiftX = 0
  shiftY = 0
  #overflowsX = true
  #overflowsY = true
  #isConfined = false
  #repaintedAt = -1
  #extent: Edges | undefined = undefined
  #index: ChildIndex | undefined = undefined

  constructor(owner: Renderable) {
    super()
    this.owner = owner
  }

  get measuresContent(): boolean {
    return this.owner.measure !== undefined
  }

  get followsMoves(): boolean {
    return this.transition !== undefined
  }

  measure(maxWidth: number): Size {
    if (!this.errorOwner) return this.owner.measure!(maxWidth)
    return runCallback(this.errorOwner, "render", () => this.owner.measure!(maxWidth)) ?? NO_EXPANSION
  }

  /** The corner, from that of the parent; for a floating node, from that of the screen. */
  get offsetX(): number {
    return this.left + this.translateX + this.shiftX
  }

  get offsetY(): number {
    return this.top + this.translateY + this.shiftY
  }

  get screenX(): number {
    return this.parent && !this.isFloating ? this.parent.screenX + this.offsetX : this.offsetX
  }

  get screenY(): number {
    return this.parent && !this.isFloating ? this.parent.screenY + this.offsetY : this.offsetY
  }

  /** Whether its children are cut off at its left and right border. */
  get clipsX(): boolean {
    return this.#isConfined || !this.#overflowsX
  }

  get clipsY(): boolean {
    return this.#isConfined || !this.#overflowsY
  }

  get clips(): boolean {
    return this.clipsX && this.clipsY
  }

  /** The size of what it may draw in itself. */
  get paintWidth(): number {
    return Math.max(this.width, this.minPaintWidth)
  }

  get paintHeight(): number {
    return Math.max(this.height, this.minPaintHeight)
  }

  /** Whether it is in a scene, and neither it nor an ancestor is hidden. */
  get isShown(): boolean {
    return this.visible && (this.parent ? this.parent.isShown : this.scene !== undefined)
  }

  /** Its owner and those of its ancestors, as an event bubbles. It is a copy, as handlers may change the tree. */
  get eventPath(): Renderable[] {
    const owners: Renderable[] = []
    for (let node: SceneNode | undefined = this; node; node = node.parent) owners.push(node.owner)
    return owners
  }

  get childIndex(): ChildIndex {
    this.#index ??= this.stack?.isPlaced ? new StackIndex(this, this.stack) : new SortedIndex(this)
    return this.#index
  }

  /** A box around all that it and its descendants can paint, from its own corner. */
  get extent(): Edges {
    this.#extent ??= this.#findExtent()
    return this.#extent
  }

  setBox(left: number, top: number, width: number, height: number, covered: boolean): boolean {
    if (this.transition) return this.transition.takeBox(left, top, width, height, covered)
    return this.showBox(left, top, width, height, covered)
  }

  showBox(left: number, top: number, width: number, height: number, covered: boolean): boolean {
    // A floating node's place comes from what it is attached to, not from its layout.
    const moved = !this.isFloating && (left !== this.left || top !== this.localTop)
    const resized = width !== this.width || height !== this.height
    if (!moved && !resized) return covered || this.isDamagePending
    if (moved && !covered) this.willChange()
    const needsDamage = !covered && !this.isDamagePending
    if (needsDamage) this.damageBox()
    if (moved) {
      this.left = left
      this.localTop = top
    }
    this.width = width
    this.height = height
    if (needsDamage) this.damageBox()
    this.#geometryChanged()
    if (resized) this.cache = undefined
    if (resized && this.owner.watchesSize) this.scene?.noteResize(this)
    return !needsDamage
  }

  setClipping(clipsX: boolean, clipsY: boolean): void {
    if (clipsX !== this.#overflowsX && clipsY !== this.#overflowsY) return
    this.willChange()
    this.#overflowsX = !clipsX
    this.#overflowsY = !clipsY
    this.didChange()
  }

  /** Lets it draw in an area of this size, even where its box is smaller. */
  setMinPaintSize(width: number, height: number): void {
    const minPaintWidth = width > this.width ? width : 0
    const minPaintHeight = height > this.height ? height : 0
    if (minPaintWidth === this.minPaintWidth && minPaintHeight === this.minPaintHeight) return
    this.willChange()
    this.minPaintWidth = minPaintWidth
    this.minPaintHeight = minPaintHeight
    this.didChange()
  }

  /** Call before anything that alters how this whole subtree shows. */
  willChange(): void {
    if (!this.scene || this.isDamagePending) return
    this.damageExtent()
    this.scene.deferDamage(this)
  }

  /** Call after its place, size, order, clipping or visibility changed. */
  didChange(): void {
    this.#geometryChanged()
  }

  /** Like {@link didChange}, for changes that leave its own extent as it is. */
  didMove(): void {
    if (this.parent) this.parent.#childChanged(this)
  }

  /** Has its owner painted again. Asking again before the same frame costs nothing: a move damages by itself. */
  repaint(): void {
    this.cache = undefined
    const { scene } = this
    // A screen that shows words paints no frames, and has to hear of each change all the same.
    if (this.#repaintedAt === scene?.frameCount) scene.requestFrame()
    else if (this.#damage(0, 0, this.paintWidth, this.paintHeight)) this.#repaintedAt = scene!.frameCount
  }

  damageBox(): void {
    this.#damage(0, 0, this.paintWidth, this.paintHeight)
  }

  damageExtent(): void {
    const { left, top, right, bottom } = this.extent
    this.#damage(left, top, right, bottom)
  }

  /** The part of a box, given from this node's corner, that its ancestors let show, in screen cells. */
  visiblePart(left: number, top: number, right: number, bottom: number): Edges | undefined {
    const box = { top, right, bottom, left }
    for (let node: SceneNode = this; node.visible; ) {
      const { parent, offsetX, offsetY } = node
      box.left += offsetX
      box.right += offsetX
      box.top += offsetY
      box.bottom += offsetY
      if (!parent || node.isFloating) return box.left < box.right && box.top < box.bottom ? box : undefined
      if (parent.clipsX) {
        box.left = Math.max(box.left, parent.border.left)
        box.right = Math.min(box.right, parent.width - parent.border.right)
      }
      if (parent.clipsY) {
        box.top = Math.max(box.top, parent.border.top)
        box.bottom = Math.min(box.bottom, parent.height - parent.border.bottom)
      }
      node = parent
    }
    return undefined
  }

  childrenInRows(top: number, bottom: number): Renderable[] {
    return this.childIndex.within(0, top, this.width, bottom).map(({ owner }) => owner)
  }

  hintScroll(rows: number): void {
    const box = this.visiblePart(0, 0, this.width, this.height)
    if (box) this.scene?.damage.addScroll(box.right - box.left, box.top, box.bottom, rows)
  }

  shift(axis: "x" | "y", cells: number): void {
    const name = axis === "x" ? "shiftX" : "shiftY"
    if (this[name] === cells) return
    this.willChange()
    this[name] = cells
    this.didMove()
  }

  /** Has it clip its children on both axes for a while, whatever its `overflow`. */
  confine(isConfined: boolean): void {
    if (isConfined === this.#isConfined) return
    this.willChange()
    this.#isConfined = isConfined
    this.didChange()
  }

  /** Lifts it out of its parent's flow, or puts it back. */
  setFloating(isFloating: boolean, expand: Partial<Size> | undefined): void {
    this.setExpansion(expand?.width ?? 0, expand?.height ?? 0)
    this.willChange()
    if (isFloating === this.isFloating) return
    const { parent, next, scene } = this
    const focused = scene?.focus.current
    parent?.remove(this)
    this.isFloating = isFloating
    parent?.insert(this, next)
    focused?.focus({ preventScroll: true })
  }

  override insert(child: this, before: this | undefined): void {
    child.willChange()
    super.insert(child, before)
    this.#childChanged(child)
    if (this.scene && !child.scene) this.scene.attach(child)
  }

  override remove(child: this): void {
    child.willChange()
    this.scene?.detach(child)
    super.remove(child)
    this.#childChanged(child)
    if (this.#index instanceof StackIndex) this.#index.changed.delete(child)
  }

  willShiftChildren(): void {
    this.willChange()
  }

  didShiftChildren(): void {
    const index = this.#index
    if (!(index instanceof StackIndex && index.stack.isPlaced && index.stack === this.stack)) this.#index = undefined
    if (this.followsChildren) this.damageBox()
    this.didChange()
  }

  protected requestLayout(): void {
    this.scene?.requestLayout()
  }

  #findExtent(): Edges {
    const { paintWidth, paintHeight, clipsX, clipsY } = this
    let { top, left } = NO_EDGES
    let right = paintWidth
    let bottom = paintHeight
    if (clipsX && clipsY) return { top, right, bottom, left }
    if (this.stack?.isPlaced) {
      const { bounds } = this.childIndex as StackIndex
      ;[top, left] = [Math.min(top, bounds.top), Math.min(left, bounds.left)]
      ;[bottom, right] = [Math.max(bottom, bounds.bottom), Math.max(right, bounds.right)]
    } else {
      for (let child = this.first; child; child = child.next) {
        if (!child.isInFlow) continue
        const { offsetX, offsetY } = child
        // Most children are leaves, which are spared an extent of their own.
        const extent = child.first ? child.extent : undefined
        left = Math.min(left, offsetX + (extent?.left ?? 0))
        top = Math.min(top, offsetY + (extent?.top ?? 0))
        right = Math.max(right, offsetX + (extent?.right ?? child.paintWidth))
        bottom = Math.max(bottom, offsetY + (extent?.bottom ?? child.paintHeight))
      }
    }
    return {
      top: clipsY ? 0 : top,
      right: clipsX ? paintWidth : right,
      bottom: clipsY ? paintHeight : bottom,
      left: clipsX ? 0 : left,
    }
  }

  /** Returns whether any of the box shows. */
  #damage(left: number, top: number, right: number, bottom: number): boolean {
    const box = this.scene && this.visiblePart(left, top, right, bottom)
    if (box) this.scene?.damageBox(box)
    return box !== undefined
  }

  #geometryChanged(): void {
    this.#extent = undefined
    this.didMove()
  }

  #childChanged(child: SceneNode): void {
    if (this.followsChildren) this.damageBox()
    // An index holds its children's extents, so where one is gone already, all that rests on it above is gone too.
    let inner = child
    for (let node: SceneNode | undefined = this; node && (node.#index || node.#extent); node = node.parent) {
      if (node.#index instanceof StackIndex) node.#index.changed.add(inner)
      else node.#index = undefined
      if (node.clips) return
      node.#extent = undefined
      inner = node
    }
  }
}

import { Animator } from "../base/animator.js"
import { Emitter } from "../base/emitter.js"
import { runCallback } from "../base/error-sink.js"
import type { Canvas } from "../cells/cell-buffer.js"
import { Damage } from "../cells/damage.js"
import type { Point } from "../cells/frame-encoder.js"
import type { Edges, Size } from "../layout/layout-style.js"
import { LayoutTree } from "../layout/layout-tree.js"
import type { LayoutEngine } from "../layout/load-engine.js"
import { defaultTheme, type ResolvedTheme } from "../theme/theme.js"
import { Focus } from "./focus/focus.js"
import { ElementTransition } from "./motion/element-transition.js"
import { FloatingLayers } from "./paint/floating-layers.js"
import { hitTest } from "./paint/hit-test.js"
import { Painter } from "./paint/painter.js"
import type { RenderContext, SceneHost } from "./tree/render-context.js"
import { Renderable } from "./tree/renderable.js"
import { RootRenderable } from "./tree/root.js"
import type { NodeTransition, SceneNode } from "./tree/scene-node.js"
import type { Transition } from "./tree/transition-options.js"
import { nodeAfter } from "./tree/tree-order.js"

/** Resize handlers may change the layout again. Any that never agree are carried over to the next frame. */
const MAX_LAYOUT_PASSES = 8

/** A tree of renderables, with all that has changed in it since it was last painted. */
export class Scene extends Emitter<{ theme: [] }> implements SceneHost {
  readonly root: RootRenderable
  readonly focus: Focus
  readonly animator: Animator
  /** Called, perhaps many times, whenever a frame is needed. */
  readonly requestFrame: () => void
  damage = new Damage(0, 0)
  /** How many elements want a frame after every frame. */
  liveCount = 0
  /** How often it has been painted. */
  frameCount = 0
  /** How often it has been laid out. */
  layoutCount = 0
  /** How often an element has painted itself. */
  paintCount = 0
  readonly #ctx: RenderContext
  readonly #layout: LayoutTree
  readonly #floating = new FloatingLayers()
  /** The elements that are updated before each frame, and whether each is live. */
  readonly #updated = new Map<SceneNode, boolean>()
  /** The elements that are told of each layout. */
  readonly #watchingLayout = new Set<SceneNode>()
  #pendingDamage: SceneNode[] = []
  #resized: SceneNode[] = []
  #toReveal: [node: SceneNode, row: number | undefined][] = []
  #awaitingFocus: SceneNode | undefined
  #size: Size = { width: 0, height: 0 }
  #fillsHeight = true
  #spareDamage = new Damage(0, 0)
  #isBusy = false
  #lastId = 0
  #outerTheme: ResolvedTheme | undefined

  constructor(ctx: RenderContext, engine: LayoutEngine, requestFrame: () => void) {
    super()
    this.#ctx = ctx
    this.requestFrame = requestFrame
    this.animator = new Animator(requestFrame)
    this.#layout = new LayoutTree(engine, requestFrame)
    this.root = new RootRenderable(ctx)
    this.root.sceneNode.scene = this
    this.focus = new Focus(this.root.sceneNode)
  }

  /** Whether something is left for another frame. */
  get isDirty(): boolean {
    return this.#layout.isDirty || !this.damage.isEmpty || this.#pendingDamage.length > 0
  }

  /** The screen cell of the focused element's caret, if it shows. */
  get caret(): Point | undefined {
    const focused = this.focus.current
    const caret = focused?.caretCell
    const box = caret && focused.sceneNode.visiblePart(caret.x, caret.y, caret.x + 1, caret.y + 1)
    const onScreen =
      box && box.left >= 0 && box.top >= 0 && box.left < this.damage.width && box.top < this.damage.height
    return onScreen && !this.#isCovered(focused.sceneNode, box.left, box.top) ? { x: box.left, y: box.top } : undefined
  }

  /** The height of the root, with whatever floats from its elements and hangs below it. */
  get contentHeight(): number {
    const hanging = this.#floating.shown.filter(({ node }) => node.owner.floating?.attachTo !== "root")
    return hanging.reduce((height, { node }) => Math.max(height, node.top + node.height), this.root.height)
  }

  get outerTheme(): ResolvedTheme {
    const { themeMode = null, capabilities } = this.#ctx
    if (this.#outerTheme?.theme.mode !== themeMode) {
      this.#outerTheme = { theme: defaultTheme(themeMode, capabilities), overrides: { colors: {}, marks: {} } }
    }
    return this.#outerTheme
  }

  /** Any element may look different now, and one with marks may have another size. */
  themeChanged(): void {
    const top = this.root.sceneNode
    for (let node: SceneNode | undefined = top; node; node = node.first ?? nodeAfter(node, top)) {
      node.cache = undefined
      if (node.measuresContent) node.contentChanged()
    }
    this.damageAll()
    this.emit("theme")
  }

  nextId(): string {
    return `renderable-${++this.#lastId}`
  }

  /** Sets the room to lay out in. Without `fillHeight`, the root is as tall as its content. */
  resize(size: Size, fillHeight: boolean): void {
    this.#size = size
    this.#fillsHeight = fillHeight
    this.#layout.resized()
  }

  /** Sets the size of the grid that is painted, and damages all of it. */
  resetDamage(width: number, height: number): void {
    this.damage = new Damage(width, height)
    this.#spareDamage = new Damage(width, height)
    this.damage.addAll()
  }

  /** Moves the animations on, and runs the elements' updates. */
  update(deltaTime: number): void {
    if (this.animator.isActive) {
      this.animator.advance(deltaTime)
      this.#reportResizes()
    }
    for (const { owner, errorOwner } of this.#updated.keys()) {
      runCallback(errorOwner, "render", () => owner.onUpdate(deltaTime))
      owner.requestRender()
    }
  }

  /** Brings every box up to date, unless a layout or a paint is under way. */
  layOut(): void {
    if (this.#isBusy || !this.#layout.isDirty) return
    const { width, height } = this.#size
    this.#isBusy = true
    try {
      for (let pass = 0; this.#layout.isDirty && pass < MAX_LAYOUT_PASSES; pass++) {
        this.layoutCount++
        this.#layout.calculate(this.root.sceneNode, width, height, this.#fillsHeight)
        this.#reportResizes()
      }
      for (const { owner } of this.#watchingLayout) owner.didLayOut?.()
      this.#floating.place(this.root.sceneNode, this.#size)
    } finally {
      this.#isBusy = false
    }
  }

  /** Gets ready for a frame: the focus, the boxes, and with them the damage. */
  settle(): void {
    this.focus.settle()
    this.layOut()
    if (this.#toReveal.length > 0) for (const [node, row] of this.#toReveal.splice(0)) revealNode(node, row)
    this.#floating.place(this.root.sceneNode, this.#size)
    if (this.#pendingDamage.length === 0) return
    for (const node of this.#pendingDamage) {
      node.isDamagePending = false
      if (node.scene) node.damageExtent()
    }
    this.#pendingDamage = []
  }

  /**
   * Blanks and paints the damaged cells. Returns that damage, which holds until the next call; changes made from
   * here on count towards the next frame.
   */
  paint(canvas: Canvas, deltaTime: number): Damage {
    const { damage } = this
    this.frameCount++
    this.damage = this.#spareDamage
    this.damage.clear()
    this.#spareDamage = damage
    if (damage.isEmpty) return damage
    this.#isBusy = true
    try {
      canvas.begin(damage)
      const painter = new Painter(canvas, damage, deltaTime)
      for (const { node, opacity } of this.layers) painter.paintLayer(node, opacity)
      this.paintCount += painter.count
    } finally {
      this.#isBusy = false
    }
    return damage
  }

  /** The root and the floating elements that show, back to front, each with the opacity of what is around it. */
  get layers(): readonly { readonly node: SceneNode; readonly opacity: number }[] {
    const { sceneNode: node } = this.root
    return node.visible ? [{ node, opacity: 1 }, ...this.#floating.shown] : this.#floating.shown
  }

  /** The element that the mouse reaches at a cell. */
  renderableAt(x: number, y: number): Renderable {
    this.layOut()
    for (const { node } of this.#floating.shown.toReversed()) {
      if (node.owner.floating?.pointerCaptureMode === "passthrough" || node.transition?.ignoresMouse) continue
      const hit = hitTest(node, x - node.offsetX, y - node.offsetY)
      if (hit) return hit.owner
    }
    const { sceneNode: node } = this.root
    return hitTest(node, x - node.offsetX, y - node.offsetY)?.owner ?? this.root
  }

  dispose(): void {
    this.root.destroyRecursively()
    this.#layout.delete(this.root.sceneNode)
    this.#layout.freeDiscarded()
  }

  attach(subtree: SceneNode): void {
    this.#enter(subtree, true)
    this.deferDamage(subtree)
    if (this.#awaitingFocus?.scene) this.#awaitingFocus.owner.focus()
  }

  detach(subtree: SceneNode): void {
    this.focus.willLose(subtree)
    this.#leave(subtree)
  }

  requestLayout(): void {
    this.#layout.invalidate()
  }

  damageAll(): void {
    this.damage.addAll()
    this.requestFrame()
  }

  damageBox({ left, top, right, bottom }: Edges): void {
    this.damage.add(left, top, right, bottom)
    this.requestFrame()
  }

  deferDamage(node: SceneNode): void {
    node.isDamagePending = true
    this.#pendingDamage.push(node)
    this.requestFrame()
  }

  noteResize(node: SceneNode): void {
    this.#resized.push(node)
  }

  reveal(node: SceneNode, row?: number): void {
    this.#toReveal.push([node, row])
    this.requestFrame()
  }

  requestFocus(node: SceneNode, reveal: boolean): void {
    this.#awaitingFocus = node.scene ? undefined : node
    if (!node.isShown) return
    if (reveal) this.reveal(node)
    this.focus.moveTo(node.owner)
  }

  releaseFocus(node: SceneNode): void {
    if (this.#awaitingFocus === node) this.#awaitingFocus = undefined
    if (this.focus.current === node.owner) this.focus.moveTo(null)
  }

  updateLiveness(node: SceneNode): void {
    const { owner } = node
    const isLive = node.scene !== undefined && owner.propValues?.live === true
    if (this.#updated.get(node)) this.liveCount--
    if (isLive) this.liveCount++
    if (isLive || (node.scene && owner.onUpdate !== Renderable.prototype.onUpdate)) this.#updated.set(node, isLive)
    else this.#updated.delete(node)
    this.requestFrame()
  }

  createTransition(node: SceneNode, options: Transition): NodeTransition {
    return new ElementTransition(node, options)
  }

  /** Whether something that floats hides a node at a cell. */
  #isCovered(node: SceneNode, x: number, y: number): boolean {
    const others = this.#floating.shown.filter((layer) => !layer.node.contains(node))
    const top = others.length > 0 ? this.renderableAt(x, y).sceneNode : undefined
    return others.some((layer) => layer.node.contains(top))
  }

  #reportResizes(): void {
    const resized = this.#resized
    this.#resized = []
    for (const node of resized) if (node.scene) runCallback(node.errorOwner, "event", () => node.owner.sizeChanged())
  }

  #enter(node: SceneNode, isAlone = false): void {
    node.scene = this
    node.errorOwner ??= node.parent?.errorOwner
    this.#layout.add(node)
    node.transition?.joined(isAlone)
    if (node.isFloating) this.#floating.add(node)
    if (node.owner.didLayOut) this.#watchingLayout.add(node)
    if (node.owner.propValues?.live || node.owner.onUpdate !== Renderable.prototype.onUpdate) this.updateLiveness(node)
    for (let child = node.first; child; child = child.next) this.#enter(child)
  }

  #leave(node: SceneNode): void {
    if (node.isFloating) this.#floating.delete(node)
    if (node.owner.didLayOut) this.#watchingLayout.delete(node)
    node.scene = undefined
    this.#layout.delete(node)
    if (this.#updated.has(node)) this.updateLiveness(node)
    for (let child = node.first; child; child = child.next) this.#leave(child)
  }
}

/** The whole of the scene that a renderer shows its elements only a part of. */
export function sceneOf(ctx: RenderContext): Scene {
  return ctx.scene as Scene
}

/** Has each ancestor, from the inside out, bring a node into view. */
function revealNode(node: SceneNode, row: number | undefined): void {
  if (!node.isShown) return
  for (let inner = node; inner.parent && !inner.isFloating; inner = inner.parent) {
    const left = node.screenX
    const top = node.screenY + (row ?? 0)
    const bottom = top + (row === undefined ? node.height : 1)
    inner.parent.owner.revealBox({ top, right: left + node.width, bottom, left })
  }
}

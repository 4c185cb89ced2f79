import { Emitter } from "../../base/emitter.js"
import type { Point } from "../../cells/frame-encoder.js"
import type { OptimizedBuffer } from "../../cells/optimized-buffer.js"
import type { KeyEvent, PasteEvent } from "../../input/key-event.js"
import type { Dimension, Edges, LayoutStyle, Size } from "../../layout/layout-style.js"
import type { Description } from "./aria.js"
import { type Buildable, instantiate } from "./buildable.js"
import type { CommandTable } from "./command-table.js"
import { COMMON_PROPS } from "./common-props.js"
import type { MouseEvent } from "./mouse-event.js"
import { defineProps, type WithDefaults } from "./props.js"
import type { RenderContext } from "./render-context.js"
import type { CommonProps, RenderableOptions } from "./renderable-options.js"
import { SceneNode } from "./scene-node.js"
import type { TextRows } from "./text-rows.js"
import { firstTabStopWithin } from "./tree-order.js"

export const RenderableEvents = {
  FOCUSED: "focused",
  BLURRED: "blurred",
  RESIZED: "resized",
  DESTROYED: "destroyed",
} as const

export interface RenderableEventMap {
  focused: []
  blurred: []
  resized: [width: number, height: number]
  destroyed: []
}

type Defaulted = "visible" | "opacity" | "zIndex" | "translateX" | "translateY" | "live" | "buffered"

// biome-ignore lint/correctness/noUnusedVariables: a merged interface has to repeat the type parameters of its class.
export interface Renderable<Events>
  extends Omit<LayoutStyle, "width" | "height">,
    TextRows,
    WithDefaults<Omit<CommonProps, "id" | "focusable">, Defaulted> {
  /** Its size in cells, after any layout that is due. Assigning sets the layout prop. */
  get width(): number
  set width(value: Dimension | undefined)
  get height(): number
  set height(value: Dimension | undefined)
  /**
   * Define this to size an element by its content and not by children. `maxWidth` may be infinite.
   * Call {@link Renderable.requestLayout} when its answers may have changed.
   */
  measure?(maxWidth: number): Size
  /** Define this to be called after each layout, once every box is final. */
  didLayOut?(): void
  /** Define this to be called when it, or something within it, gets the focus. */
  focusEntered?(): void
  /** Define this to fit a widget's own parts to a new size, before `onResize` and the listeners hear of it. */
  willResize?(width: number, height: number): void
  /** Define this to tell a screen reader what the element draws. */
  describe?(): Description
}

/**
 * An element of the screen. Every option is also a property, and assigning one updates the screen.
 * Subclasses draw in {@link renderSelf}, and call {@link requestRender} when they would draw something else.
 */
export class Renderable<Events extends RenderableEventMap = RenderableEventMap> extends Emitter<Events> {
  readonly ctx: RenderContext
  /** @internal Hidden members have long names, so that a subclass will not reuse one unawares. */
  readonly sceneNode: SceneNode = new SceneNode(this as Renderable)
  /** @internal The node that holds the children which users add. */
  childHost: SceneNode = this.sceneNode
  /** @internal The props that were set. */
  propValues: Record<string, unknown> | undefined = undefined
  #id: string | undefined
  #focusable: boolean | undefined
  #isDestroyed = false

  constructor(ctx: RenderContext, options: RenderableOptions = {}) {
    super()
    this.ctx = ctx
    this.#id = options.id
    this.#focusable = options.focusable
    applyCommonProps(this as Renderable, options)
  }

  get id(): string {
    this.#id ??= this.ctx.scene.nextId()
    return this.#id
  }

  set id(id: string | undefined) {
    this.#id = id
  }

  /** @internal Its id, unless none has been needed yet. */
  get givenId(): string | undefined {
    return this.#id
  }

  /** The column of its corner on the screen; while it paints, in the buffer that it was handed. */
  get x(): number {
    return this.sceneNode.isPainting ? this.sceneNode.paintX : this.laidOut.screenX
  }

  get y(): number {
    return this.sceneNode.isPainting ? this.sceneNode.paintY : this.laidOut.screenY
  }

  /** @internal Its node, after any layout that is due. */
  get laidOut(): SceneNode {
    this.sceneNode.scene?.layOut()
    return this.sceneNode
  }

  get isDestroyed(): boolean {
    return this.#isDestroyed
  }

  get parent(): Renderable | null {
    return this.sceneNode.parent?.owner ?? null
  }

  get previousSibling(): Renderable | null {
    return this.sceneNode.previous?.owner ?? null
  }

  get nextSibling(): Renderable | null {
    return this.sceneNode.next?.owner ?? null
  }

  get lastChild(): Renderable | null {
    return this.childHost.last?.owner ?? null
  }

  /** Adds a child at the end, or at an index. One that is elsewhere in the tree is moved. */
  add(child: Renderable | Buildable, index?: number): void
  /** Adds several at the end. */
  add(...children: (Renderable | Buildable)[]): void
  add(...given: (Renderable | Buildable | number | undefined)[]): void {
    const index = typeof given[1] === "object" ? undefined : (given.splice(1)[0] as number | undefined)
    for (const item of given) {
      const child = instantiate(this.ctx, item as Renderable | Buildable)
      const others = index === undefined ? undefined : this.getChildren().filter((other) => other !== child)
      this.insertBefore(child, others?.[index ?? 0])
    }
  }

  insertBefore(child: Renderable, anchor: Renderable | null | undefined): void {
    const host = this.childHost
    if (anchor && anchor.sceneNode.parent !== host) throw new Error(`"${anchor.id}" is not a child of "${this.id}".`)
    if (child === anchor) return
    checkAdoption(host, child)
    if (child.sceneNode.parent !== host) child.#leaveParent()
    host.insert(child.sceneNode, anchor?.sceneNode)
  }

  /** Takes a child out of the tree. It can be added again. */
  remove(idOrChild: string | Renderable | Buildable): void {
    const child = typeof idOrChild === "string" ? this.getRenderable(idOrChild) : instantiate(this.ctx, idOrChild)
    if (child && child.sceneNode.parent === this.childHost) child.#leaveParent()
  }

  getChildren(): Renderable[] {
    return this.childHost.children.map((node) => node.owner)
  }

  /** Whether an element is this one or lies within it. */
  contains(other: Renderable | null | undefined): boolean {
    return this.sceneNode.contains(other?.sceneNode)
  }

  /** The child with this id. */
  getRenderable(id: string): Renderable | undefined {
    for (let node = this.childHost.first; node; node = node.next) if (node.owner.#id === id) return node.owner
    return undefined
  }

  findDescendantById(id: string): Renderable | undefined {
    for (let node = this.sceneNode.first; node; node = node.next) {
      const found = node.owner.#id === id ? node.owner : node.owner.findDescendantById(id)
      if (found) return found
    }
    return undefined
  }

  get focusable(): boolean {
    return this.#focusable ?? this.focusableByDefault
  }

  set focusable(focusable: boolean | undefined) {
    this.#focusable = focusable
    if (!this.focusable) this.sceneNode.scene?.focus.willLose(this.sceneNode, false)
  }

  get focused(): boolean {
    return this.ctx.scene.focus.current === (this as Renderable)
  }

  /** Takes the keyboard and scrolls into view. An element that is not in the tree yet does so when it is added. */
  focus(options?: { readonly preventScroll?: boolean }): void {
    if (this.focusable && !this.#isDestroyed) this.ctx.scene.requestFocus(this.sceneNode, !options?.preventScroll)
  }

  /** Focuses the first element that Tab would stop at: this one, or one within it. Returns whether there is one. */
  focusFirst(): boolean {
    const stop = this.isTabStop ? this.sceneNode : firstTabStopWithin(this.sceneNode)
    stop?.owner.focus()
    return stop !== undefined
  }

  blur(): void {
    this.ctx.scene.releaseFocus(this.sceneNode)
  }

  /** Scrolls the boxes around it until it shows, or one of its rows does, as of the next frame. */
  scrollIntoView(part?: { readonly row: number }): void {
    this.sceneNode.scene?.reveal(this.sceneNode, part?.row)
  }

  /** Has it painted again in the next frame. */
  requestRender(): void {
    this.sceneNode.repaint()
  }

  /** Has its {@link measure} asked again, and paints it again. */
  requestLayout(): void {
    this.sceneNode.contentChanged()
    this.requestRender()
  }

  /** Takes it out of the tree for good. Its children are taken out of it, and can be used again. */
  destroy(): void {
    if (this.#isDestroyed) return
    this.#isDestroyed = true
    this.#leaveParent()
    for (let child = this.childHost.last; child; child = this.childHost.last) child.owner.#leaveParent()
    this.sceneNode.cache = undefined
    ;(this as Renderable).emit("destroyed")
    this.removeAllListeners()
  }

  destroyRecursively(): void {
    const children: Renderable[] = []
    for (let child = this.sceneNode.first; child; child = child.next) children.push(child.owner)
    this.destroy()
    for (const child of children) child.destroyRecursively()
  }

  /** Destroys it with all that it holds, once its `transition` has taken it out of sight. React removes elements so. */
  dismiss(): void {
    if (!this.sceneNode.transition?.exit()) this.destroyRecursively()
  }

  /** Called before each frame while it is in the tree. An element that overrides this is painted in each frame. */
  onUpdate(_deltaTime: number): void {}

  /** Called after a layout has changed its size. */
  onResize(_width: number, _height: number): void {}

  /** Called after it was taken out of its parent. */
  onRemove(): void {}

  /** Draws the element, without its children, at `this.x` and `this.y`. It is clipped to its own box. */
  renderSelf(_buffer: OptimizedBuffer, _deltaTime: number): void {}

  /** The element's own response to a mouse event that no handler has prevented. */
  onMouseEvent(_event: MouseEvent): void {}

  /** What `focusable` is until someone sets it. A control overrides this with true. */
  get focusableByDefault(): boolean {
    return false
  }

  /** Whether Tab stops at it. */
  get isTabStop(): boolean {
    return this.focusable
  }

  /** The commands that its keys run while the focus is in it. Return the same table each time: it is compiled once. */
  get commands(): CommandTable<never> | undefined {
    return undefined
  }

  /** Where the terminal's cursor stands while it has the focus, from its corner. */
  get caretCell(): Point | undefined {
    return undefined
  }

  /** An editor overrides this. It gets typed and pasted text while it has the focus, and returns whether it took it. */
  takeText(_event: KeyEvent | PasteEvent): boolean {
    return false
  }

  /** An element that scrolls overrides this, to bring a box within it into view. The box is in cells of the screen. */
  revealBox(_box: Edges): void {}

  /** @internal */
  focusChanged(focused: boolean): void {
    const { eventPath } = this.sceneNode
    if (eventPath.some((renderable) => renderable.#isDestroyed)) return
    this.requestRender()
    if (focused) for (const renderable of eventPath) renderable.focusEntered?.()
    if (!focused) this.willBlur()
    ;(this as Renderable).emit(focused ? "focused" : "blurred")
    if (focused) this.onFocus?.()
    else this.onBlur?.()
  }

  /** Called just before it tells that it has lost the focus. */
  willBlur(): void {}

  /** @internal Few elements do, and a new page is spared a second pass over the rest. */
  get watchesSize(): boolean {
    return (
      this.willResize !== undefined ||
      this.onResize !== Renderable.prototype.onResize ||
      this.propValues?.onSizeChange !== undefined ||
      this.listenerCount("resized") > 0
    )
  }

  /** @internal */
  sizeChanged(): void {
    const { width, height } = this.sceneNode
    this.willResize?.(width, height)
    this.onResize(width, height)
    ;(this as Renderable).emit("resized", width, height)
    ;(this as Renderable).onSizeChange?.()
  }

  #leaveParent(): void {
    const { parent } = this.sceneNode
    if (!parent) return
    parent.remove(this.sceneNode)
    this.onRemove()
  }
}

const applyCommonProps = defineProps(Renderable, COMMON_PROPS)

// These two are set like the other layout props, but read as the layout's result.
for (const side of ["width", "height"] as const) {
  Object.defineProperty(Renderable.prototype, side, {
    get(this: Renderable): number {
      return side === "width" ? this.laidOut.width : this.laidOut.height
    },
  })
}

/** Yoga recurses on a small stack, and corrupts its memory at about 400 levels. */
export const MAX_DEPTH = 256

function checkDepth(node: SceneNode, depth: number): void {
  if (depth > MAX_DEPTH) {
    throw new RangeError(`Elements are nested more than ${MAX_DEPTH} deep, which is the limit. Flatten the tree.`)
  }
  for (let child = node.first; child; child = child.next) checkDepth(child, depth + 1)
}

/** Throws, before anything has changed, if `child` cannot go into `parent`. */
function checkAdoption(parent: SceneNode, child: Renderable): void {
  const { owner } = parent
  if (!child?.sceneNode)
    throw new TypeError(`Only a renderable can be added to "${owner.id}", but got ${String(child)}.`)
  if (child.isDestroyed || owner.isDestroyed) {
    throw new Error(
      `"${child.id}" cannot be added to "${owner.id}": "${(child.isDestroyed ? child : owner).id}" was destroyed.`,
    )
  }
  if (child.ctx.scene !== owner.ctx.scene) throw new Error(`"${child.id}" was made for another renderer.`)
  if (parent.measuresContent) throw new Error(`A ${owner.constructor.name} cannot have children. Put both in a box.`)
  if (child.sceneNode.contains(parent))
    throw new Error(`"${child.id}" cannot be added to itself or to an element within it.`)
  // A tree that is still being built is checked once, when it joins the scene.
  if (parent.scene && child.sceneNode.parent !== parent) checkDepth(child.sceneNode, parent.depth + 1)
}

/** An element's node, for other workspaces: the member is left out of the declarations. */
export function nodeOf(element: Renderable): SceneNode {
  return element.sceneNode
}

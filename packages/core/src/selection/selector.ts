import { clamp } from "../clamp.js"
import type { Cancel, Clock } from "../clock.js"
import type { MouseEvent } from "../scene/mouse-event.js"
import { Renderable } from "../scene/renderable.js"
import type { Scene } from "../scene/scene.js"
import type { SceneNode } from "../scene/scene-node.js"
import { ScrollBoxRenderable } from "../widgets/scroll-box.js"
import { nearestText } from "./nearest-text.js"
import { piecesBetween } from "./pieces-between.js"
import { type Piece, Selection } from "./selection.js"
import { spanAt, type Unit } from "./span-at.js"

/** What the first, second and third click select by. */
const UNITS: readonly Unit[] = ["grapheme", "word", "line"]
const REPEAT_MS = 400
const SCROLL_MS = 50

/** A press that selects, until its release. */
interface Gesture {
  readonly press: MouseEvent
  readonly anchor: Piece
  readonly unit: Unit
  /** The scroll box's viewport, the floating element or the root that the selection keeps within. */
  readonly scope: SceneNode
}

/** Widgets, and elements that are there to be clicked or dragged, keep the mouse to themselves. */
function allowsSelecting(target: Renderable): boolean {
  if (target.onMouseEvent !== Renderable.prototype.onMouseEvent) return false
  const { lineage } = target.sceneNode
  if (lineage.some((element) => element.selectable === false)) return false
  const nearest = lineage.find((element) => element.selectable || element.onClick || element.onMouseDrag)
  return !nearest || nearest.selectable === true
}

function scopeOf(node: SceneNode): SceneNode {
  return node.isIsland || node.style.overflow === "scroll" || !node.parent ? node : scopeOf(node.parent)
}

/** Selects text by the mouse events that the elements have left alone. */
export class Selector {
  readonly #scene: Scene
  readonly #clock: Clock
  readonly #onSelect: (selection: Selection) => void
  #pieces: readonly Piece[] = []
  #selection: Selection | undefined
  #gesture: Gesture | undefined
  #lastPress = { x: -1, y: -1, time: 0, repeats: 0 }
  #stopScrolling: Cancel | undefined

  constructor(scene: Scene, clock: Clock, onSelect: (selection: Selection) => void) {
    this.#scene = scene
    this.#clock = clock
    this.#onSelect = onSelect
  }

  get current(): Selection | null {
    if (!this.#pieces.some(({ element }) => element.selected && element.sceneNode.scene)) return null
    this.#selection ??= new Selection(this.#pieces)
    return this.#selection
  }

  handle(event: MouseEvent): void {
    if (event.type === "down" && event.button === 0) this.#press(event)
    else if (event.type === "drag" && !event.defaultPrevented) this.#extend(event)
    else if (event.type === "up" || event.type === "drag-end") this.#release()
  }

  clear(): void {
    this.#stopScrolling?.()
    this.#gesture = undefined
    this.#show([])
  }

  #press(press: MouseEvent): void {
    const { x, y, target } = press
    const last = this.#lastPress
    const time = this.#clock.now()
    const repeats = last.x === x && last.y === y && time - last.time <= REPEAT_MS ? last.repeats + 1 : 0
    this.#lastPress = { x, y, time, repeats }
    this.clear()
    if (press.defaultPrevented || !allowsSelecting(target)) return
    const scope = scopeOf(target.sceneNode)
    const unit = UNITS[repeats % UNITS.length]!
    const anchor = this.#pieceAt(x, y, unit, scope)
    if (!anchor) return
    this.#gesture = { press, anchor, unit, scope }
    if (unit !== "grapheme" && anchor.element === target) this.#show(piecesBetween(anchor, anchor, scope))
  }

  #extend(event: MouseEvent): void {
    this.#stopScrolling?.()
    if (!this.#gesture) return
    const { press, anchor, unit, scope } = this.#gesture
    this.#scene.layOut()
    const box = scope.visiblePart(0, 0, scope.width, scope.height)
    if (!box || !scope.contains(anchor.element.sceneNode) || !scope.scene) return
    // A view may touch the edge of the screen, so reaching its last row is enough to scroll it.
    const rows = event.y === press.y ? 0 : Number(event.y >= box.bottom - 1) - Number(event.y <= box.top)
    const columns = event.x === press.x ? 0 : Number(event.x >= box.right - 1) - Number(event.x <= box.left)
    const view = scope.parent?.owner
    if (view instanceof ScrollBoxRenderable && view.scrollBy({ x: columns, y: rows }))
      this.#stopScrolling = this.#clock.schedule(() => this.#extend(event), SCROLL_MS)
    const head = this.#pieceAt(
      clamp(event.x, box.left, box.right - 1),
      clamp(event.y, box.top, box.bottom - 1),
      unit,
      scope,
    )
    if (head) this.#show(piecesBetween(anchor, head, scope))
  }

  #release(): void {
    this.#stopScrolling?.()
    const selection = this.#gesture && this.current
    this.#gesture = undefined
    if (selection) this.#onSelect(selection)
  }

  #pieceAt(x: number, y: number, unit: Unit, scope: SceneNode): Piece | undefined {
    const element = nearestText(this.#scene.renderableAt(x, y).sceneNode, scope, x, y)
    if (!element) return undefined
    const [start, end] = spanAt(element.plainText, element.offsetAt(x, y), unit)
    return { element, start, end }
  }

  #show(pieces: readonly Piece[]): void {
    const kept = new Set(pieces.map(({ element }) => element))
    for (const { element } of this.#pieces) if (!kept.has(element)) element.select(undefined)
    for (const piece of pieces) piece.element.select(piece)
    this.#pieces = pieces
    this.#selection = undefined
  }
}

import { clamp } from "../../base/clamp.js"
import type { Cancel, Clock } from "../../base/clock.js"
import type { Point } from "../../cells/frame-encoder.js"
import type { MouseEvent } from "../tree/mouse-event.js"
import type { SceneHost } from "../tree/render-context.js"
import { Renderable } from "../tree/renderable.js"
import type { SceneNode } from "../tree/scene-node.js"
import { rangesBetween, type SelectedRange, Selection } from "./selection.js"
import { nearestText, spanAt, type Unit } from "./text-at-cell.js"

/** What the first, second and third click select by. */
const UNITS: readonly Unit[] = ["grapheme", "word", "line"]
const REPEAT_MS = 400
const SCROLL_MS = 50

/** A press that selects, until its release. */
interface Gesture {
  readonly press: MouseEvent
  readonly anchor: SelectedRange
  readonly unit: Unit
  /** The scroll box's viewport, the floating element or the root that the selection keeps within. */
  readonly scope: SceneNode
}

/** Widgets, and elements that are there to be clicked or dragged, keep the mouse to themselves. */
function allowsSelecting(target: Renderable): boolean {
  if (target.onMouseEvent !== Renderable.prototype.onMouseEvent) return false
  const { eventPath } = target.sceneNode
  if (eventPath.some((element) => element.selectable === false)) return false
  const nearest = eventPath.find((element) => element.selectable || element.onClick || element.onMouseDrag)
  return !nearest || nearest.selectable === true
}

function isScroller(element: Renderable): element is Renderable & { scrollBy(cells: Point): boolean } {
  return "scrollBy" in element
}

function scopeOf(node: SceneNode): SceneNode {
  return node.isFloating || node.style.overflow === "scroll" || !node.parent ? node : scopeOf(node.parent)
}

/** Selects text by the mouse events that the elements have left alone. */
export class MouseSelection {
  readonly #scene: SceneHost
  readonly #clock: Clock
  readonly #onSelect: (selection: Selection) => void
  #ranges: readonly SelectedRange[] = []
  #selection: Selection | undefined
  #gesture: Gesture | undefined
  #lastPress = { x: -1, y: -1, time: 0, repeats: 0 }
  #stopScrolling: Cancel | undefined

  constructor(scene: SceneHost, clock: Clock, onSelect: (selection: Selection) => void) {
    this.#scene = scene
    this.#clock = clock
    this.#onSelect = onSelect
  }

  get current(): Selection | null {
    if (!this.#ranges.some(({ element }) => element.selected && element.sceneNode.scene)) return null
    this.#selection ??= new Selection(this.#ranges)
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
    const anchor = this.#rangeAt(x, y, unit, scope)
    if (!anchor) return
    this.#gesture = { press, anchor, unit, scope }
    if (unit !== "grapheme" && anchor.element === target) this.#show(rangesBetween(anchor, anchor, scope))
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
    if (view && isScroller(view) && view.scrollBy({ x: columns, y: rows }))
      this.#stopScrolling = this.#clock.schedule(() => this.#extend(event), SCROLL_MS)
    const head = this.#rangeAt(
      clamp(event.x, box.left, box.right - 1),
      clamp(event.y, box.top, box.bottom - 1),
      unit,
      scope,
    )
    if (head) this.#show(rangesBetween(anchor, head, scope))
  }

  #release(): void {
    this.#stopScrolling?.()
    const selection = this.#gesture && this.current
    this.#gesture = undefined
    if (selection) this.#onSelect(selection)
  }

  #rangeAt(x: number, y: number, unit: Unit, scope: SceneNode): SelectedRange | undefined {
    const element = nearestText(this.#scene.renderableAt(x, y).sceneNode, scope, x, y)
    if (!element) return undefined
    const [start, end] = spanAt(element.plainText, element.offsetAt(x, y), unit)
    return { element, start, end }
  }

  #show(ranges: readonly SelectedRange[]): void {
    const kept = new Set(ranges.map(({ element }) => element))
    for (const { element } of this.#ranges) if (!kept.has(element)) element.select(undefined)
    for (const range of ranges) range.element.select(range)
    this.#ranges = ranges
    this.#selection = undefined
  }
}

import { runCallback } from "../../base/error-sink.js"
import type { MouseReport } from "../../input/input-event.js"
import { MouseEvent, type MouseEventType } from "../tree/mouse-event.js"
import type { SceneHost } from "../tree/render-context.js"
import type { Renderable } from "../tree/renderable.js"
import type { MouseHandlers } from "../tree/renderable-options.js"

const LEFT_BUTTON = 0
const NO_BUTTON = -1
const HANDLERS: Readonly<Record<MouseEventType, keyof MouseHandlers>> = {
  down: "onMouseDown",
  up: "onMouseUp",
  click: "onClick",
  move: "onMouseMove",
  over: "onMouseOver",
  out: "onMouseOut",
  drag: "onMouseDrag",
  "drag-end": "onMouseDragEnd",
  drop: "onMouseDrop",
  scroll: "onMouseScroll",
}

function closest(start: Renderable | null, test: (renderable: Renderable) => boolean): Renderable | null {
  let renderable = start
  while (renderable && !test(renderable)) renderable = renderable.parent
  return renderable
}

/** Turns the terminal's mouse reports into events on elements. The element that was pressed gets the whole drag. */
export class Pointer {
  readonly #scene: SceneHost
  readonly #focusOnPress: boolean
  /** Told of each event, after the elements. */
  readonly #onEvent: (event: MouseEvent) => void
  #lastReport: MouseReport | undefined
  #hovered: Renderable | undefined
  #pressed: Renderable | undefined
  #dragging = false

  constructor(scene: SceneHost, focusOnPress: boolean, onEvent: (event: MouseEvent) => void) {
    this.#scene = scene
    this.#focusOnPress = focusOnPress
    this.#onEvent = onEvent
  }

  handle(report: MouseReport): void {
    this.#lastReport = report
    const target = this.#scene.renderableAt(report.x, report.y)
    this.#hover(target, report)
    if (report.action === "down") this.#press(target, report)
    else if (report.action === "up") this.#release(target, report)
    else if (report.action === "scroll") this.#dispatch("scroll", target, report)
    else this.#move(target, report)
  }

  /** Elements can move under a pointer that stands still. */
  refreshHover(): void {
    const report = this.#lastReport
    if (report) this.#hover(this.#scene.renderableAt(report.x, report.y), report)
  }

  #hover(target: Renderable, report: MouseReport): void {
    const previous = this.#hovered
    if (target === previous) return
    this.#hovered = target
    if (previous) this.#dispatch("out", previous, report)
    this.#dispatch("over", target, report)
  }

  #press(target: Renderable, report: MouseReport): void {
    this.#pressed = target
    this.#dragging = false
    const event = this.#dispatch("down", target, report)
    if (!this.#focusOnPress || report.button !== LEFT_BUTTON || event.defaultPrevented) return
    // What was clicked is in view already, and must not scroll away from under the pointer.
    const element = closest(target, (renderable) => renderable.focusable === true)
    if (element && this.#scene.focus.allows(element)) element.focus({ preventScroll: true })
  }

  #move(target: Renderable, report: MouseReport): void {
    // A button that was let go outside the window sends no report of its own.
    if (this.#pressed && report.button === NO_BUTTON) this.#endPress(report)
    this.#dragging = this.#pressed !== undefined
    this.#dispatch(this.#pressed ? "drag" : "move", this.#pressed ?? target, report)
  }

  #release(target: Renderable, report: MouseReport): void {
    const pressed = this.#pressed
    this.#dispatch("up", pressed ?? target, report)
    if (this.#dragging) this.#dispatch("drop", target, report)
    // As in a browser, a click goes to the innermost element that holds both the press and the release.
    const clicked = pressed && closest(target, (renderable) => renderable.sceneNode.contains(pressed.sceneNode))
    this.#endPress(report)
    if (clicked && report.button === LEFT_BUTTON) this.#dispatch("click", clicked, report)
  }

  #endPress(report: MouseReport): void {
    if (this.#pressed && this.#dragging) this.#dispatch("drag-end", this.#pressed, report)
    this.#pressed = undefined
    this.#dragging = false
  }

  #dispatch(type: MouseEventType, target: Renderable, report: MouseReport): MouseEvent {
    const event = new MouseEvent(type, report, target, this.#dragging ? this.#pressed : undefined)
    for (const renderable of target.sceneNode.eventPath) {
      if (event.propagationStopped) break
      renderable.onMouse?.(event)
      renderable[HANDLERS[type]]?.(event)
      if (!event.defaultPrevented)
        runCallback(renderable.sceneNode.errorOwner, "event", () => renderable.onMouseEvent(event))
    }
    this.#onEvent(event)
    return event
  }
}

import { CancelableEvent } from "../../input/cancelable-event.js"
import type { MouseReport } from "../../input/input-event.js"
import type { Renderable } from "./renderable.js"

export type MouseEventType = "down" | "up" | "click" | "move" | "over" | "out" | "drag" | "drag-end" | "drop" | "scroll"

export interface MouseScroll {
  readonly direction: "up" | "down" | "left" | "right"
  /** Notches of the wheel. */
  readonly delta: number
}

/** A mouse event. It bubbles from its target to the root; `preventDefault()` keeps widgets from acting on it. */
export class MouseEvent extends CancelableEvent {
  readonly type: MouseEventType
  /** The cell of the screen, from 0. */
  readonly x: number
  readonly y: number
  /** 0 is left, 1 middle, 2 right, and -1 none. */
  readonly button: number
  readonly modifiers: { readonly shift: boolean; readonly alt: boolean; readonly ctrl: boolean }
  readonly scroll: MouseScroll | undefined
  /** The innermost element that the event is for. */
  readonly target: Renderable
  /** During a drag, the element on which it began. */
  readonly source: Renderable | undefined

  /** @internal */
  constructor(type: MouseEventType, report: MouseReport, target: Renderable, source: Renderable | undefined) {
    super()
    this.type = type
    this.x = report.x
    this.y = report.y
    this.button = report.button
    this.modifiers = { shift: report.shift, alt: report.meta, ctrl: report.ctrl }
    this.scroll = type === "scroll" && report.direction ? { direction: report.direction, delta: 1 } : undefined
    this.target = target
    this.source = source
  }
}

/** How far one notch of the mouse wheel scrolls. */
export const WHEEL_ROWS = 3

import type { MouseEvent } from "../scene/mouse-event.js"

/** Takes a notch of the wheel as one step. Without the focus, the wheel is for the view that it is passing by in. */
export function stepByWheel(
  control: { readonly focused: boolean; moveBy(count: number): void },
  event: MouseEvent,
): void {
  if (!event.scroll || !control.focused) return
  event.preventDefault()
  control.moveBy(event.scroll.direction === "up" || event.scroll.direction === "right" ? 1 : -1)
}

export interface CellPosition {
  readonly x: number
  readonly y: number
}

export interface MouseOptions {
  readonly button?: "left" | "middle" | "right"
  readonly shift?: boolean
  readonly alt?: boolean
  readonly ctrl?: boolean
}

export type WheelDirection = "up" | "down" | "left" | "right"
type MouseAction = "press" | "release" | "drag" | "move" | WheelDirection

const BUTTONS = { left: 0, middle: 1, right: 2 }
const WHEEL = { up: 64, down: 65, left: 66, right: 67 }
const MOTION = 32
const NO_BUTTON = 3

/** The SGR report of a mouse action. */
export function encodeMouse(
  action: MouseAction,
  { x, y }: CellPosition,
  { button = "left", shift, alt, ctrl }: MouseOptions,
): string {
  const codes = {
    press: BUTTONS[button],
    release: BUTTONS[button],
    drag: MOTION + BUTTONS[button],
    move: MOTION + NO_BUTTON,
    ...WHEEL,
  }
  const code = codes[action] + (shift ? 4 : 0) + (alt ? 8 : 0) + (ctrl ? 16 : 0)
  return `\x1b[<${code};${x + 1};${y + 1}${action === "release" ? "m" : "M"}`
}

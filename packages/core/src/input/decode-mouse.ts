import type { MouseReport } from "./input-event.js"

// Some terminals give negative positions while a drag is outside the window.
const SGR_REPORT = /^\x1b\[<(\d{1,3});(-?\d{1,6});(-?\d{1,6})([Mm])$/
const X10_REPORT = /^\x1b\[M([ -\xff])(.)(.)$/s
const X10_OFFSET = 32

const BUTTON = 3
const NO_BUTTON = 3
const SHIFT = 4
const META = 8
const CTRL = 16
const MOTION = 32
const WHEEL = 64
const EXTRA_BUTTONS = 128
const DIRECTIONS = ["up", "down", "left", "right"] as const

/** Reads an SGR mouse report, or the X10 one that a terminal without SGR sends in its place. */
export function decodeMouse(sequence: string): MouseReport | undefined {
  const sgr = SGR_REPORT.exec(sequence)
  if (sgr) return report(Number(sgr[1]), Number(sgr[2]), Number(sgr[3]), sgr[4] === "m", sequence)
  const x10 = X10_REPORT.exec(sequence)
  if (!x10) return undefined
  const value = (group: number): number => x10[group]!.charCodeAt(0) - X10_OFFSET
  return report(value(1), value(2), value(3), false, sequence)
}

function report(
  bits: number,
  column: number,
  row: number,
  released: boolean,
  sequence: string,
): MouseReport | undefined {
  const button = buttonOf(bits)
  const move: MouseReport = {
    type: "mouse",
    action: "move",
    button,
    x: Math.max(0, column - 1),
    y: Math.max(0, row - 1),
    shift: (bits & SHIFT) !== 0,
    meta: (bits & META) !== 0,
    ctrl: (bits & CTRL) !== 0,
    sequence,
  }
  if (bits & MOTION && !released) return move
  if (bits & WHEEL) return released ? undefined : { ...move, action: "scroll", direction: DIRECTIONS[bits & BUTTON] }
  // X10 reports a release as a press of no button.
  return { ...move, action: released || button === -1 ? "up" : "down" }
}

function buttonOf(bits: number): number {
  const low = bits & BUTTON
  if (bits & EXTRA_BUTTONS) return 3 + low
  return bits & WHEEL || low === NO_BUTTON ? -1 : low
}

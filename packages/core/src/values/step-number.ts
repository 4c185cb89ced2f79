import { clamp } from "../clamp.js"
import type { Bounds } from "./check-bounds.js"

export interface Steps extends Bounds<number> {
  /** The distance between two stops, counted from `min` or else from 0. Defaults to 1. */
  readonly step?: number | undefined
}

/** How near a stop, in steps, counts as on it. */
const TOLERANCE = 1e-6

export function checkStep(step: number): number {
  if (step > 0 && step < Infinity) return step
  throw new RangeError(`step must be a number above 0, but got ${step}.`)
}

function decimalsOf(value: number): number {
  const [digits = "", exponent = 0] = String(value).split("e")
  return clamp((digits.split(".")[1]?.length ?? 0) - Number(exponent), 0, 100)
}

/** Goes to the stop that `choose` picks, given where the value lies among the stops. */
function toStop(value: number, steps: Steps, choose: (place: number) => number): number {
  const { min = -Infinity, max = Infinity, step = 1 } = steps
  checkStep(step)
  const origin = Number.isFinite(min) ? min : 0
  const stop = origin + choose((value - origin) / step) * step
  // Three steps of 0.1 have to make 0.3.
  return clamp(Number(stop.toFixed(Math.max(decimalsOf(origin), decimalsOf(step)))), min, max) + 0
}

/** The value `count` stops further up, or down if that is negative. It ends at a bound, even between stops. */
export function stepNumber(value: number, count: number, steps: Steps = {}): number {
  return toStop(
    value,
    steps,
    (place) => count + (count > 0 ? Math.floor(place + TOLERANCE) : Math.ceil(place - TOLERANCE)),
  )
}

/** The nearest stop within the bounds. */
export function snapNumber(value: number, steps: Steps): number {
  return toStop(value, steps, Math.round)
}

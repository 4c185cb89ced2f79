import { checkTime } from "../../base/clock.js"
import { curveOf, type Easing } from "../../base/easing.js"
import type { Animatable } from "../../color/mix.js"
import { type ColorInput, parseColor } from "../../color/parse-color.js"
import { finite, oneOf } from "./props.js"

export type TransitionProperty = "position" | "size" | "colors" | "opacity"

/** How an element looks before it has entered, or after it has left. */
export interface TransitionState {
  /** Cells from its own place. */
  readonly x?: number
  readonly y?: number
  readonly width?: number
  readonly height?: number
  readonly opacity?: number
  readonly backgroundColor?: ColorInput
  readonly borderColor?: ColorInput
  readonly fg?: ColorInput
  readonly bg?: ColorInput
}

/** Has an element glide to a new place, size, colour or opacity, whatever caused the change. */
export interface Transition {
  /** In milliseconds. Defaults to 200. */
  readonly duration?: number | undefined
  /** Defaults to `outCubic`. */
  readonly ease?: Easing | undefined
  /** In place of `duration` and `ease`, for a motion such as a spring, which decides when it is over. */
  readonly handler?: ((elapsed: number) => { readonly progress: number; readonly done: boolean }) | undefined
  /** What glides; the rest jumps. Defaults to all. */
  readonly properties?: readonly TransitionProperty[] | undefined
  readonly enter?: TransitionState | undefined
  /** Whether it also enters when it comes as a part of something larger. Defaults to true. */
  readonly entersWithParent?: boolean | undefined
  readonly exit?: TransitionState | undefined
  /** Where it lies among its siblings while it leaves. Defaults to `below`. */
  readonly exitOrder?: "below" | "natural" | "above" | undefined
  /** With `ignore`, the mouse passes through it while it moves. One that is leaving never takes input. */
  readonly mouse?: "allow" | "ignore" | undefined
}

const AMOUNTS = ["x", "y", "width", "height", "opacity"]
const checkStateName = oneOf(...AMOUNTS, "backgroundColor", "borderColor", "fg", "bg")

export function readState(state: TransitionState = {}): [name: string, value: Animatable][] {
  return Object.entries(state)
    .filter(([name, value]) => checkStateName(name, "A name in enter or exit") && value !== undefined)
    .map(([name, value]) => [name, AMOUNTS.includes(name) ? finite(value, name) : parseColor(value)])
}

export function checkTransition(transition: Transition): Transition {
  const { duration = 0, ease = "linear", properties = [], exitOrder = "below", mouse = "allow" } = transition
  checkTime(duration, "A transition's duration")
  curveOf(ease)
  for (const name of properties) oneOf("position", "size", "colors", "opacity")(name, "A transition's property")
  oneOf("below", "natural", "above")(exitOrder, "exitOrder")
  oneOf("allow", "ignore")(mouse, "A transition's mouse")
  readState(transition.enter)
  readState(transition.exit)
  return transition
}

import { RGBA } from "../color/rgba.js"
import { curveOf } from "./easing.js"
import { type Animatable, mix } from "./mix.js"
import type { Transition } from "./transition-options.js"

interface Glide {
  readonly from: Animatable
  /** Undefined for a colour that is being taken away. */
  to: Animatable | undefined
  elapsed: number
}

const DEFAULT_DURATION = 200

function progressOf(
  { handler, duration = DEFAULT_DURATION, ease = "outCubic" }: Transition,
  elapsed: number,
): number | "done" {
  if (!Number.isFinite(elapsed)) return "done"
  if (!handler) return elapsed >= duration ? "done" : curveOf(ease)(elapsed / duration)
  const { progress, done } = handler(elapsed)
  return done ? "done" : progress
}

/** The values of one element that are on their way, each with a clock of its own. */
export class Glides extends Map<string, Glide> {
  /** Moves each on and shows it. Those that have arrived are dropped. */
  advance(
    deltaTime: number,
    transition: Transition,
    show: (name: string, value: Animatable | undefined) => void,
  ): void {
    for (const [name, glide] of this) {
      glide.elapsed += deltaTime
      const progress = progressOf(transition, glide.elapsed)
      if (progress === "done") this.delete(name)
      show(name, progress === "done" ? glide.to : mix(glide.from, glide.to ?? absent(name), progress))
    }
  }
}

/** What a colour that is not set looks like: no fill, or the terminal's own ink. */
export function absent(name: string): RGBA {
  return /^bg$|[bB]ackground/.test(name) ? RGBA.transparent : RGBA.default
}

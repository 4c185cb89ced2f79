import { checkTime } from "../../base/clock.js"
import { curveOf, type Easing } from "../../base/easing.js"
import { type Animatable, mix } from "../../color/mix.js"
import { type ColorInput, parseColor } from "../../color/parse-color.js"
import { RGBA } from "../../color/rgba.js"
import { Renderable } from "../tree/renderable.js"

/** What `onUpdate` is told. */
export interface AnimationState<Target> {
  readonly targets: readonly Target[]
  /** The share of the way, after easing. */
  readonly progress: number
  /** Milliseconds since the animation began. */
  readonly currentTime: number
}

interface AnimationSettings<Target> {
  /** Of one pass, in milliseconds. Defaults to 1000. */
  readonly duration?: number | undefined
  /** Defaults to `linear`. */
  readonly ease?: Easing | undefined
  /** How many passes it makes; `true` for no end. */
  readonly loop?: boolean | number | undefined
  /** The rest between two passes. */
  readonly loopDelay?: number | undefined
  /** Plays every second pass backwards. */
  readonly alternate?: boolean | undefined
  readonly onStart?: (() => void) | undefined
  readonly onUpdate?: ((animation: AnimationState<Target>) => void) | undefined
  readonly onLoop?: (() => void) | undefined
  readonly onComplete?: (() => void) | undefined
}

/** The numbers and colours to reach, by the names of the target's properties, and how to get there. */
export type AnimationOptions<Target> = AnimationSettings<Target> & {
  readonly [Name in Exclude<keyof Target, keyof AnimationSettings<Target>>]?: Extract<Target[Name], number | ColorInput>
}

interface Channel {
  readonly target: object
  readonly name: string
  readonly from: Animatable
  readonly to: Animatable
}

const SIZE = /width|height|^padding|gap|^flex/i

function channelOf(target: object, name: string, to: Animatable): Channel {
  const from: unknown = Reflect.get(target, name)
  if (to instanceof RGBA)
    return { target, name, to, from: parseColor((from as ColorInput | undefined) ?? "transparent") }
  if (typeof from === "number" || from === undefined) return { target, name, to, from: from ?? 0 }
  throw new TypeError(`${name} cannot be animated from ${JSON.stringify(from)} to a number. Set it to a number first.`)
}

/** One animation on a timeline. It starts from the values that it finds when its time first comes. */
export class Tween<Target extends object> {
  /** With all its passes. */
  readonly duration: number
  readonly #targets: readonly Target[]
  readonly #options: AnimationSettings<Target>
  readonly #goals: readonly (readonly [string, Animatable])[]
  readonly #curve: (time: number) => number
  readonly #passTime: number
  readonly #period: number
  readonly #passes: number
  #channels: readonly Channel[] | undefined
  /** The pass that it is in: -1 before the first, and `#passes` after the last. */
  #pass = -1

  constructor(targets: readonly Target[], options: AnimationOptions<Target>) {
    const { duration = 1000, ease = "linear", loop, loopDelay = 0, alternate, ...rest } = options
    const { onStart, onUpdate, onLoop, onComplete, ...goals } = rest
    this.#targets = targets
    this.#options = { alternate, onStart, onUpdate, onLoop, onComplete }
    this.#goals = Object.entries(goals as Record<string, number | ColorInput | undefined>).flatMap(([name, to]) =>
      to === undefined ? [] : [[name, typeof to === "number" ? to : parseColor(to)] as const],
    )
    this.#curve = curveOf(ease)
    this.#passTime = checkTime(duration, "duration")
    this.#period = duration + checkTime(loopDelay, "loopDelay")
    this.#passes =
      this.#period === 0 ? 1 : loop === true ? Number.POSITIVE_INFINITY : Math.max(1, Math.floor(loop || 1))
    this.duration = this.#passes * this.#period - loopDelay
  }

  /** Shows the state at a time from its start. */
  seek(time: number): void {
    if (time < 0 || this.#pass === this.#passes) return
    const { alternate, onStart, onUpdate, onLoop, onComplete } = this.#options
    const isOver = time >= this.duration
    // One without an end that is told to finish rests where its first pass ends.
    const lastPass = Number.isFinite(this.#passes) ? this.#passes - 1 : 0
    const pass = isOver ? lastPass : Math.floor(time / this.#period)
    const share = isOver ? 1 : Math.min(1, (time - pass * this.#period) / this.#passTime || 0)
    const along = alternate && pass % 2 === 1 ? 1 - share : share
    const progress = along === 0 || along === 1 ? along : this.#curve(along)
    const before = this.#pass
    this.#pass = isOver ? this.#passes : pass
    this.#channels ??= this.#targets.flatMap((target) => this.#goals.map(([name, to]) => channelOf(target, name, to)))
    if (before < 0) onStart?.()
    else if (pass > before) onLoop?.()
    this.#show(progress)
    onUpdate?.({ targets: this.#targets, progress, currentTime: isOver ? (pass + 1) * this.#period : time })
    if (isOver) onComplete?.()
  }

  rewind(): void {
    this.#pass = -1
    this.#show(0)
  }

  #show(progress: number): void {
    for (const { target, name, from, to } of this.#channels ?? []) {
      const value = mix(from, to, progress)
      // An easing may overshoot, but no size can be negative.
      Reflect.set(target, name, target instanceof Renderable && SIZE.test(name) ? Math.max(0, Number(value)) : value)
    }
  }
}

import type { Cancel, Clock } from "@quoin/core"

interface Animation {
  readonly start: number
  readonly interval: number
  due: number
  tick(time: number): void
}

/** One timer for all of an app's animations, so that those which fall due together render together. */
export class Ticker {
  readonly #clock: Clock
  readonly #minInterval: number
  readonly #animations = new Set<Animation>()
  #lastTick = Number.NEGATIVE_INFINITY
  #cancel: Cancel | undefined

  constructor(clock: Clock, maxFps: number) {
    this.#clock = clock
    this.#minInterval = 1000 / maxFps
  }

  /** Calls `tick` with the time since now, once in each interval, until cancelled. */
  run(interval: number, tick: (time: number) => void): Cancel {
    const start = this.#clock.now()
    const animation = { start, interval, due: start + interval, tick }
    this.#animations.add(animation)
    this.#schedule()
    return () => {
      this.#animations.delete(animation)
      this.#schedule()
    }
  }

  #schedule(): void {
    this.#cancel?.()
    if (this.#animations.size === 0) return
    let due = Number.POSITIVE_INFINITY
    for (const animation of this.#animations) due = Math.min(due, animation.due)
    const delay = Math.max(due, this.#lastTick + this.#minInterval) - this.#clock.now()
    this.#cancel = this.#clock.schedule(this.#tick, Math.max(0, Math.ceil(delay)))
  }

  readonly #tick = (): void => {
    const now = this.#clock.now()
    for (const animation of this.#animations) {
      const { start, interval, due } = animation
      if (due > now) continue
      this.#lastTick = now
      animation.due = start + (Math.floor((now - start) / interval) + 1) * interval
      animation.tick(now - start)
    }
    this.#schedule()
  }
}

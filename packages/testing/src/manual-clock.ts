import type { Cancel, Clock } from "@quoin/core"
import { currentOwner, runCallback } from "@quoin/core/internal"

interface Timer {
  readonly at: number
  readonly callback: () => void
}

/** A clock that moves only when told to. */
export class ManualClock implements Clock {
  #now = 0
  readonly #timers = new Set<Timer>()

  /** How many callbacks are waiting. An idle app has none. */
  get pending(): number {
    return this.#timers.size
  }

  now(): number {
    return this.#now
  }

  schedule(callback: () => void, delayMs: number): Cancel {
    // A real timer runs as whoever has started it.
    const owner = currentOwner()
    const timer = { at: this.#now + Math.max(0, delayMs), callback: () => runCallback(owner, "async", callback) }
    this.#timers.add(timer)
    return () => void this.#timers.delete(timer)
  }

  /** Moves time on, running each callback at the moment when it falls due. */
  advance(ms: number): void {
    const end = this.#now + ms
    for (let timer = this.#firstDue(end); timer; timer = this.#firstDue(end)) {
      this.#timers.delete(timer)
      this.#now = timer.at
      timer.callback()
    }
    this.#now = end
  }

  #firstDue(end: number): Timer | undefined {
    let first: Timer | undefined
    for (const timer of this.#timers) if (timer.at <= end && (!first || timer.at < first.at)) first = timer
    return first
  }
}

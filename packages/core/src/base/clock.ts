/** Cancels what a {@link Clock} has scheduled. Calling it late, or twice, does nothing. */
export type Cancel = () => void

/** The only source of time below the terminal edge, so that tests can supply their own. */
export interface Clock {
  /** Milliseconds since a fixed, arbitrary moment. */
  now(): number
  /** Calls back once after `delayMs`. A delay of 0 means as soon as the current task has ended. */
  schedule(callback: () => void, delayMs: number): Cancel
}

export function checkTime(time: number, name: string): number {
  if (Number.isFinite(time) && time >= 0) return time
  throw new RangeError(`${name} must be 0 or more milliseconds, but got ${time}.`)
}

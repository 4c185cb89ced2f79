import type { Clock } from "../../base/clock.js"

/** Real time. */
export const systemClock: Clock = {
  // The `performance` global loads a dozen internal modules on first use.
  now: () => process.uptime() * 1000,
  schedule(callback, delayMs) {
    // A timer waits at least a millisecond, even when asked for none.
    if (delayMs <= 0) {
      const immediate = setImmediate(callback)
      return () => clearImmediate(immediate)
    }
    const timer = setTimeout(callback, delayMs)
    return () => clearTimeout(timer)
  },
}

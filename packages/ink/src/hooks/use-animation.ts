import { clamp } from "@quoin/core/widget"
import { useCallback, useLayoutEffect, useState } from "react"
import { useInk } from "../app/ink-context.js"

export interface AnimationOptions {
  /** In milliseconds. Defaults to 100. */
  interval?: number | undefined
  /** When it turns true again, the animation starts over. Defaults to true. */
  isActive?: boolean | undefined
}

export interface AnimationResult {
  /** How many intervals have passed. */
  readonly frame: number
  /** The milliseconds since the start. */
  readonly time: number
  /** The milliseconds since the tick before. */
  readonly delta: number
  /** Starts over from now. */
  readonly reset: () => void
}

const DEFAULT_INTERVAL = 100
/** The longest that a timer can wait. */
const MAX_INTERVAL = 2 ** 31 - 1
const AT_START = { frame: 0, time: 0, delta: 0 }

/** Renders a component again in each interval. */
export function useAnimation({
  interval: given = DEFAULT_INTERVAL,
  isActive = true,
}: AnimationOptions = {}): AnimationResult {
  const { ticker } = useInk()
  const interval = Number.isFinite(given) ? clamp(given, 1, MAX_INTERVAL) : DEFAULT_INTERVAL
  const [progress, setProgress] = useState(AT_START)
  const [resets, setResets] = useState(0)
  // biome-ignore lint/correctness/useExhaustiveDependencies: a reset has to start the timing again.
  useLayoutEffect(() => {
    if (!isActive) return undefined
    setProgress(AT_START)
    return ticker.run(interval, (time) =>
      setProgress((last) => ({ frame: Math.floor(time / interval), time, delta: time - last.time })),
    )
  }, [ticker, interval, isActive, resets])
  const reset = useCallback(() => {
    setProgress(AT_START)
    setResets((count) => count + 1)
  }, [])
  return { ...progress, reset }
}

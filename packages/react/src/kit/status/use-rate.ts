import { useLayoutEffect, useState } from "react"
import { useInterval } from "../../hooks/use-interval.js"
import { useRenderer } from "../../hooks/use-renderer.js"

interface Sample {
  readonly time: number
  readonly value: number
}

/** The rate is the mean over about this long. */
const WINDOW_MS = 5000
/** Samples closer than this replace each other, which bounds their number. */
const SPACING_MS = 250
const REFRESH_MS = 1000

function withSample(samples: readonly Sample[], sample: Sample): readonly Sample[] {
  const [beforeLast, last] = [samples.at(-2), samples.at(-1)]
  if (!last || sample.value < last.value) return [sample]
  const kept = beforeLast && last.time - beforeLast.time < SPACING_MS ? samples.slice(0, -1) : samples
  const start = kept.findLastIndex(({ time }) => time <= sample.time - WINDOW_MS)
  return [...kept.slice(Math.max(0, start)), sample]
}

/** How much a value has lately grown in a second; undefined until that can be told. A stall brings it down to 0. */
export function useRate(value: number | undefined): number | undefined {
  const { clock } = useRenderer()
  const [samples, setSamples] = useState<readonly Sample[]>([])
  const record = (): void =>
    setSamples((known) => (value === undefined ? [] : withSample(known, { time: clock.now(), value })))
  // biome-ignore lint/correctness/useExhaustiveDependencies: a sample is due for each new value, not for each render.
  useLayoutEffect(record, [value])

  const [first, last] = [samples[0], samples.at(-1)]
  const hasGrown = first !== undefined && last!.value > first.value
  useInterval(record, hasGrown ? REFRESH_MS : undefined)
  if (!first || !last || last.time - first.time < SPACING_MS) return undefined
  return ((last.value - first.value) * 1000) / (last.time - first.time)
}

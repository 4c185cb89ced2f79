import type { CellBox, OptimizedBuffer } from "@quoin/core"
import { clamp } from "@quoin/core/widget"
import { type ReactNode, useLayoutEffect, useState } from "react"
import { useInterval } from "../../hooks/use-interval.js"
import { useRenderer } from "../../hooks/use-renderer.js"
import { useTheme } from "../../theme/theme-provider.js"
import { Drawing } from "../drawing.js"
import { formatAmount } from "../format-amount.js"
import type { OuterProps, Tone } from "../props.js"

export interface ProgressBarProps extends OuterProps {
  /** How much is done. Without it, the bar sweeps. */
  value?: number | undefined
  /** Defaults to 100. */
  max?: number | undefined
  label?: string | undefined
  showRate?: boolean | undefined
  showTimeLeft?: boolean | undefined
  /** Words an amount for the rate, as in `2.5 MB`. */
  format?: ((amount: number) => string) | undefined
  /** Defaults to `accent`, and to `success` once it is full. */
  tone?: Tone | undefined
}

const TRACK_WIDTH = 20
const SWEEP_WIDTH = 6

function formatDuration(time: number): string {
  const seconds = Math.ceil(time)
  const minutes = Math.floor(seconds / 60)
  if (minutes === 0) return `${seconds}s`
  return minutes < 60 ? `${minutes}m ${seconds % 60}s` : `${Math.floor(minutes / 60)}h ${minutes % 60}m`
}

/** How far some work has come, and if wanted how fast it goes and how long it will take. */
export function ProgressBar(props: ProgressBarProps): ReactNode {
  const { value, max = 100, label, showRate, showTimeLeft, format = formatAmount, tone, ...outer } = props
  if (Number.isNaN(value) || !(max >= 0))
    throw new RangeError(`A progress bar needs a number and a max of 0 or more, but got ${value} of ${max}.`)
  const { colors, marks } = useTheme()
  const share = value === undefined ? undefined : value >= max ? 1 : clamp(value / max, 0, 1)
  const rate = useRate((showRate || showTimeLeft) && share !== 1 ? value : undefined)
  const percent = share === undefined ? undefined : `${Math.floor(share * 100 + 1e-9)}%`
  const timeLeft = rate ? (max - value!) / rate : Number.NaN
  const notes = [
    showRate && rate !== undefined && `${format(rate)}/s`,
    showTimeLeft && Number.isFinite(timeLeft) && `${formatDuration(timeLeft)} left`,
  ].filter(Boolean)

  const draw = (buffer: OptimizedBuffer, { x, y, width }: CellBox, frame: number): void => {
    const start = share === undefined ? ((frame + SWEEP_WIDTH) % (width + SWEEP_WIDTH)) - SWEEP_WIDTH : 0
    const length = share === undefined ? SWEEP_WIDTH : Math.floor(share * width)
    buffer.drawText(marks.track.repeat(width), x, y, colors.border)
    buffer.drawText(marks.filled.repeat(length), x + start, y, colors[tone ?? (share === 1 ? "success" : "accent")])
  }
  return (
    <box
      aria-role="progressbar"
      aria-label={[label, percent, ...notes].filter(Boolean).join(", ")}
      aria-state={{ busy: share === undefined }}
      flexDirection="row"
      columnGap={1}
      {...outer}
    >
      {label !== undefined && (
        <text truncate fg={colors.text}>
          {label}
        </text>
      )}
      <Drawing
        width={TRACK_WIDTH}
        height={1}
        flexGrow={1}
        flexShrink={1000}
        animated={share === undefined}
        draw={draw}
      />
      {percent && (
        <text width={4} textAlign="right" fg={colors.text}>
          {percent}
        </text>
      )}
      {notes.length > 0 && (
        <text truncate fg={colors.muted}>
          {notes.join(` ${marks.separator} `)}
        </text>
      )}
    </box>
  )
}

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
function useRate(value: number | undefined): number | undefined {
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

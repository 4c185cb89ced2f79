import { type CellBox, type OptimizedBuffer, stringWidth } from "@quoin/core"
import type { ReactNode } from "react"
import { useTheme } from "../../theme/theme-provider.js"
import { Drawing } from "../drawing.js"
import { formatAmount } from "../format-amount.js"
import type { OuterProps, Tone } from "../props.js"
import { cellOfBar, shareOf } from "./scale.js"

export interface Bar {
  readonly label: string
  /** Only a finite value above 0 has a bar. */
  readonly value: number
  /** Defaults to `accent`. */
  readonly tone?: Tone | undefined
}

export interface BarChartProps extends OuterProps {
  bars: readonly Bar[]
  /** The value of a full bar. Defaults to the greatest. */
  max?: number | undefined
  format?: ((value: number) => string) | undefined
}

const greatest = (numbers: readonly number[]): number => numbers.reduce((most, next) => Math.max(most, next), 0)

/** A row for each value: its label, the value in words, and a bar. */
export function BarChart({ bars, max, format = formatAmount, ...outer }: BarChartProps): ReactNode {
  const { colors, marks } = useTheme()
  const texts = bars.map(({ value }) => (Number.isFinite(value) ? format(value) : "-"))
  const top = max ?? greatest(bars.map(({ value }) => value).filter(Number.isFinite))
  const labelWidth = greatest(bars.map(({ label }) => stringWidth(label)))
  const valueWidth = greatest(texts.map((text) => stringWidth(text)))
  const drawBar = ({ value, tone = "accent" }: Bar, buffer: OptimizedBuffer, { x, y, width }: CellBox): void => {
    const steps = [...marks.barSteps]
    const length = Number.isFinite(value) ? shareOf(value, 0, top) * width : 0
    for (let cell = 0; cell < length; cell++) buffer.drawText(cellOfBar(steps, length, cell), x + cell, y, colors[tone])
  }
  return (
    <box aria-role="list" {...outer}>
      {bars.map((bar, index) => (
        <box key={index} aria-role="listitem" flexDirection="row" columnGap={1} height={1}>
          <text width={labelWidth} maxWidth="40%" truncate fg={colors.muted}>
            {bar.label}
          </text>
          <text width={valueWidth} textAlign="right" fg={colors.text}>
            {texts[index]}
          </text>
          <Drawing flexGrow={1} draw={(buffer, box) => drawBar(bar, buffer, box)} />
        </box>
      ))}
    </box>
  )
}

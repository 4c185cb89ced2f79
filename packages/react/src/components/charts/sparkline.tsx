import type { CellBox, OptimizedBuffer } from "@quoin/core"
import type { ReactNode } from "react"
import { useTheme } from "../../theme/theme-provider.js"
import { Drawing } from "../drawing.js"
import { formatAmount } from "../format-amount.js"
import type { OuterProps, Tone } from "../props.js"
import { cellOfBar, shareOf } from "./scale.js"

export interface SparklineProps extends OuterProps {
  /** A column each, the newest last. What is not a finite number leaves a gap. */
  values: readonly number[]
  /** The scale. By default it reaches from 0, or a value below that, to the greatest value that shows. */
  min?: number | undefined
  max?: number | undefined
  /** Defaults to `accent`. */
  tone?: Tone | undefined
}

/** The newest values that fit, as columns. It is one row high unless it is given more. */
export function Sparkline({ values, min, max, tone = "accent", ...outer }: SparklineProps): ReactNode {
  const { colors, marks } = useTheme()
  const draw = (buffer: OptimizedBuffer, { x, y, width, height }: CellBox): void => {
    const steps = [...marks.columnSteps]
    const shown = values.slice(Math.max(0, values.length - width))
    const known = shown.filter(Number.isFinite)
    const [low, high] = [min ?? Math.min(0, ...known), max ?? Math.max(...known)]
    for (const [index, value] of shown.entries()) {
      if (!Number.isFinite(value)) continue
      const column = x + width - shown.length + index
      const length = shareOf(value, low, high) * height
      for (let row = 0; row < height; row++)
        buffer.drawText(cellOfBar(steps, length, row), column, y + height - 1 - row, colors[tone])
    }
  }
  const latest = values.findLast(Number.isFinite)
  const label = latest === undefined ? "no values" : `${values.length} values, the latest ${formatAmount(latest)}`
  return (
    <box aria-role="img" aria-label={label} minHeight={1} flexDirection="row" {...outer}>
      <Drawing width={values.length} maxWidth="100%" flexGrow={1} flexShrink={1} draw={draw} />
    </box>
  )
}

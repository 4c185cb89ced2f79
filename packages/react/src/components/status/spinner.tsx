import { stringWidth } from "@quoin/core"
import type { ReactNode } from "react"
import { useTheme } from "../../theme/theme-provider.js"
import { Drawing } from "../drawing.js"
import type { OuterProps } from "../props.js"

export interface SpinnerProps extends OuterProps {
  label?: string | undefined
}

/** Shows that something is under way. It turns without rendering, and stands still where motion is reduced. */
export function Spinner({ label, ...outer }: SpinnerProps): ReactNode {
  const { colors, marks } = useTheme()
  const frames = [...marks.spinner]
  return (
    <box aria-role="status" aria-state={{ busy: true }} flexDirection="row" columnGap={1} {...outer}>
      <Drawing
        animated
        width={Math.max(0, ...frames.map((frame) => stringWidth(frame)))}
        height={1}
        draw={(buffer, { x, y }, frame) => buffer.drawText(frames[frame % frames.length] ?? "", x, y, colors.accent)}
      />
      {label !== undefined && <text fg={colors.text}>{label}</text>}
    </box>
  )
}

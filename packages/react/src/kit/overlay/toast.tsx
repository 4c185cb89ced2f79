import type { Transition } from "@quoin/core"
import type { ReactNode } from "react"
import { useHover } from "../../hooks/use-hover.js"
import { useInterval } from "../../hooks/use-interval.js"
import { useTheme } from "../../theme/theme-provider.js"

export interface ToastOptions {
  readonly tone?: "accent" | "success" | "warning" | "error" | undefined
  /** Milliseconds from when it shows, or the pointer leaves it. Defaults to 4000; `Infinity` keeps it. */
  readonly duration?: number | undefined
}

interface ToastProps extends ToastOptions {
  readonly message: string
  onClose(): void
}

const SLIDE_IN: Transition = { properties: ["position"], enter: { x: 12 } }

export function Toast({ message, tone = "accent", duration = 4000, onClose }: ToastProps): ReactNode {
  const { colors, marks, borderStyle } = useTheme()
  const { hovered, hoverProps } = useHover()
  useInterval(onClose, hovered ? undefined : duration)
  return (
    <box
      aria-role={tone === "error" ? "alert" : "status"}
      flexDirection="row"
      columnGap={1}
      paddingX={1}
      borderStyle={borderStyle}
      borderColor={colors[tone]}
      backgroundColor={colors.surface}
      transition={SLIDE_IN}
      onClick={onClose}
      {...hoverProps}
    >
      {tone !== "accent" && (
        <text aria-hidden flexShrink={0} fg={colors[tone]}>
          {marks[tone]}
        </text>
      )}
      <text fg={colors.text}>{message}</text>
    </box>
  )
}

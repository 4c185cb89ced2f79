import type { Floating } from "@quoin/core"
import { LAYERS } from "@quoin/core/internal"
import { type ReactNode, useState } from "react"
import { useKeyboard } from "../../hooks/use-events.js"
import { useFocus } from "../../hooks/use-focus.js"
import { useHover } from "../../hooks/use-hover.js"
import { useInterval } from "../../hooks/use-interval.js"
import { useTerminalDimensions } from "../../hooks/use-renderer.js"
import { useTheme } from "../../theme/theme-provider.js"
import type { OuterProps } from "../props.js"

export interface TooltipProps extends OuterProps {
  text: string
  /** Milliseconds before it shows. Defaults to 500. */
  delay?: number | undefined
  children?: ReactNode
}

const MAX_WIDTH = 44
const UNDER_PARENT: Floating = {
  attachPoints: { parent: "left-bottom" },
  zIndex: LAYERS.tooltip,
  pointerCaptureMode: "passthrough",
}

function Tip({ text, delay = 500 }: TooltipProps): ReactNode {
  const { colors, borderStyle } = useTheme()
  const { width } = useTerminalDimensions()
  const [phase, setPhase] = useState<"waiting" | "shown" | "gone">("waiting")
  useInterval(() => setPhase("shown"), phase === "waiting" ? delay : undefined)
  useKeyboard(() => setPhase("gone"))
  if (phase !== "shown") return null
  return (
    <box
      aria-role="tooltip"
      floating={UNDER_PARENT}
      maxWidth={Math.min(MAX_WIDTH, width)}
      paddingX={1}
      borderStyle={borderStyle}
      borderColor={colors.border}
      backgroundColor={colors.surface}
    >
      <text fg={colors.text}>{text}</text>
    </box>
  )
}

/** A hint that shows once the pointer or the focus has rested on its children. Any key puts it away. */
export function Tooltip({ text, delay, children, ...outer }: TooltipProps): ReactNode {
  const { ref, focused } = useFocus({ within: true })
  const { hovered, hoverProps } = useHover()
  return (
    <box ref={ref} alignSelf="flex-start" {...hoverProps} {...outer}>
      {children}
      {(focused || hovered) && text !== "" && <Tip key={Number(hovered)} text={text} delay={delay} />}
    </box>
  )
}

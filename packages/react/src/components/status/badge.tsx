import { TextAttributes } from "@quoin/core"
import type { ReactNode } from "react"
import { useTheme } from "../../theme/theme-provider.js"
import type { OuterProps, Tone } from "../props.js"

export interface BadgeProps extends OuterProps {
  /** Defaults to `accent`. */
  tone?: Tone | undefined
  children?: ReactNode
}

/** A word on a patch of colour. */
export function Badge({ tone = "accent", children, ...outer }: BadgeProps): ReactNode {
  const { colors } = useTheme()
  // Inverse text takes the terminal's background, which reads on every tone, and keeps its patch without colour.
  const attributes = TextAttributes.INVERSE | TextAttributes.BOLD
  return (
    <text aria-role="status" alignSelf="flex-start" flexShrink={0} wrapMode="none" {...outer}>
      <span fg={colors[tone]} attributes={attributes}>
        {" "}
        {children}{" "}
      </span>
    </text>
  )
}

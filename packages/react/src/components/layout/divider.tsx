import type { ReactNode } from "react"
import { useTheme } from "../../theme/theme-provider.js"
import type { OuterProps } from "../props.js"

export interface DividerProps extends OuterProps {
  /** Stands in a horizontal line. */
  title?: string | undefined
  /** Defaults to `horizontal`. */
  orientation?: "horizontal" | "vertical" | undefined
}

/** A line across its parent. */
export function Divider({ title, orientation, ...outer }: DividerProps): ReactNode {
  const { colors, borderStyle } = useTheme()
  return (
    <box
      aria-role="separator"
      aria-label={title}
      alignSelf="stretch"
      flexShrink={0}
      border={[orientation === "vertical" ? "left" : "top"]}
      borderStyle={borderStyle}
      borderColor={colors.border}
      title={title && ` ${title} `}
      titleColor={colors.muted}
      {...outer}
    />
  )
}

import type { ScrollBoxRenderable } from "quoin/core"
import { type ElementProps, useTheme } from "quoin/react"
import type { ReactNode } from "react"

export function Panel({ title, ...props }: ElementProps<typeof ScrollBoxRenderable>): ReactNode {
  const { colors, borderStyle } = useTheme()
  return (
    <scrollbox
      title={` ${title} `}
      titleColor={colors.accent}
      borderStyle={borderStyle}
      borderColor={colors.border}
      paddingTop={1}
      {...props}
    />
  )
}

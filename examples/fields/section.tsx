import { useTheme } from "quoin/react"
import type { ReactNode } from "react"

const TOP = ["top"] as const

/** Some fields under a rule with a title. */
export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const { colors, borderStyle } = useTheme()
  return (
    <box marginRight={1}>
      <box
        border={TOP}
        borderStyle={borderStyle}
        borderColor={colors.border}
        title={` ${title} `}
        titleColor={colors.muted}
        marginBottom={1}
      />
      {children}
    </box>
  )
}

import { stringWidth } from "@quoin/core"
import type { ReactNode } from "react"
import { useTheme } from "../../theme/theme-provider.js"

interface ListRowProps {
  index: number
  /** Undefined in a list without a cursor, which needs no room for one. */
  isCurrent: boolean | undefined
  hasFocus: boolean
  renderRow(index: number, isCurrent: boolean): ReactNode
}

/** A row of a virtual list, behind the mark of the cursor. */
export function ListRow({ index, isCurrent, hasFocus, renderRow }: ListRowProps): ReactNode {
  const { colors, marks } = useTheme()
  return (
    <box
      aria-state={{ selected: isCurrent }}
      minHeight={1}
      paddingLeft={isCurrent === undefined ? 0 : stringWidth(marks.pointer) + 1}
      backgroundColor={isCurrent && hasFocus ? colors.highlight : undefined}
    >
      {isCurrent && (
        <text aria-hidden position="absolute" left={0} fg={hasFocus ? colors.accent : colors.muted}>
          {hasFocus ? marks.pointer : marks.separator}
        </text>
      )}
      {renderRow(index, isCurrent === true)}
    </box>
  )
}

import { type LayoutStyle, stringWidth, TextAttributes } from "@quoin/core"
import type { ReactNode } from "react"
import { useTheme } from "../../theme/theme-provider.js"
import type { Row } from "./rows.js"

/** A `menu` fills the row under the cursor. The others put a mark before each label. */
export type ListKind = "menu" | "radio" | "check"

interface OptionRowProps {
  row: Row<unknown>
  kind: ListKind
  isCurrent: boolean
  isChosen: boolean
  disabled: boolean
  /** The room for the label where a description follows it. */
  labelWidth: number
}

const AT_THE_END: LayoutStyle = { marginLeft: "auto", maxWidth: "50%", flexShrink: 0 }
/** It gives way long before the label does. */
const IN_THE_REST: LayoutStyle = { paddingLeft: 1, flexShrink: 1000 }

function Label({ row: { label, pieces } }: { row: Row<unknown> }): ReactNode {
  const { accent } = useTheme().colors
  if (!pieces) return label
  return pieces.map((piece, index) =>
    index % 2 === 0 ? (
      piece
    ) : (
      <u key={index} fg={accent}>
        {piece}
      </u>
    ),
  )
}

/** The cells of one line of a list. */
export function OptionRow({ row, kind, isCurrent, isChosen, disabled, labelWidth }: OptionRowProps): ReactNode {
  const { colors, marks } = useTheme()
  if (row.kind === "header") {
    return (
      <text flexGrow={1} truncate fg={colors.muted} attributes={TextAttributes.BOLD}>
        {row.label}
      </text>
    )
  }
  const isMenu = kind === "menu"
  const isOff = disabled || row.disabled
  const [on, off] = kind === "radio" ? [marks.radioOn, marks.radioOff] : [marks.checked, marks.unchecked]
  const markColor = isChosen && !isOff ? colors.success : colors.muted
  return (
    <>
      <text aria-hidden flexShrink={0} fg={colors.accent}>
        {isCurrent ? marks.pointer : " ".repeat(stringWidth(marks.pointer))}
      </text>
      {!isMenu && (
        <text aria-hidden flexShrink={0} fg={markColor}>
          {isChosen ? on : off}
        </text>
      )}
      <text
        width={!isMenu && row.description ? labelWidth : undefined}
        flexShrink={1}
        truncate
        fg={isOff ? colors.muted : isCurrent && !isMenu ? colors.accent : colors.text}
        attributes={isOff ? TextAttributes.DIM : isCurrent ? TextAttributes.BOLD : TextAttributes.NONE}
      >
        <Label row={row} />
      </text>
      {isMenu && isChosen && (
        <text aria-hidden flexShrink={0} fg={markColor}>
          {marks.success}
        </text>
      )}
      {row.description && (
        <text {...(isMenu ? AT_THE_END : IN_THE_REST)} truncate fg={colors.muted}>
          {row.description}
        </text>
      )}
    </>
  )
}

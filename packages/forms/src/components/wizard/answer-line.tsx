import { type BoxRenderable, stringWidth, TextAttributes } from "@quoin/core"
import { type ElementProps, useTheme } from "@quoin/react"
import type { ReactNode } from "react"
import type { Item } from "../../wizard/item.js"

interface AnswerLineProps extends ElementProps<typeof BoxRenderable> {
  item: Item
  /** The answers that it is lined up with. */
  among: readonly Item[]
  mark: ReactNode
  isCurrent?: boolean | undefined
}

/** A question's label, with its answer beside it. */
export function AnswerLine({ item, among, mark, isCurrent, ...box }: AnswerLineProps): ReactNode {
  const { colors } = useTheme()
  const width = Math.max(...among.map(({ label }) => stringWidth(label)))
  const look = isCurrent ? { fg: colors.accent, attributes: TextAttributes.BOLD } : { fg: colors.muted }
  return (
    <box flexDirection="row" flexShrink={0} {...box}>
      <text width={2} flexShrink={0}>
        {mark}
      </text>
      <text width={width} maxWidth="50%" flexShrink={0} marginRight={2} {...look}>
        {item.label}
      </text>
      <text flexGrow={1} flexBasis={0} fg={item.text ? colors.text : colors.muted}>
        {item.text || "(none)"}
      </text>
    </box>
  )
}

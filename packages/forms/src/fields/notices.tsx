import { useTheme } from "@quoin/react"
import type { ReactNode } from "react"
import type { Issue } from "../engine/validation/issue.js"

/** An issue, word of work in progress, or a row that is kept free for either. */
export interface Notice {
  readonly kind: Issue["kind"] | "pending" | "blank"
  readonly message: string
}

/** Messages, each after a mark that tells its kind without colour. */
export function Notices({ notices }: { notices: readonly Notice[] }): ReactNode {
  const { colors, marks } = useTheme()
  // Two validators may well have the same thing to say.
  const distinct = notices.filter(({ message }, index) => notices.findIndex((it) => it.message === message) === index)
  // Keyed by place and sized by the row, so that one line can replace another without a layout.
  return distinct.map(({ kind, message }, index) => {
    const color = kind === "pending" || kind === "blank" ? colors.muted : colors[kind]
    return (
      <box key={index} aria-hidden={kind === "blank"} flexDirection="row" columnGap={1}>
        <text aria-label={`${kind}:`} flexShrink={0} fg={color}>
          {kind === "blank" ? " " : marks[kind]}
        </text>
        <text flexGrow={1} flexBasis={0} fg={color}>
          {message}
        </text>
      </box>
    )
  })
}

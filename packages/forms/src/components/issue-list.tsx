import type { ColorInput } from "@quoin/core"
import { useTheme } from "@quoin/react"
import type { ReactNode } from "react"
import type { Issue } from "../engine/issue.js"

/** A message after a mark, which tells its kind without colour. */
export function Notice({ mark, color, children }: { mark: string; color: ColorInput; children: string }): ReactNode {
  return (
    <box flexDirection="row" columnGap={1}>
      <text flexShrink={0} fg={color}>
        {mark}
      </text>
      <text fg={color}>{children}</text>
    </box>
  )
}

export function IssueList({ issues }: { issues: readonly Issue[] }): ReactNode {
  const { colors, marks } = useTheme()
  // Two validators may well have the same thing to say.
  const distinct = new Map(issues.toReversed().map(({ message, kind }) => [message, kind]))
  return [...distinct].reverse().map(([message, kind]) => (
    <Notice key={message} mark={marks[kind]} color={colors[kind]}>
      {message}
    </Notice>
  ))
}

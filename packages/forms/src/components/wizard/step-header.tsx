import { useTheme } from "@quoin/react"
import type { ReactNode } from "react"

interface StepHeaderProps {
  title: string | undefined
  description?: string | undefined
  /** How many steps lie behind. */
  index: number
  count: number
}

/** More steps than this have no room for a mark each. */
const MAX_MARKS = 8

/** How far the wizard has come, and what this step is about. */
export function StepHeader({ title, description, index, count }: StepHeaderProps): ReactNode {
  const { colors, marks } = useTheme()
  if (count < 2 && !title && !description) return null
  const dots = (length: number, mark: string, line: string): string => Array(Math.max(0, length)).fill(mark).join(line)
  const reached = Math.min(index + 1, count)
  return (
    <box flexShrink={1} overflow="hidden" paddingLeft={2} marginBottom={1}>
      {(count > 1 || title) && (
        <text>
          {count > 1 && count <= MAX_MARKS && (
            <>
              <span fg={colors.accent}>{dots(reached, marks.radioOn, marks.filled)}</span>
              <span fg={colors.muted}>{`${(marks.track + marks.radioOff).repeat(count - reached)} `}</span>
            </>
          )}
          {count > 1 && index < count && <span fg={colors.muted}>{`${reached}/${count} `}</span>}
          <b>{title}</b>
        </text>
      )}
      {description && <text fg={colors.muted}>{description}</text>}
    </box>
  )
}

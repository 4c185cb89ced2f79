import { useTheme } from "@quoin/react"
import type { ReactNode } from "react"
import type { WizardResult } from "../../wizard/define-wizard.js"
import type { WizardRun } from "../../wizard/wizard-run.js"
import { AnswerLine } from "./answer-line.js"

/** What stays on the screen once a wizard has ended. */
export function Outcome({ run, result }: { run: WizardRun; result: WizardResult<unknown> }): ReactNode {
  const { colors, marks } = useTheme()
  if (result.status === "cancelled") return <text fg={colors.muted}>{`${marks.error} ${run.farewell}`}</text>
  const items = run.sheet.items.filter((item) => item.isShown)
  const mark = <span fg={colors.success}>{marks.success}</span>
  return items.map((item) => <AnswerLine key={item.member.name} item={item} among={items} mark={mark} />)
}

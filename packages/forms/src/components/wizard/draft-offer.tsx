import type { BoxRenderable } from "@quoin/core"
import { ENTER_KEYS } from "@quoin/core/internal"
import { Confirm, useCommands, useTheme } from "@quoin/react"
import { type ReactNode, useRef, useState } from "react"
import type { WizardRun } from "../../wizard/wizard-run.js"

/** Asks whether to go on from a draft. */
export function DraftOffer({ run }: { run: WizardRun }): ReactNode {
  const { colors } = useTheme()
  const targetRef = useRef<BoxRenderable>(null)
  const [resumes, setResumes] = useState(true)
  const start = (): void => run.start({ resumes })
  useCommands({ "wizard.accept": { title: "go on", hint: "next", keys: ENTER_KEYS, run: start } }, { targetRef })
  return (
    <box ref={targetRef} flexShrink={0} paddingLeft={2} marginBottom={1}>
      <text fg={colors.accent}>
        <b>Continue where you left off?</b>
      </text>
      <text fg={colors.muted}>{run.offered === 1 ? "1 answer was saved." : `${run.offered} answers were saved.`}</text>
      <Confirm autoFocus value={resumes} onChange={setResumes} noLabel="No, start over" />
    </box>
  )
}

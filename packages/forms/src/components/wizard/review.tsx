import type { BoxRenderable } from "@quoin/core"
import { ENTER_KEYS } from "@quoin/core/internal"
import { Button, useCommands, useFocus, useTheme } from "@quoin/react"
import type { ReactNode } from "react"
import type { Item } from "../../wizard/item.js"
import type { WizardRun } from "../../wizard/wizard-run.js"
import { Notices } from "../notices.js"
import { AnswerLine } from "./answer-line.js"

/** Every answer, each a way back to its question, and the button that submits them. */
export function Review({ run: { sheet, journey } }: { run: WizardRun }): ReactNode {
  const items = sheet.items.filter((item) => item.isShown)
  return (
    <>
      {items.map((item) => (
        <ReviewLine key={item.member.name} item={item} among={items} onPick={() => journey.goTo(item.stops[0]!)} />
      ))}
      <box flexShrink={0} paddingLeft={2} marginTop={1} marginBottom={1}>
        <Notices notices={sheet.form.status().issues} />
        <Button primary autoFocus onPress={() => journey.submit()}>
          Submit
        </Button>
      </box>
    </>
  )
}

function ReviewLine({ onPick, ...line }: { item: Item; among: readonly Item[]; onPick(): void }): ReactNode {
  const { colors, marks } = useTheme()
  const { ref, elementRef: targetRef, focused } = useFocus<BoxRenderable>()
  useCommands(
    { "wizard.change": { title: "change this answer", hint: "change", keys: ENTER_KEYS, run: onPick } },
    { targetRef },
  )
  const mark = focused && <span fg={colors.accent}>{marks.pointer}</span>
  return <AnswerLine ref={ref} mark={mark} isCurrent={focused} onClick={onPick} {...line} />
}

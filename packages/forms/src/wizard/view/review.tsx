import { type BoxRenderable, stringWidth, TextAttributes } from "@quoin/core"
import { ENTER_KEYS } from "@quoin/core/widget"
import { Button, type ElementProps, useCommands, useFocus, useTheme } from "@quoin/react"
import { type ReactNode, useLayoutEffect, useRef } from "react"
import { Notices } from "../../fields/notices.js"
import type { WizardResult } from "../definition/define-wizard.js"
import type { QuestionNode } from "../run/question-node.js"
import type { WizardRun } from "../run/wizard-run.js"
import { Tasks } from "./tasks.js"

/** Every answer, each a way back to its question, and the button that submits them. */
export function Review({ run: { model, navigation, submitter } }: { run: WizardRun }): ReactNode {
  const items = model.items.filter((item) => item.isShown)
  const labelWidth = widestLabel(items)
  const { issues } = model.form.status()
  const end = useRef<BoxRenderable>(null)
  useLayoutEffect(() => {
    if (issues.length > 0) end.current?.scrollIntoView()
  }, [issues])
  return (
    <>
      {items.map((item) => (
        <ReviewLine
          key={item.member.name}
          item={item}
          labelWidth={labelWidth}
          onPick={() => navigation.goTo(item.questions[0]!)}
        />
      ))}
      <box ref={end} flexShrink={0} paddingLeft={2} marginTop={1} marginBottom={1}>
        {submitter && issues.length > 0 && <Tasks submitter={submitter} isRunning={false} />}
        <Notices notices={issues} />
        <Button primary autoFocus onPress={() => navigation.submit()}>
          Submit
        </Button>
      </box>
    </>
  )
}

function ReviewLine({ onPick, ...line }: { item: QuestionNode; labelWidth: number; onPick(): void }): ReactNode {
  const { colors, marks } = useTheme()
  const { ref, elementRef: targetRef, focused } = useFocus<BoxRenderable>()
  useCommands(
    { "wizard.change": { title: "change this answer", hint: "change", keys: ENTER_KEYS, run: onPick } },
    { targetRef },
  )
  const mark = focused && <span fg={colors.accent}>{marks.pointer}</span>
  return <AnswerLine ref={ref} mark={mark} isCurrent={focused} onClick={onPick} {...line} />
}

/** The answers and the tasks of `onSubmit`: while it runs, and to stay on the screen once the wizard has ended. */
export function Outcome({ run, result }: { run: WizardRun; result?: WizardResult<unknown> }): ReactNode {
  const { colors, marks } = useTheme()
  const isCancelled = result?.status === "cancelled"
  const items = isCancelled ? [] : run.model.items.filter((item) => item.isShown)
  const labelWidth = widestLabel(items)
  const mark = <span fg={colors.success}>{marks.success}</span>
  return (
    <>
      {items.map((item) => (
        <AnswerLine key={item.member.name} item={item} labelWidth={labelWidth} mark={mark} />
      ))}
      {run.submitter && <Tasks submitter={run.submitter} isRunning={!result} />}
      {isCancelled && <text fg={colors.muted}>{`${marks.error} ${run.cancelMessage}`}</text>}
    </>
  )
}

function widestLabel(items: readonly QuestionNode[]): number {
  return items.reduce((width, { label }) => Math.max(width, stringWidth(label)), 0)
}

interface AnswerLineProps extends ElementProps<typeof BoxRenderable> {
  item: QuestionNode
  labelWidth: number
  mark: ReactNode
  isCurrent?: boolean | undefined
}

/** A question's label, with its answer beside it. */
function AnswerLine({ item, labelWidth, mark, isCurrent, ...box }: AnswerLineProps): ReactNode {
  const { colors } = useTheme()
  const look = isCurrent ? { fg: colors.accent, attributes: TextAttributes.BOLD } : { fg: colors.muted }
  return (
    <box flexDirection="row" flexShrink={0} {...box}>
      <text width={2} flexShrink={0}>
        {mark}
      </text>
      <text width={labelWidth} maxWidth="50%" flexShrink={0} marginRight={2} {...look}>
        {item.label}
      </text>
      <text flexGrow={1} flexBasis={0} fg={item.text ? colors.text : colors.muted}>
        {item.text || "(none)"}
      </text>
    </box>
  )
}

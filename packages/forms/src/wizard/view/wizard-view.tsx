import type { BoxRenderable, LayoutStyle } from "@quoin/core"
import type { TypeAhead } from "@quoin/core/internal"
import { ENTER_KEYS } from "@quoin/core/widget"
import { Confirm, useCommands, useRenderer, useTerminalDimensions, useTheme } from "@quoin/react"
import { memo, type ReactNode, useLayoutEffect, useRef, useState, useSyncExternalStore } from "react"
import { FormContext, type FormScope, scopeOf } from "../../fields/form-context.js"
import { HeadingRowsContext } from "../../fields/window-height.js"
import { DialogNode } from "../run/dialog-node.js"
import type { Navigation } from "../run/navigation.js"
import type { Page } from "../run/page.js"
import type { QuestionNode } from "../run/question-node.js"
import type { WizardRun } from "../run/wizard-run.js"
import { DialogView } from "./dialog-view.js"
import { useWizardKeys, WizardHelp } from "./keys.js"
import { GroupView, type QuestionElements, QuestionElementsContext, WizardNotice } from "./questions.js"
import { Outcome, Review } from "./review.js"
import { useTypeAhead } from "./use-type-ahead.js"

interface WizardViewProps {
  run: WizardRun
  typeAhead: TypeAhead
  help?: boolean | undefined
  style?: LayoutStyle | undefined
}

/** A line of heading, a label, a control, a message and the help. */
const MIN_HEIGHT = 5
/** In fewer rows than this, the heading gives way to the questions. */
const ROOMY_HEIGHT = 14
/** The title, a description and the gaps. */
const ROOMY_HEADING_ROWS = 4

/** A running wizard on the screen. */
export function WizardView({ run, typeAhead, help = true, style }: WizardViewProps): ReactNode {
  useSyncExternalStore(run.subscribe, () => run.revision)
  const { colors } = useTheme()
  const { height } = useTerminalDimensions()
  const { title } = run.model.definition
  const { position, moving, route } = run.navigation
  const isOver = position.at === "end" || position.at === "failed"
  const isLow =
    !isOver && [height, style?.height, style?.maxHeight].some((rows) => typeof rows === "number" && rows < ROOMY_HEIGHT)
  const hasHeader =
    position.at === "review" || (position.at === "question" && (route.length > 1 || position.page.title))
  const isChecking = position.at === "question" && run.model.form.summary().pending
  return (
    <box flexShrink={1} maxHeight={isOver ? undefined : Math.max(MIN_HEIGHT, height)} {...style}>
      {title && !(isLow && hasHeader) && (
        <text flexShrink={0} truncate={isLow} paddingLeft={2} marginBottom={isOver || isLow ? 0 : 1} fg={colors.accent}>
          <b>{title}</b>
        </text>
      )}
      {run.notices.map((notice) => (
        <WizardNotice key={notice} kind="warning" message={notice} />
      ))}
      {position.at === "end" && <Outcome run={run} result={position.result} />}
      <HeadingRowsContext value={isLow ? 0 : ROOMY_HEADING_ROWS}>
        {!isOver && <Pages run={run} typeAhead={typeAhead} isLow={isLow} />}
      </HeadingRowsContext>
      {moving && !isChecking && position.at !== "submitting" && <WizardNotice kind="pending" message="Checking" />}
      {help && !isOver && <WizardHelp />}
    </box>
  )
}

function Pages({ run, typeAhead, isLow }: { run: WizardRun; typeAhead: TypeAhead; isLow: boolean }): ReactNode {
  const renderer = useRenderer()
  const { colors } = useTheme()
  const { model, navigation } = run
  const { position, route } = navigation
  const box = useRef<BoxRenderable>(null)
  const [scope] = useState((): FormScope => scopeOf(model.form))
  const [elements] = useState((): QuestionElements => new WeakMap())
  // A page stays mounted once it was seen, so that it keeps its carets, filters and any text that was refused.
  const [seen, setSeen] = useState<ReadonlySet<Page>>(new Set())
  const page = position.at === "question" ? position.page : undefined
  if (page && !seen.has(page)) setSeen(new Set(seen).add(page))
  const heading = position.at === "review" ? REVIEW_HEADING : page
  const isSubmitting = position.at === "submitting"
  // With no control on the screen, something must have the focus for Escape to reach the wizard.
  const holdsFocus = isSubmitting || (position.at === "start" && run.savedCount === 0)

  const focusedQuestion = (): QuestionNode | undefined =>
    page && navigation.askedOn(page).find((one) => elements.get(one)?.contains(renderer.currentFocusedRenderable))
  useWizardKeys(box, navigation, focusedQuestion)
  useTypeAhead(box, navigation, typeAhead, focusedQuestion)
  useLayoutEffect(() => {
    const element = position.at === "question" ? elements.get(position.question) : undefined
    if (holdsFocus) box.current?.focus({ preventScroll: true })
    else if (!element?.contains(renderer.currentFocusedRenderable)) element?.focusFirst()
  }, [position, holdsFocus, elements, renderer])

  return (
    <FormContext value={scope}>
      <QuestionElementsContext value={elements}>
        {heading && (
          <StepHeader
            title={heading.title}
            description={isLow ? undefined : heading.description}
            index={page ? route.indexOf(page) : route.length}
            count={route.length}
            isLow={isLow}
          />
        )}
        {/* It gives up its rows long before the header does, but never those of a label, a control and a message. */}
        <scrollbox
          flexShrink={1000}
          minHeight={holdsFocus ? 0 : 3}
          focusable={false}
          stickyScroll={isSubmitting && "bottom"}
        >
          <box ref={box} flexShrink={0} focusable={holdsFocus}>
            {isLow && page?.description && (
              <text paddingLeft={2} fg={colors.muted}>
                {page.description}
              </text>
            )}
            {run.savedCount > 0 && <ResumePrompt run={run} />}
            {model.pages.map(
              (other, index) =>
                seen.has(other) && (
                  <box key={index} visible={other === page}>
                    <PageView page={other} isOpen={other === page} navigation={navigation} />
                  </box>
                ),
            )}
            {position.at === "review" && <Review run={run} />}
            {isSubmitting && <Outcome run={run} />}
          </box>
        </scrollbox>
      </QuestionElementsContext>
    </FormContext>
  )
}

interface PageViewProps {
  page: Page
  isOpen: boolean
  navigation: Navigation
}

/** A page that is out of sight catches up when it is opened again. */
const PageView = memo(PageContent, (before, after) => !before.isOpen && !after.isOpen)

function PageContent({ page, isOpen, navigation }: PageViewProps): ReactNode {
  const [first] = page.group.items
  if (!(first instanceof DialogNode)) return <GroupView group={page.group} navigation={navigation} />
  return isOpen && <DialogView node={first} navigation={navigation} />
}

const REVIEW_HEADING = { title: "Review", description: "Choose an answer to change it." }

interface StepHeaderProps {
  title: string | undefined
  description?: string | undefined
  /** How many steps lie behind. */
  index: number
  count: number
  isLow: boolean
}

/** More steps than this have no room for a mark each. */
const MAX_MARKS = 8

/** How far the wizard has come, and what this step is about. */
function StepHeader({ title, description, index, count, isLow }: StepHeaderProps): ReactNode {
  const { colors, marks } = useTheme()
  if (count < 2 && !title && !description) return null
  const dots = (length: number, mark: string, line: string): string => Array(Math.max(0, length)).fill(mark).join(line)
  const reached = Math.min(index + 1, count)
  return (
    <box flexShrink={1} overflow="hidden" paddingLeft={2} marginBottom={isLow ? 0 : 1}>
      {(count > 1 || title) && (
        <text truncate={isLow}>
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

/** Asks whether to go on from a draft. */
function ResumePrompt({ run }: { run: WizardRun }): ReactNode {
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
      <text fg={colors.muted}>
        {run.savedCount === 1 ? "1 answer was saved." : `${run.savedCount} answers were saved.`}
      </text>
      <Confirm autoFocus value={resumes} onChange={setResumes} noLabel="No, start over" />
    </box>
  )
}

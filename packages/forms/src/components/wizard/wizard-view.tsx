import type { BoxRenderable, LayoutStyle } from "@quoin/core"
import { useRenderer, useTerminalDimensions, useTheme } from "@quoin/react"
import { type ReactNode, useLayoutEffect, useRef, useState, useSyncExternalStore } from "react"
import type { Page } from "../../wizard/sheet.js"
import type { WizardRun } from "../../wizard/wizard-run.js"
import { FormContext, type FormScope } from "../form-context.js"
import { DraftOffer } from "./draft-offer.js"
import { GroupView } from "./group-view.js"
import { Outcome } from "./outcome.js"
import { Remark } from "./remark.js"
import { Review } from "./review.js"
import { StepHeader } from "./step-header.js"
import { type StopElements, StopElementsContext } from "./stop-elements.js"
import { useWizardKeys } from "./use-wizard-keys.js"
import { WizardHelp } from "./wizard-help.js"

interface WizardViewProps {
  run: WizardRun
  help?: boolean | undefined
  style?: LayoutStyle | undefined
}

/** Its questions scroll between the heading and the help. In a lower window, those two would leave them no room. */
const MIN_HEIGHT = 10

/** A running wizard on the screen. */
export function WizardView({ run, help = true, style }: WizardViewProps): ReactNode {
  useSyncExternalStore(run.subscribe, () => run.revision)
  const { colors } = useTheme()
  const { height } = useTerminalDimensions()
  const { title } = run.sheet.definition
  const { place, moving } = run.journey
  const isOver = place.at === "end" || place.at === "failed"
  const { pending } = run.sheet.form.summary()
  return (
    <box flexShrink={1} maxHeight={isOver ? undefined : Math.max(MIN_HEIGHT, height)} {...style}>
      {title && (
        <text flexShrink={0} paddingLeft={2} marginBottom={isOver ? 0 : 1} fg={colors.accent}>
          <b>{title}</b>
        </text>
      )}
      {run.notices.map((notice) => (
        <Remark key={notice} kind="warning" message={notice} />
      ))}
      {place.at === "end" && <Outcome run={run} result={place.result} />}
      {!isOver && <Pages run={run} />}
      {moving && !(pending && place.at === "question") && <Remark kind="pending" message="Checking" />}
      {help && !isOver && <WizardHelp />}
    </box>
  )
}

function Pages({ run }: { run: WizardRun }): ReactNode {
  const renderer = useRenderer()
  const { sheet, journey } = run
  const { place, route } = journey
  const box = useRef<BoxRenderable>(null)
  const [scope] = useState((): FormScope => ({ form: sheet.form, owner: sheet.form, elements: new WeakMap() }))
  const [elements] = useState((): StopElements => new WeakMap())
  // A page stays mounted once it was seen, so that it keeps its carets, filters and any text that was refused.
  const [seen, setSeen] = useState<readonly Page[]>([])
  const page = place.at === "question" ? place.page : undefined
  if (page && !seen.includes(page)) setSeen([...seen, page])

  useWizardKeys(box, journey, elements)
  useLayoutEffect(() => {
    const element = place.at === "question" ? elements.get(place.stop) : undefined
    if (!element?.contains(renderer.currentFocusedRenderable)) element?.focusFirst()
  }, [place, elements, renderer])

  return (
    <FormContext value={scope}>
      <StopElementsContext value={elements}>
        {page && (
          <StepHeader
            title={page.step.title}
            description={page.step.description}
            index={route.indexOf(page)}
            count={route.length}
          />
        )}
        {place.at === "review" && (
          <StepHeader
            title="Review"
            description="Choose an answer to change it."
            index={route.length}
            count={route.length}
          />
        )}
        {/* It gives up its rows long before the header does, but never those of a label and its control. */}
        <scrollbox flexShrink={1000} minHeight={2} focusable={false}>
          <box ref={box} flexShrink={0}>
            {run.offered > 0 && <DraftOffer run={run} />}
            {sheet.pages.map(
              (other, index) =>
                seen.includes(other) && (
                  <box key={index} visible={other === page}>
                    <GroupView group={other.group} journey={journey} />
                  </box>
                ),
            )}
            {place.at === "review" && <Review run={run} />}
          </box>
        </scrollbox>
      </StopElementsContext>
    </FormContext>
  )
}

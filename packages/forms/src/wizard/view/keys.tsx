import type { CommandInfo, Keymap, Renderable } from "@quoin/core"
import { ENTER_KEYS, hasTabStopAhead } from "@quoin/core/internal"
import { HelpLine, useCommands, useKeymap, useKeymapSelector, useRenderer } from "@quoin/react"
import type { ReactNode, RefObject } from "react"
import { MODIFIED_ENTER } from "../../form/use-form-keys.js"
import type { Navigation } from "../run/navigation.js"
import type { QuestionNode } from "../run/question-node.js"
import type { QuestionElements } from "./questions.js"

/** The commands of a wizard. They get the keys that the focused control has no use for. */
export function useWizardKeys(
  targetRef: RefObject<Renderable | null>,
  navigation: Navigation,
  elements: QuestionElements,
): void {
  const keymap = useKeymap()
  const renderer = useRenderer()
  const questions = (): QuestionNode[] =>
    navigation.position.at === "question" ? navigation.askedOn(navigation.position.page) : []
  const staysOnPage = (direction: 1 | -1): boolean =>
    targetRef.current !== null && hasTabStopAhead(targetRef.current, direction)

  const accept = (): boolean => {
    const question = questions().find((candidate) =>
      elements.get(candidate)?.contains(renderer.currentFocusedRenderable),
    )
    if (question) navigation.accept(question)
    return question !== undefined
  }
  const next = (): boolean => {
    if (staysOnPage(1)) return keymap.dispatchCommand("focus.next")
    // Tab turns the page, but never submits.
    const { position, route } = navigation
    return position.at === "question" && (navigation.hasReview || route.at(-1) !== position.page) && accept()
  }
  const previous = (): boolean => {
    navigation.stay()
    if (staysOnPage(-1)) return keymap.dispatchCommand("focus.previous")
    return navigation.position.at !== "start" && navigation.back(questions()[0])
  }
  const isOneQuestion = navigation.asked.length < 2 && navigation.position.at !== "review"
  useCommands(
    {
      "wizard.accept": {
        title: "accept and go on",
        hint: navigation.position.at === "question" && (isOneQuestion ? "accept" : "next"),
        keys: [...ENTER_KEYS, ...MODIFIED_ENTER],
        run: accept,
      },
      "wizard.next": { title: "next field", hint: false, keys: ["tab", "down"], run: next },
      "wizard.back": { title: "go back", hint: !isOneQuestion && "back", keys: ["shift+tab", "up"], run: previous },
      "wizard.cancel": { title: "cancel", keys: ["escape"], run: () => navigation.cancel() },
    },
    { targetRef },
  )
}

const isNavigation = ({ name }: CommandInfo): boolean => name === "wizard.accept" || name === "wizard.back"

function selectHinted(keymap: Keymap): string[] {
  const hinted = keymap.getCommands().filter(({ hint }) => hint !== undefined)
  return [...hinted.filter(isNavigation), ...hinted.filter((command) => !isNavigation(command))].map(({ name }) => name)
}

/** The help line, with forward and back at its start, where a narrow terminal does not cut them off. */
export function WizardHelp(): ReactNode {
  return <HelpLine paddingLeft={2} commands={useKeymapSelector(selectHinted)} />
}

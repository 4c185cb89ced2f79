import type { CommandInfo, Keymap, Renderable } from "@quoin/core"
import { hasTabStopAhead } from "@quoin/core/internal"
import { ENTER_KEYS } from "@quoin/core/widget"
import { HelpLine, useCommands, useKeymap, useKeymapSelector } from "@quoin/react"
import type { ReactNode, RefObject } from "react"
import { MODIFIED_ENTER } from "../../form/use-form-keys.js"
import { DialogNode } from "../run/dialog-node.js"
import type { Navigation } from "../run/navigation.js"
import type { QuestionNode } from "../run/question-node.js"

/** The commands of a wizard. They get the keys that the focused control has no use for. */
export function useWizardKeys(
  targetRef: RefObject<Renderable | null>,
  navigation: Navigation,
  focusedQuestion: () => QuestionNode | undefined,
): void {
  const keymap = useKeymap()
  const questions = (): QuestionNode[] =>
    navigation.position.at === "question" ? navigation.askedOn(navigation.position.page) : []
  const staysOnPage = (direction: 1 | -1): boolean =>
    targetRef.current !== null && hasTabStopAhead(targetRef.current, direction)

  const accept = (maySubmit: boolean): boolean => {
    const question = focusedQuestion()
    if (question) navigation.accept(question, { maySubmit })
    return question !== undefined
  }
  const next = (): boolean => {
    if (staysOnPage(1)) return keymap.dispatchCommand("focus.next")
    // Tab turns the page, but never submits.
    const { position, route } = navigation
    return position.at === "question" && (navigation.hasReview || route.at(-1) !== position.page) && accept(false)
  }
  const previous = (): boolean => {
    const wasMoving = navigation.moving !== undefined
    navigation.stay()
    if (staysOnPage(-1)) return keymap.dispatchCommand("focus.previous")
    return (navigation.position.at !== "start" && navigation.back(questions()[0])) || wasMoving
  }
  const isOneQuestion =
    !(questions()[0] instanceof DialogNode) &&
    navigation.route.length < 2 &&
    navigation.asked.length < 2 &&
    navigation.position.at !== "review"
  useCommands(
    {
      "wizard.accept": {
        title: "accept and go on",
        hint: navigation.position.at === "question" && (isOneQuestion ? "accept" : "next"),
        keys: [...ENTER_KEYS, ...MODIFIED_ENTER],
        run: () => accept(true),
      },
      "wizard.next": { title: "next field", hint: false, keys: ["tab", "down"], run: next },
      "wizard.back": {
        title: "go back",
        hint: !isOneQuestion && navigation.position.at !== "submitting" && "back",
        keys: ["shift+tab", "up"],
        run: previous,
      },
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

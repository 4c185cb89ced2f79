import type { Renderable } from "@quoin/core"
import { ENTER_KEYS, hasTabStopAhead } from "@quoin/core/internal"
import { useCommands, useKeymap, useRenderer } from "@quoin/react"
import type { RefObject } from "react"
import type { Item } from "../../wizard/item.js"
import type { Journey } from "../../wizard/journey.js"
import { MODIFIED_ENTER } from "../use-form-keys.js"
import type { StopElements } from "./stop-elements.js"

/** The commands of a wizard. They get the keys that the focused control has no use for. */
export function useWizardKeys(targetRef: RefObject<Renderable | null>, journey: Journey, elements: StopElements): void {
  const keymap = useKeymap()
  const renderer = useRenderer()
  const stops = (): Item[] => (journey.place.at === "question" ? journey.askedOn(journey.place.page) : [])
  const staysOnPage = (direction: 1 | -1): boolean =>
    targetRef.current !== null && hasTabStopAhead(targetRef.current, direction)

  const accept = (): boolean => {
    const stop = stops().find((candidate) => elements.get(candidate)?.contains(renderer.currentFocusedRenderable))
    if (stop) journey.accept(stop)
    return stop !== undefined
  }
  const next = (): boolean => {
    if (staysOnPage(1)) return keymap.dispatchCommand("focus.next")
    // Tab turns the page, but never submits.
    const { place, route } = journey
    return place.at === "question" && (journey.hasReview || route.at(-1) !== place.page) && accept()
  }
  const previous = (): boolean => {
    journey.stay()
    if (staysOnPage(-1)) return keymap.dispatchCommand("focus.previous")
    return journey.place.at !== "start" && journey.back(stops()[0])
  }
  const isOneQuestion = journey.asked.length < 2 && journey.place.at !== "review"
  useCommands(
    {
      "wizard.accept": {
        title: "accept and go on",
        hint: journey.place.at === "question" && (isOneQuestion ? "accept" : "next"),
        keys: [...ENTER_KEYS, ...MODIFIED_ENTER],
        run: accept,
      },
      "wizard.next": { title: "next field", hint: false, keys: ["tab", "down"], run: next },
      "wizard.back": { title: "go back", hint: !isOneQuestion && "back", keys: ["shift+tab", "up"], run: previous },
      "wizard.cancel": { title: "cancel", keys: ["escape"], run: () => journey.cancel() },
    },
    { targetRef },
  )
}

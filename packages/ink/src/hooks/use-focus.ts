import { useContext, useEffect, useId, useState } from "react"
import { FocusEntry } from "../app/focus-ring.js"
import { ActiveIdContext, useInk } from "../app/ink-context.js"
import { useRawMode } from "./use-raw-mode.js"

export interface FocusOptions {
  /** Takes the focus if nothing has it. */
  autoFocus?: boolean | undefined
  /** When false, it is passed over but keeps its place. Defaults to true. */
  isActive?: boolean | undefined
  /** For `focus(id)`. */
  id?: string | undefined
}

export interface FocusState {
  readonly isFocused: boolean
  readonly focus: (id: string) => void
}

/** Makes a component a stop for Tab. */
export function useFocus({ autoFocus = false, isActive = true, id: givenId }: FocusOptions = {}): FocusState {
  const { focus: ring, keyboard } = useInk()
  const ownId = useId()
  const id = givenId ?? ownId
  // Held as state, which is where the ring finds it in React's tree.
  const [entry] = useState(() => new FocusEntry())
  useEffect(() => ring.setActive(entry, isActive), [ring, entry, isActive])
  useEffect(() => {
    entry.id = id
    return ring.add(entry, autoFocus)
  }, [ring, entry, id, autoFocus])
  useRawMode(isActive && keyboard.isRawModeSupported)
  return { isFocused: useContext(ActiveIdContext) === id, focus: ring.focus }
}

import { useContext, useEffect, useId, useMemo, useState } from "react"
import { ActiveIdContext, useInk } from "../app/ink-context.js"
import { FocusEntry } from "../input/focus-ring.js"
import { useRawMode } from "./use-input.js"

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

export interface FocusManager {
  /** The id of the component that has the focus through `useFocus`. */
  readonly activeId: string | undefined
  readonly enableFocus: () => void
  /** Takes the focus away, and stops Tab from moving it. */
  readonly disableFocus: () => void
  readonly focusNext: () => void
  readonly focusPrevious: () => void
  /** Takes the id of a `useFocus`, or that of one of Quoin's elements. */
  readonly focus: (id: string) => void
}

/** Moves the focus from code. */
export function useFocusManager(): FocusManager {
  const { focus: ring } = useInk()
  const activeId = useContext(ActiveIdContext)
  const calls = useMemo(
    () => ({
      enableFocus: ring.enable,
      disableFocus: ring.disable,
      focusNext: () => void ring.step(1),
      focusPrevious: () => void ring.step(-1),
      focus: ring.focus,
    }),
    [ring],
  )
  return { ...calls, activeId }
}

import { useContext, useMemo } from "react"
import { ActiveIdContext, useInk } from "../app/ink-context.js"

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

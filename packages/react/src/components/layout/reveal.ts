import { type Context, createContext, useContext, useLayoutEffect, useMemo, useRef } from "react"

/** Opens every tab and fold around the component that calls it. */
type Reveal = () => void

/** A form provides it. Below one, a tab is rendered before it first shows, so that its fields are in the form. */
export const RevealContext: Context<Reveal | undefined> = createContext<Reveal | undefined>(undefined)

/** The value of {@link RevealContext} for the content of something that `open` shows. It keeps its identity. */
export function useReveal(open: () => void): Reveal | undefined {
  const outer = useContext(RevealContext)
  const latest = useRef(open)
  useLayoutEffect(() => {
    latest.current = open
  })
  return useMemo(
    () =>
      outer &&
      (() => {
        outer()
        latest.current()
      }),
    [outer],
  )
}

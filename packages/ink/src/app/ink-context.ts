import { createContext, useContext } from "react"
import type { InkApp } from "./ink-app.js"

/** @internal */
export const InkContext = createContext<InkApp | undefined>(undefined)
/** The id of the focused component. */
export const ActiveIdContext = createContext<string | undefined>(undefined)

/** @internal The app that a component is in. */
export function useInk(): InkApp {
  const app = useContext(InkContext)
  if (app) return app
  throw new Error("Ink's hooks and <Static> work only in a tree that render() from quoin/ink has rendered.")
}

/** Whether the app is described in words, and not drawn. */
export function useIsScreenReaderEnabled(): boolean {
  return useContext(InkContext)?.isScreenReaderEnabled ?? false
}

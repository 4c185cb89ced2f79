import { useContext } from "react"
import { InkContext } from "../app/ink-context.js"

/** Whether the app is described in words, and not drawn. */
export function useIsScreenReaderEnabled(): boolean {
  return useContext(InkContext)?.isScreenReaderEnabled ?? false
}

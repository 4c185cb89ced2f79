import { useCallback, useInsertionEffect, useRef } from "react"
import { useInk } from "../app/ink-context.js"

/** A cell, counted from 0 at the app's corner. */
export interface CursorPosition {
  readonly x: number
  readonly y: number
}

/** Shows the terminal's cursor, where an input method opens. A position may be set in a render, and holds from its commit. */
export function useCursor(): { readonly setCursorPosition: (position: CursorPosition | undefined) => void } {
  const app = useInk()
  const wanted = useRef<CursorPosition>(undefined)
  useInsertionEffect(() => {
    app.placeCursor(wanted.current)
    return () => app.placeCursor(undefined)
  })
  const setCursorPosition = useCallback((position: CursorPosition | undefined) => {
    wanted.current = position
  }, [])
  return { setCursorPosition }
}

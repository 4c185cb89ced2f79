import { useRenderer } from "@quoin/react"
import { type Context, createContext, useCallback, useContext, useSyncExternalStore } from "react"

const DEFAULT_MAX_ROWS = 8
/** A heading, the label, a description, the line of a filter, a message and the help. */
const ROWS_AROUND = 6

/** How many more rows a heading takes than the one that is allowed for. */
export const HeadingRowsContext: Context<number> = createContext(0)

/** The height of the window, or 0 while it is not wanted, so that a resize renders only those that need it. */
export function useWindowHeight(isWanted: boolean): number {
  const renderer = useRenderer()
  const subscribe = useCallback(
    (listener: () => void) => (isWanted ? renderer.subscribe("resize", listener) : () => {}),
    [renderer, isWanted],
  )
  return useSyncExternalStore(subscribe, () => (isWanted ? renderer.height : 0))
}

/** The `maxRows` with which a control, its label and its message fit in the window together. */
export function useFittingRows(maxRows: number = DEFAULT_MAX_ROWS): number {
  return Math.min(maxRows, Math.max(2, useWindowHeight(true) - ROWS_AROUND - useContext(HeadingRowsContext)))
}

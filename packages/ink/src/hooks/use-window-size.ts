import { useTerminalDimensions } from "@quoin/react"
import { useMemo } from "react"

export interface WindowSize {
  readonly columns: number
  readonly rows: number
}

/** The size of the terminal. The component renders again when it changes. */
export function useWindowSize(): WindowSize {
  const { width, height } = useTerminalDimensions()
  return useMemo(() => ({ columns: width, rows: height }), [width, height])
}

import { useMemo } from "react"
import { useInk } from "../app/ink-context.js"
import type { ReadStream } from "../streams.js"

export interface StdinProps {
  readonly stdin: ReadStream
  readonly isRawModeSupported: boolean
  /** Raw mode holds until each `true` has had its `false`. It throws unless raw mode is supported. */
  readonly setRawMode: (isOn: boolean) => void
  /** Counted in the same way. */
  readonly setBracketedPasteMode: (isOn: boolean) => void
}

/** The app's input stream. */
export function useStdin(): StdinProps {
  const { stdin, keyboard } = useInk()
  return useMemo(() => {
    const { isRawModeSupported, setRawMode, setBracketedPasteMode } = keyboard
    return { stdin, isRawModeSupported, setRawMode, setBracketedPasteMode }
  }, [stdin, keyboard])
}

import { useMemo } from "react"
import { useInk } from "../app/ink-context.js"
import type { ReadStream, WriteStream } from "../app/streams.js"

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

export interface StdoutProps {
  readonly stdout: WriteStream
  /** Writes above the app. */
  readonly write: (data: string) => void
}

/** The app's output stream. */
export function useStdout(): StdoutProps {
  const { outputs } = useInk()
  return useMemo(() => ({ stdout: outputs.stdout, write: outputs.write }), [outputs])
}

export interface StderrProps {
  readonly stderr: WriteStream
  /** Writes above the app. */
  readonly write: (data: string) => void
}

/** The app's error stream. */
export function useStderr(): StderrProps {
  const { outputs } = useInk()
  return useMemo(() => ({ stderr: outputs.stderr, write: outputs.writeError }), [outputs])
}

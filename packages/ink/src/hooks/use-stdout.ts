import { useMemo } from "react"
import { useInk } from "../app/ink-context.js"
import type { WriteStream } from "../streams.js"

export interface StdoutProps {
  readonly stdout: WriteStream
  /** Writes above the app. */
  readonly write: (data: string) => void
}

/** The app's output stream. */
export function useStdout(): StdoutProps {
  const { outlets } = useInk()
  return useMemo(() => ({ stdout: outlets.stdout, write: outlets.write }), [outlets])
}

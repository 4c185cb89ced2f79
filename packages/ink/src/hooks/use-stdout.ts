import { useMemo } from "react"
import { useInk } from "../app/ink-context.js"

export interface StdoutProps {
  readonly stdout: NodeJS.WriteStream
  /** Writes above the app. */
  readonly write: (data: string) => void
}

/** The app's output stream. */
export function useStdout(): StdoutProps {
  const { outlets } = useInk()
  return useMemo(() => ({ stdout: outlets.stdout, write: outlets.write }), [outlets])
}

import { useMemo } from "react"
import { useInk } from "../app/ink-context.js"
import type { WriteStream } from "../streams.js"

export interface StderrProps {
  readonly stderr: WriteStream
  /** Writes above the app. */
  readonly write: (data: string) => void
}

/** The app's error stream. */
export function useStderr(): StderrProps {
  const { outlets } = useInk()
  return useMemo(() => ({ stderr: outlets.stderr, write: outlets.writeError }), [outlets])
}

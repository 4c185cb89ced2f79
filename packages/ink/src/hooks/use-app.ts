import { useMemo } from "react"
import { useInk } from "../app/ink-context.js"
import type { SuspendTerminal } from "../app/suspender.js"

export interface AppProps {
  /** Ends the app. `waitUntilExit` rejects with an `Error`, and resolves with any other value. */
  readonly exit: (errorOrResult?: unknown) => void
  /** Settles once the updates so far are written. */
  readonly waitUntilRenderFlush: () => Promise<void>
  /** Gives the terminal to another program, such as an editor, and draws the app again afterwards. */
  readonly suspendTerminal: SuspendTerminal
}

/** The calls that concern the whole app. */
export function useApp(): AppProps {
  const { exit, waitUntilRenderFlush, suspendTerminal } = useInk()
  return useMemo(() => ({ exit, waitUntilRenderFlush, suspendTerminal }), [exit, waitUntilRenderFlush, suspendTerminal])
}

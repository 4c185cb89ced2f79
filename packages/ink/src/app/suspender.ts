import type { CliRenderer } from "@quoin/core"

/** The method that `await using` calls, in a project whose types know of it. */
type Disposal = SymbolConstructor extends { readonly asyncDispose: infer Name extends symbol }
  ? Record<Name, () => Promise<void>>
  : unknown

/** A time in which another program has the terminal. `await using` ends it too. */
export type TerminalSuspension = { resume(): Promise<void> } & Disposal

export interface SuspendTerminal {
  /** Gives the terminal away while `run` runs, and takes it back even if that throws. */
  (run: () => unknown): Promise<void>
  (): Promise<TerminalSuspension>
}

/** Makes the `suspendTerminal` of an app. */
export function createSuspender(renderer: CliRenderer): SuspendTerminal {
  let current: TerminalSuspension | undefined
  const begin = (): TerminalSuspension => {
    if (current) throw new Error("The terminal is already suspended. Resume it before suspending it again.")
    const resume = async (): Promise<void> => {
      if (current !== suspension) return
      current = undefined
      renderer.resume()
      renderer.flush()
    }
    const suspension = { resume, [Symbol.asyncDispose]: resume }
    current = suspension
    renderer.suspend()
    return suspension
  }
  return (async (run?: () => unknown) => {
    const suspension = begin()
    if (!run) return suspension
    try {
      await run()
    } finally {
      await suspension.resume()
    }
    return undefined
  }) as SuspendTerminal
}

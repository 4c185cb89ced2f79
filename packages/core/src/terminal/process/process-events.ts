import type { Cancel } from "../../base/clock.js"

export type ProcessHandlers = Readonly<Record<string, (reason?: unknown) => void>>

/** Listens to the process, ahead of the app's own handlers, so that those find the terminal restored. */
export function listenToProcess(handlers: ProcessHandlers): Cancel {
  const emitter: NodeJS.EventEmitter = process
  let listening = true
  // One listener for each terminal is no leak, and must not use up the allowance that warns of one.
  changeAllowance(1)
  for (const [event, handler] of Object.entries(handlers)) emitter.prependListener(event, handler)
  return () => {
    if (!listening) return
    listening = false
    for (const [event, handler] of Object.entries(handlers)) emitter.off(event, handler)
    changeAllowance(-1)
  }
}

/** Calls back when the signals that have arrived so far have been handled. The process stays alive until then. */
export function afterPendingSignals(callback: () => void): void {
  // Signals are handled when the loop polls. It may have polled already in this turn, but it does before the next.
  setImmediate(() => setImmediate(callback))
}

function changeAllowance(by: number): void {
  const allowance = process.getMaxListeners()
  // 0 means unlimited.
  if (allowance > 0) process.setMaxListeners(Math.max(1, allowance + by))
}

import type { Cancel } from "../../base/clock.js"
import { afterPendingSignals, listenToProcess } from "./process-events.js"

/** Whether processes can be stopped and continued here. */
export function hasJobControl(): boolean {
  return process.platform !== "win32"
}

/** Reports a request to stop from outside, and that the process was continued after a stop it could not see. */
export function watchJobControl(listener: { stopRequested(): void; continued(): void }): Cancel {
  return listenToProcess({ SIGTSTP: () => listener.stopRequested(), SIGCONT: () => listener.continued() })
}

/** Stops the whole job, as Ctrl+Z does outside raw mode, and calls back once it runs again. End the watch first. */
export function stopJob(continued: () => void): void {
  // This returns when the job is continued, or at once if no shell is there to continue it: then no SIGCONT comes.
  process.kill(0, "SIGTSTP")
  // `kill %1` sends SIGTERM and then SIGCONT. That job must end rather than reach for the terminal again.
  afterPendingSignals(continued)
}

/** Has the runtime read the window's size again. A stopped job is not told of a resize. */
export function refreshWindowSize(): void {
  process.kill(process.pid, "SIGWINCH")
}

import type { Cancel } from "../../base/clock.js"
import { afterPendingSignals, listenToProcess } from "./process-events.js"
import { throwRejection } from "./uncaught-errors.js"

/** The name of a signal, such as `SIGTERM`. */
export type Signal = `SIG${string}`

export const DEFAULT_EXIT_SIGNALS: readonly Signal[] = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"]
const KEYBOARD_SIGNALS: readonly Signal[] = ["SIGINT", "SIGQUIT"]
const CATCHABLE_SIGNAL = /^SIG(?!KILL$|STOP$)[A-Z\d]+$/

/** Calls `end` on every way out of the process, and then lets the process go the way that it would have gone. */
export class ProcessGuard {
  readonly #signals: readonly Signal[]
  readonly #end: () => void
  readonly #handlers: Record<string, (reason?: unknown) => void>
  #stopListening: Cancel | undefined
  #loans = 0

  /** `end` must call {@link disarm}, and must not throw. */
  constructor(signals: readonly Signal[], end: () => void) {
    const wrong = signals.find((signal) => !CATCHABLE_SIGNAL.test(signal))
    if (wrong !== undefined) {
      throw new RangeError(`exitSignals holds "${wrong}", which is not a signal that can be caught, as "SIGTERM" is.`)
    }
    this.#signals = signals
    this.#end = end
    this.#handlers = {
      exit: () => end(),
      beforeExit: () => end(),
      // A monitor leaves the report and the status to the runtime, which prints after it.
      uncaughtExceptionMonitor: () => {
        if (process.listenerCount("uncaughtException") === 0 && !process.hasUncaughtExceptionCaptureCallback?.()) end()
      },
    }
    if (process.versions.bun) this.#handlers.unhandledRejection = throwRejection
    for (const signal of signals) this.#handlers[signal] = () => this.#signalled(signal)
  }

  arm(): void {
    this.#stopListening = listenToProcess(this.#handlers)
  }

  disarm(): void {
    this.#stopListening?.()
  }

  /** Until undone, Ctrl+C and Ctrl+\ are meant for another program, though their signals come here too. */
  lendKeyboard(): Cancel {
    this.#loans++
    return () => afterPendingSignals(() => this.#loans--)
  }

  /** The process's terminal has gone. Its SIGHUP may come later, or be lost on the way once nobody listens. */
  hangUp(): void {
    if (this.#signals.includes("SIGHUP")) this.#signalled("SIGHUP")
    else this.#end()
  }

  #signalled(signal: Signal): void {
    if (this.#loans > 0 && KEYBOARD_SIGNALS.includes(signal)) return
    // Of several guards, each takes its handler away, so the last one finds itself alone unless the app has one too.
    const emitter: NodeJS.EventEmitter = process
    const alone = emitter.listeners(signal).every((handler) => handler === this.#handlers[signal])
    this.#end()
    if (!alone) return
    // Windows can receive signals that it cannot send.
    process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : signal)
  }
}

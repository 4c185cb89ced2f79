/** Returns what deals with an error that nobody has caught, or nothing to leave it to the process. */
export type ErrorClaim = (error: unknown, promise?: unknown) => (() => void) | undefined

const EVENTS: readonly unknown[] = ["uncaughtExceptionMonitor", "uncaughtException", "unhandledRejection"]
let claimRejection: ErrorClaim | undefined

/**
 * From now on, `claim` sees each uncaught exception and unhandled rejection first. Those that it leaves go the way that
 * they would have gone: to the app's listeners, or else to the runtime's report and exit status.
 */
export function interceptUncaughtErrors(claim: ErrorClaim): void {
  if (process.versions.bun) listenOnBun(claim)
  else wrapEmit(claim)
}

/** A listener would keep Node from ending on the app's own errors, and could not keep a claimed one from the others. */
function wrapEmit(claim: ErrorClaim): void {
  const emitter: NodeJS.EventEmitter = process
  const { emit } = emitter
  emitter.emit = function (event, ...args) {
    const deal = EVENTS.includes(event) ? claim(args[0], args[1]) : undefined
    if (!deal) return emit.call(this, event, ...args)
    if (event !== "uncaughtExceptionMonitor") deal()
    return true
  }
}

/** Bun does not announce errors through `process.emit`. */
function listenOnBun(claim: ErrorClaim): void {
  claimRejection = claim
  process.on("unhandledRejection", onRejection).on("uncaughtException", function onException(error) {
    const deal = claim(error)
    if (deal) return deal()
    if (process.listenerCount("uncaughtException") > 1) return
    process.off("uncaughtException", onException)
    process.nextTick(() => {
      throw error
    })
  })
}

function onRejection(reason: unknown, promise: unknown): void {
  const deal = claimRejection?.(reason, promise)
  if (deal) deal()
  else if (isOnlyOurs()) throw reason
}

/** Node throws a rejection that nobody handles. Bun prints it unannounced, on a screen that is about to vanish. */
export function throwRejection(reason: unknown): void {
  if (!claimRejection && isOnlyOurs()) throw reason
}

function isOnlyOurs(): boolean {
  return process.listeners("unhandledRejection").every((it) => it === throwRejection || it === onRejection)
}

// At each save, `bun --hot` runs every module again in the same process, and ends nothing that the last run began.

/** Under this global symbol, one run leaves the next what ends its apps. */
const RUNNING = Symbol.for("quoin.runningApps")

const running = process.versions.bun && process.execArgv.includes("--hot") ? takeOver() : undefined
let isReplaced = false

function takeOver(): Set<() => void> {
  const apps = new Set<() => void>()
  Reflect.get(globalThis, RUNNING)?.()
  Reflect.set(globalThis, RUNNING, () => {
    isReplaced = true
    process.off("beforeExit", exit)
    for (const end of apps) end()
  })
  return apps
}

function exit(): void {
  process.exit()
}

/** Whether a newer run has taken over. Whatever waits for the end of an app must then never go on. */
export function wasReplaced(): boolean {
  return isReplaced
}

/** Has a reload end an app. Returns what to call when the app has ended. */
export function endOnReload(end: () => void): () => void {
  running?.add(end)
  return () => {
    // Bun would wait for the next save, and Ctrl+C would seem to have done half its job.
    if (running?.delete(end) && !isReplaced) process.off("beforeExit", exit).on("beforeExit", exit)
  }
}

/** What kind of callback has failed. `async` is whatever the code has started itself, such as a timer. */
export type CallbackPhase = "setup" | "render" | "command" | "event" | "async" | "dispose" | "error_placeholder"

/** A plugin's place among the others. The lower comes first, by each field in turn. */
export interface Rank {
  readonly order: number
  /** Counts registrations. The plugins of one folder share a turn. */
  readonly turn: number
  /** The name of its file. */
  readonly name: string
}

export function compareRanks(a: Rank, b: Rank): number {
  return a.order - b.order || a.turn - b.turn || Number(a.name > b.name) - Number(a.name < b.name)
}

/** Someone other than the app whose code Quoin calls: a plugin. */
export interface ErrorOwner {
  readonly id: string
  readonly rank: Rank
  /** Aborts when the owner has left. What it has registered is then abandoned. */
  readonly signal: AbortSignal
  report(phase: CallbackPhase, error: unknown): void
}

/** Knows whose code is running, also in a timer or after an `await`. No owner means the app. */
export interface OwnerTracker {
  current(): ErrorOwner | undefined
  run<Result>(owner: ErrorOwner | undefined, work: () => Result): Result
  /** Like `run`, for the rest of the current task. */
  enter(owner: ErrorOwner | undefined): void
  /** The owner in whose files an error was made. */
  authorOf(error: unknown): ErrorOwner | undefined
}

/** The first plugin brings it, so an app without plugins tracks nothing. */
let tracker: OwnerTracker | undefined
/** Errors that have come out of the app's callbacks. They stay the app's on their way up through a plugin's code. */
const appErrors = new WeakSet<object>()

export function setOwnerTracker(given: OwnerTracker): void {
  tracker = given
}

/** Whose code is running. */
export function currentOwner(): ErrorOwner | undefined {
  return tracker?.current()
}

/** Runs work, and all that it starts, as an owner's or as the app's. It catches nothing. */
export function runAs<Result>(owner: ErrorOwner | undefined, work: () => Result): Result {
  return tracker ? tracker.run(owner, work) : work()
}

/** For a caller that learns when someone's code begins and ends, but does not call it. */
export function enterOwner(owner: ErrorOwner | undefined): void {
  tracker?.enter(owner)
}

/** Whose an error is, given whose code was running when it came up. */
export function ownerOfError(error: unknown, running: ErrorOwner | undefined): ErrorOwner | undefined {
  const isApps = appErrors.has(error as object)
  return running && !isApps ? running : tracker?.authorOf(error)
}

/**
 * The one way in which Quoin calls someone's code, and the one place that decides what becomes of an error in it.
 * What an owner's code throws or rejects with goes to that owner, and the caller goes on with `undefined`.
 * Without an owner the code is the app's: its error travels up to the renderer, which ends the app.
 */
export function runCallback<Result>(
  owner: ErrorOwner | undefined,
  phase: CallbackPhase,
  callback: () => Result,
): Result | undefined {
  if (!tracker) return callback()
  try {
    const result = tracker.run(owner, callback)
    if (!owner || !(result instanceof Promise)) return result
    return result.catch((error: unknown) => settle(error, owner, phase)) as Result
  } catch (error) {
    return settle(error, owner, phase)
  }
}

function settle(error: unknown, running: ErrorOwner | undefined, phase: CallbackPhase): undefined {
  const owner = ownerOfError(error, running)
  if (owner) return void owner.report(phase, error)
  if (Object(error) === error) appErrors.add(error as object)
  throw error
}

/** A function that goes through {@link runCallback} whenever it is called. */
export function guardCallback<This, Args extends unknown[], Result>(
  owner: ErrorOwner | undefined,
  phase: CallbackPhase,
  callback: (this: This, ...args: Args) => Result,
): (this: This, ...args: Args) => Result | undefined {
  if (!owner) return callback
  return function (...args) {
    return runCallback(owner, phase, () => callback.apply(this, args))
  }
}

/**
 * For a callback whose failure the caller shows itself, as a form does with a validator's. The owner hears of an error,
 * which then goes on to the caller. Work that fails because it was aborted is no failure.
 */
export function watchCallback<Result>(
  owner: ErrorOwner | undefined,
  callback: () => Result,
  signal?: AbortSignal,
): Result {
  if (!owner) return runAs(undefined, callback)
  const report = (error: unknown): void => {
    // The caller may be in the middle of a commit.
    if (!signal?.aborted) queueMicrotask(() => owner.report("event", error))
  }
  try {
    const result = runAs(owner, callback)
    if (result instanceof Promise) result.catch(report)
    return result
  } catch (error) {
    report(error)
    throw error
  }
}

/** What kind of callback has failed. */
export type CallbackPhase = "setup" | "render" | "command" | "event" | "dispose" | "error_placeholder"

/** Someone other than the app whose code Quoin calls: a plugin. */
export interface ErrorOwner {
  report(phase: CallbackPhase, error: unknown): void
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
  if (!owner) return callback()
  try {
    const result = callback()
    return result instanceof Promise ? (result.catch((error: unknown) => owner.report(phase, error)) as Result) : result
  } catch (error) {
    owner.report(phase, error)
    return undefined
  }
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

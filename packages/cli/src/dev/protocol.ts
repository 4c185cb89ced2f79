// What passes between `quoin dev`, which compiles, and the process in which the app runs.

/** The global through which compiled modules reach the {@link HotRuntime}. */
export const RUNTIME = "__quoin"

export interface HotRuntime {
  /** The value that a statement had in the last run, or else what `run` gives. A component is named by `family`. */
  keep<Value>(id: string, run: () => Value, family?: string): Value
  /** Likewise for a statement that awaits. If the last run is still waiting in it, this never settles. */
  keepAsync(id: string, run: () => Promise<unknown>): Promise<unknown>
  /** Says how this run imports a module late. */
  provide(file: string, load: () => Promise<unknown>): void
  /** Imports the newest version of a module, whichever run asks. */
  load(file: string): Promise<unknown>
}

export type Message =
  /** Runs a new bundle, in which the `stale` statements are evaluated again. */
  | { readonly type: "update"; readonly bundle: string; readonly stale: readonly string[] }
  | { readonly type: "error"; readonly text: string }
  | { readonly type: "stop" }

/** The first argument of the app's process, as JSON. */
export interface Launch {
  readonly entry: string
  readonly bundle: string
  /** The file of React DevTools' back end, if that is wanted. */
  readonly devtools: string | undefined
}

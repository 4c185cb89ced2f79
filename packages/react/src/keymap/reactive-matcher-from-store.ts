import type { ReactiveMatcher } from "@quoin/core"

/** A layer's `enabled` that follows a store, given as to `useSyncExternalStore`. Without a predicate, truthy is on. */
export function reactiveMatcherFromStore<Value>(
  subscribe: (onChange: () => void) => () => void,
  getSnapshot: () => Value,
  predicate: (value: Value) => boolean = Boolean,
): ReactiveMatcher {
  return { get: () => predicate(getSnapshot()), subscribe }
}

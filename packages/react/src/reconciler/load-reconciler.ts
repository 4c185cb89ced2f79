import React from "react"
import createReconciler from "react-reconciler"

interface ReactInternals {
  /** Told of each transition whose callback has returned. */
  S(transition: { types?: string[] | null }, returned: unknown): void
}

/** Creates a reconciler from a host config, which is checked where it is written. */
export function loadReconciler(config: object): ReturnType<typeof createReconciler> {
  // Where it finds `console.timeStamp`, the development build records each render with `performance.measure`.
  // Outside a browser nothing ever clears those records.
  const { timeStamp } = console
  Reflect.set(console, "timeStamp", undefined)
  try {
    const reconciler = createReconciler(config as Parameters<typeof createReconciler>[0])
    if (React.version.startsWith("19.2.")) giveTransitionsTypes()
    return reconciler
  } finally {
    console.timeStamp = timeStamp
  }
}

/** The state that React shares with its reconcilers. */
export function reactInternals<Internals>(): Internals {
  return Reflect.get(React, "__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE")
}

/** The reconciler is React 19.3's, and reads a field of transitions that 19.2 does not set. */
function giveTransitionsTypes(): void {
  const internals = reactInternals<ReactInternals>()
  const onFinish = internals.S
  internals.S = (transition, returned) => {
    transition.types ??= null
    onFinish(transition, returned)
  }
}

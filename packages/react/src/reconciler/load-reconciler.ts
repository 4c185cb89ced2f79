import { createRequire } from "node:module"
import type createReconciler from "react-reconciler"

/** Creates a reconciler from a host config, which is checked where it is written. */
export function loadReconciler(config: object): ReturnType<typeof createReconciler> {
  // An `import` would first scan all of this CommonJS module for its exports, which takes longer than running it.
  const create: typeof createReconciler = createRequire(import.meta.url)("react-reconciler")
  // Where it finds `console.timeStamp`, the development build records each render with `performance.measure`.
  // Outside a browser nothing ever clears those records.
  const { timeStamp } = console
  Reflect.set(console, "timeStamp", undefined)
  try {
    return create(config as Parameters<typeof createReconciler>[0])
  } finally {
    console.timeStamp = timeStamp
  }
}

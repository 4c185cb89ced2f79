import { type ErrorOwner, runAs } from "@quoin/core/internal"
import { type Context, createContext, enableExternalSource, useContext } from "solid-js"

/** The plugin whose contribution a component is part of. */
export const ErrorOwnerContext: Context<ErrorOwner | undefined> = createContext<ErrorOwner>()

let isTracking = false

/**
 * From now on, each new computation runs as whoever it belongs to, and not as whoever has set it off. So a timer that a
 * plugin's effect starts is the plugin's. The first contribution calls this: an app without plugins runs on Solid as it is.
 */
export function trackSolidOwners(): void {
  if (isTracking) return
  isTracking = true
  enableExternalSource((compute) => {
    const owner = useContext(ErrorOwnerContext)
    return { track: (previous) => runAs(owner, () => compute(previous)), dispose() {} }
  })
}

import type { CliRenderer } from "@quoin/core"
import { useCallback, useSyncExternalStore } from "react"
import { useRenderer } from "./use-renderer.js"

/** Reads a value from the renderer, and renders again when an event has changed it. */
export function useRendererState<Value>(event: "resize" | "theme_mode", read: (renderer: CliRenderer) => Value): Value {
  const renderer = useRenderer()
  const subscribe = useCallback(
    (listener: () => void) => {
      renderer.on(event, listener)
      return () => void renderer.off(event, listener)
    },
    [renderer, event],
  )
  return useSyncExternalStore(subscribe, () => read(renderer))
}

import type { CliRenderer, Size } from "@quoin/core"
import { type Context, createContext, useCallback, useContext, useMemo, useSyncExternalStore } from "react"

export const RendererContext: Context<CliRenderer | null> = createContext<CliRenderer | null>(null)

/** The renderer that the component is shown by. */
export function useRenderer(): CliRenderer {
  const renderer = useContext(RendererContext)
  if (renderer) return renderer
  throw new Error("Quoin's hooks work only in a tree that render() or createRoot() from quoin/react has rendered.")
}

/** Reads a value from the renderer, and renders again when an event has changed it. */
function useRendererState<Value>(event: "resize" | "theme_mode", read: (renderer: CliRenderer) => Value): Value {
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

/** The terminal's size in cells. The component renders again when it changes. */
export function useTerminalDimensions(): Size {
  const width = useRendererState("resize", (renderer) => renderer.width)
  const height = useRendererState("resize", (renderer) => renderer.height)
  return useMemo(() => ({ width, height }), [width, height])
}

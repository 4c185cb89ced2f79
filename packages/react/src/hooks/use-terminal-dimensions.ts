import type { Size } from "@quoin/core"
import { useMemo } from "react"
import { useRendererState } from "./use-renderer-state.js"

/** The terminal's size in cells. The component renders again when it changes. */
export function useTerminalDimensions(): Size {
  const width = useRendererState("resize", (renderer) => renderer.width)
  const height = useRendererState("resize", (renderer) => renderer.height)
  return useMemo(() => ({ width, height }), [width, height])
}

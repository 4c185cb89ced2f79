import type { CliRenderer } from "@quoin/core"
import { useContext } from "react"
import { RendererContext } from "../renderer-context.js"

/** The renderer that the component is shown by. */
export function useRenderer(): CliRenderer {
  const renderer = useContext(RendererContext)
  if (renderer) return renderer
  throw new Error("Quoin's hooks work only in a tree that render() or createRoot() from quoin/react has rendered.")
}

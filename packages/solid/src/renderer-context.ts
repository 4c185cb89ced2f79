import type { CliRenderer } from "@quoin/core"
import { type Context, createContext, useContext } from "solid-js"

export const RendererContext: Context<CliRenderer | undefined> = createContext<CliRenderer>()

export function useRenderer(): CliRenderer {
  const renderer = useContext(RendererContext)
  if (renderer) return renderer
  throw new Error(
    "Elements and hooks work only under render() from quoin/solid. Pass it a function: render(() => <App />).",
  )
}

import type { RenderCommand, RenderContext } from "@quoin/core"
import { recordScene } from "@quoin/core/offscreen"
import { Term } from "./frames/term.js"

/** What a renderer or a term shows now, as a flat list from back to front. With `cull: false`, also what is out of sight. */
export function getRenderCommands(
  screen: RenderContext | Term,
  { cull = true }: { readonly cull?: boolean | undefined } = {},
): RenderCommand[] {
  return recordScene(screen instanceof Term ? screen.context : screen, cull)
}

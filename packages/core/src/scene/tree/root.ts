import type { Edges } from "../../layout/layout-style.js"
import type { RenderContext } from "./render-context.js"
import { Renderable } from "./renderable.js"

/** The top of a renderer's tree. It fills the terminal; inline, it is as tall as its content. */
export class RootRenderable extends Renderable {
  /** @internal Set by a screen that can show only some of its rows. */
  onReveal: ((top: number, bottom: number) => void) | undefined

  /** @internal */
  constructor(ctx: RenderContext) {
    super(ctx, { id: "root" })
  }

  /** @internal */
  override revealBox({ top, bottom }: Edges): void {
    this.onReveal?.(top, bottom)
  }
}

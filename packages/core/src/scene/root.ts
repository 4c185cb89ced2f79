import type { RenderContext } from "./render-context.js"
import { Renderable } from "./renderable.js"

/** The top of a renderer's tree. It fills the terminal. */
export class RootRenderable extends Renderable {
  /** @internal */
  constructor(ctx: RenderContext) {
    super(ctx, { id: "root" })
  }
}

import { type OptimizedBuffer, Renderable, type RenderableOptions, type RenderContext } from "@quoin/core"
import { nodeOf } from "@quoin/core/internal"
import { applyLayout, INK_LAYOUT } from "./apply-layout.js"
import { BoxDecor, DECOR_PROP } from "./box-decor.js"
import type { BoxStyle } from "./box-style.js"

export interface BoxElementOptions extends RenderableOptions {
  look: BoxStyle
}

const shiftOf = (offset = 0): number => (Number.isFinite(offset) ? 0 - Math.trunc(offset) : 0)

function changesDecor(before: BoxStyle, after: BoxStyle): boolean {
  for (const props of [before, after]) {
    for (const key in props) {
      const name = key as keyof BoxStyle
      if (before[name] !== after[name] && DECOR_PROP.test(name)) return true
    }
  }
  return false
}

/** Stands behind `<Box>`. */
export class BoxElement extends Renderable {
  #look: BoxStyle = {}
  #decor: BoxDecor | undefined

  constructor(ctx: RenderContext, options: BoxElementOptions) {
    super(ctx, options)
    const node = nodeOf(this)
    applyLayout(node, {}, INK_LAYOUT)
    this.look = options.look
  }

  set look(look: BoxStyle) {
    const before = this.#look
    const node = nodeOf(this)
    this.#look = look
    applyLayout(node, before, look)
    node.setClipping((look.overflowX ?? look.overflow) === "hidden", (look.overflowY ?? look.overflow) === "hidden")
    if (changesDecor(before, look)) this.#decorate(new BoxDecor(look))
    if (look.contentOffsetX !== before.contentOffsetX || look.contentOffsetY !== before.contentOffsetY) {
      for (const child of this.getChildren()) this.#shift(child)
    }
  }

  override insertBefore(child: Renderable, anchor: Renderable | null | undefined): void {
    super.insertBefore(child, anchor)
    if (this.#look.contentOffsetX || this.#look.contentOffsetY) this.#shift(child)
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    if (!this.#decor) return
    const { width, height } = nodeOf(this)
    this.#decor.draw(buffer, this.x, this.y, width, height)
  }

  #decorate(decor: BoxDecor): void {
    const node = nodeOf(this)
    this.#decor = decor
    this.requestRender()
    if (Object.entries(decor.border).some(([side, cells]) => node.border[side as "top"] !== cells))
      node.setBorder(decor.border)
  }

  #shift(child: Renderable): void {
    child.translateX = shiftOf(this.#look.contentOffsetX)
    child.translateY = shiftOf(this.#look.contentOffsetY)
  }
}

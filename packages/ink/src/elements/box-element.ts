import {
  type LayoutStyle,
  type OptimizedBuffer,
  Renderable,
  type RenderableOptions,
  type RenderContext,
} from "@quoin/core"
import { nodeOf, type SceneNode, STYLE_RULES } from "@quoin/core/internal"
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

type Name = keyof LayoutStyle

/** Where Ink's defaults are not Quoin's. */
const INK_LAYOUT: BoxStyle = { flexDirection: "row", flexShrink: 1 }
const SPACING = /^(?:margin|padding)|gap$/i

/** Ink takes any string for a number, and passes over what it cannot use. Apps have come to rely on both. */
function readValue(name: Name, value: unknown): unknown {
  const rule = STYLE_RULES[name]
  if (rule.accepts(value)) return value
  const number = typeof value === "string" ? Number.parseFloat(value) : Number.NaN
  const guesses = SPACING.test(name) ? [number] : [`${number}%`, number]
  return guesses.find(rule.accepts) ?? INK_LAYOUT[name]
}

/** Hands the layout props that have changed to a node. */
function applyLayout(node: SceneNode, before: BoxStyle, after: BoxStyle): void {
  const update = (name: Name): void => {
    // In Ink, overflow only clips: it has no say in the layout.
    if (before[name] === after[name] || name === "overflow" || !Object.hasOwn(STYLE_RULES, name)) return
    node.setStyle(name, readValue(name, after[name]) as never)
  }
  for (const name in before) if (!(name in after)) update(name as Name)
  for (const name in after) update(name as Name)
}

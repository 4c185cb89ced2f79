import type { RenderContext } from "./render-context.js"
import type { Renderable } from "./renderable.js"

export const BUILD: unique symbol = Symbol("build")

/** Something that becomes an element once it knows its renderer, as a construct does. */
export interface Buildable<Element extends Renderable = Renderable> {
  /** Every call returns the same element. */
  [BUILD](ctx: RenderContext): Element
}

/** The element that a construct stands for, built now if it has not been yet. An element stands for itself. */
export function instantiate<Element extends Renderable>(
  ctx: RenderContext,
  node: Buildable<Element> | Element,
): Element {
  return (node as Partial<Buildable<Element>> | undefined)?.[BUILD]?.(ctx) ?? (node as Element)
}

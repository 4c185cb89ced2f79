import type { Renderable } from "./renderable.js"

/**
 * Makes an element a modal focus scope while it shows: Tab and clicks keep the focus in it, and the key layers outside
 * it are muted. Its first tab stop takes the focus unless something in it has that. Returns the undo, which gives the
 * focus back, as hiding or removing the element does. The newest scope counts, but an inner one before an outer.
 */
export function trapFocus(element: Renderable): () => void {
  return element.ctx.scene.focus.trap(element.sceneNode)
}

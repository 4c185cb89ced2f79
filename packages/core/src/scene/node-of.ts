import type { Renderable } from "./renderable.js"
import type { SceneNode } from "./scene-node.js"

/** An element's node, for other workspaces: the member is left out of the declarations. */
export function nodeOf(element: Renderable): SceneNode {
  return element.sceneNode
}

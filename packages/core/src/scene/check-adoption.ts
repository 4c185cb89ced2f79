import type { Renderable } from "./renderable.js"
import type { SceneNode } from "./scene-node.js"

/** Yoga recurses on a small stack, and corrupts its memory at about 400 levels. */
export const MAX_DEPTH = 256

function checkDepth(node: SceneNode, depth: number): void {
  if (depth > MAX_DEPTH) {
    throw new RangeError(`Elements are nested more than ${MAX_DEPTH} deep, which is the limit. Flatten the tree.`)
  }
  for (let child = node.first; child; child = child.next) checkDepth(child, depth + 1)
}

/** Throws, before anything has changed, if `child` cannot go into `parent`. */
export function checkAdoption(parent: SceneNode, child: Renderable): void {
  const { owner } = parent
  if (!child?.sceneNode)
    throw new TypeError(`Only a renderable can be added to "${owner.id}", but got ${String(child)}.`)
  if (child.isDestroyed || owner.isDestroyed) {
    throw new Error(
      `"${child.id}" cannot be added to "${owner.id}": "${(child.isDestroyed ? child : owner).id}" was destroyed.`,
    )
  }
  if (child.ctx.scene !== owner.ctx.scene) throw new Error(`"${child.id}" was made for another renderer.`)
  if (parent.measuresContent) throw new Error(`A ${owner.constructor.name} cannot have children. Put both in a box.`)
  if (child.sceneNode.contains(parent))
    throw new Error(`"${child.id}" cannot be added to itself or to an element within it.`)
  // A tree that is still being built is checked once, when it joins the scene.
  if (parent.scene && child.sceneNode.parent !== parent) checkDepth(child.sceneNode, parent.lineage.length)
}

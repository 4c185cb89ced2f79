import { describeTree, nodeOf, type RendererParts } from "@quoin/core/internal"
import { FrameCanvas } from "./frame-canvas.js"

/** The whole app as one string, which is what debug output and logs get. It takes the scene's damage. */
export function frameOf({ scene, session }: RendererParts): string {
  const root = nodeOf(scene.root)
  if (session.screenReader) return describeTree(root)
  scene.layOut()
  const canvas = new FrameCanvas(root.extent.right, scene.contentHeight)
  scene.resetDamage(canvas.width, canvas.height)
  scene.paint(canvas, 0)
  return canvas.toText(root.width)
}

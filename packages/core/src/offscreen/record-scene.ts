import { drawElement } from "../scene/paint-element.js"
import type { RenderContext } from "../scene/render-context.js"
import type { SceneNode } from "../scene/scene-node.js"
import { Recorder } from "./recorder.js"
import type { RenderCommand } from "./render-command.js"

/** What a screen shows now, as commands. It keeps the order and the clipping of painting, and leaves the damage alone. */
export function recordScene(context: RenderContext, culls: boolean): RenderCommand[] {
  const recorder = new Recorder(context, culls)
  context.scene.settle()
  for (const { node, opacity } of context.scene.layers) record(recorder, node, node.offsetX, node.offsetY, opacity)
  return recorder.commands
}

function record(recorder: Recorder, node: SceneNode, x: number, y: number, outerOpacity: number): void {
  const { owner, width, height, border, extent } = node
  const opacity = outerOpacity * node.opacity
  const reach = {
    x: x + extent.left,
    y: y + extent.top,
    width: extent.right - extent.left,
    height: extent.bottom - extent.top,
  }
  if (opacity === 0 || !recorder.reaches(reach)) return
  recorder.source = { id: owner.id, opacity }
  recorder.withinRect(x, y, width, height, () => drawElement(node, recorder, x, y, 0))
  if (owner.custom !== undefined) recorder.add({ type: "custom", data: owner.custom }, { x, y, width, height })

  const recordChildren = (): void => {
    for (const child of node.childIndex.children) record(recorder, child, x + child.offsetX, y + child.offsetY, opacity)
  }
  const inner = {
    x: x + border.left,
    y: y + border.top,
    width: width - border.left - border.right,
    height: height - border.top - border.bottom,
  }
  if (node.clips) recorder.clipped(inner, recordChildren)
  else recordChildren()
}

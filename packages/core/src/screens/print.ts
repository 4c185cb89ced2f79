import { FrameEncoder } from "../cells/frame-encoder.js"
import type { LayoutEngine } from "../layout/load-engine.js"
import { Scene } from "../scene/scene.js"
import type { Renderable } from "../scene/tree/renderable.js"
import type { TerminalSession } from "../terminal/session.js"
import { Surface } from "./surface.js"

/** A tall scene is painted this many rows at a time, so that its height is not limited by a buffer's. */
const BAND_HEIGHT = 256

/**
 * A whole scene as lines to print: with its styles on a terminal, and as plain text elsewhere.
 * The scene needs a new surface afterwards.
 */
export function sceneToText(scene: Scene, session: TerminalSession): string {
  const { root } = scene
  const { translateY } = root
  const height = scene.contentHeight
  let text = ""
  for (let top = 0; top < height; top += BAND_HEIGHT) {
    const surface = new Surface(scene, session, root.width, Math.min(BAND_HEIGHT, height - top))
    root.translateY = -top
    scene.settle()
    const damage = surface.paint(0)
    const { grid } = surface
    if (session.interactive)
      text += new TextDecoder().decode(new FrameEncoder(grid, session.colorDepth, "relative").encodeLines(damage))
    else for (let y = 0; y < grid.height; y++) text += `${grid.rowText(y)}\n`
  }
  root.translateY = translateY
  return text
}

/** The lines of an element when it is laid out by itself, at the terminal's width and at any height. */
export function elementToText(element: Renderable, engine: LayoutEngine, session: TerminalSession): string {
  const { sceneNode: node } = element
  const { parent, next } = node
  const page = new Scene(element.ctx, engine, () => {})
  page.resize(session.size, false)
  parent?.remove(node)
  page.root.sceneNode.insert(node, undefined)
  try {
    return sceneToText(page, session)
  } finally {
    page.root.sceneNode.remove(node)
    page.dispose()
    parent?.insert(node, next)
  }
}

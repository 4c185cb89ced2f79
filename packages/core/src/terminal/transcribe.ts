import { FrameEncoder } from "../cells/frame-encoder.js"
import type { Scene } from "../scene/scene.js"
import type { TerminalSession } from "./session.js"
import { Surface } from "./surface.js"

/** A tall scene is painted this many rows at a time, so that its height is not limited by a buffer's. */
const BAND_HEIGHT = 256

/**
 * A whole scene as lines to print: with its styles on a terminal, and as plain text elsewhere.
 * The scene needs a new surface afterwards.
 */
export function transcribe(scene: Scene, session: TerminalSession): string {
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

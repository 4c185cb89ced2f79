import { type CliRenderer, type CliRendererConfig, createCliRenderer } from "@quoin/core"
import { sceneOf } from "@quoin/core/internal"
import { themeOf } from "@quoin/core/widget"
import { FrameTree } from "../frames/frame-tree.js"
import { FrameBuilder } from "./frame-builder.js"
import { Memory } from "./memory.js"
import { Ui } from "./ui.js"

export interface ImmediateApp {
  readonly renderer: CliRenderer
  /** Runs the function again, after a change that no input has caused. */
  update(): void
}

/** An edit takes one pass to report and one to show. Passes that never come to rest are cut off. */
const MAX_PASSES = 4

/** Runs `draw` now and after each input, on a renderer or on a new one with these options. While idle, nothing runs. */
export async function runImmediate(
  draw: (ui: Ui) => void,
  target: CliRenderer | CliRendererConfig = {},
): Promise<ImmediateApp> {
  const renderer = "root" in target ? target : await createCliRenderer(target)
  const tree = new FrameTree(renderer.root)
  const memory = new Memory()
  const anchor = (): { x: number; y: number } => {
    const { x = 0, y = 0, height = 0 } = renderer.currentFocusedRenderable ?? {}
    return { x, y: y + height }
  }

  const pass = (): boolean => {
    const builder = new FrameBuilder()
    memory.begin()
    draw(new Ui({ builder, memory, theme: themeOf(renderer.root), anchor }))
    memory.end()
    if (!renderer.isDestroyed) tree.update([...builder.directives, ...builder.overlays])
    return memory.sawChange
  }
  let isDrawing = false
  const update = (): void => {
    if (isDrawing) return
    isDrawing = true
    try {
      for (let count = 0; count < MAX_PASSES && !renderer.isDestroyed && pass(); count++);
    } catch (error) {
      renderer.fail(error)
    } finally {
      isDrawing = false
    }
  }

  renderer.wrapInput((dispatch) => {
    dispatch()
    update()
  })
  sceneOf(renderer).on("theme", update)
  update()
  renderer.flush()
  return { renderer, update }
}

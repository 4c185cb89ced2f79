import type { CliRenderer } from "@quoin/core"
import {
  createEmbeddedRenderer,
  detectCapabilities,
  loadLayoutEngine,
  nodeOf,
  type RendererParts,
  wantsScreenReader,
} from "@quoin/core/internal"
import { DebugScreen } from "../screens/debug-screen.js"
import type { InkScreen, ScreenListener } from "../screens/ink-screen.js"
import { LiveScreen } from "../screens/live-screen.js"
import { LogScreen } from "../screens/log-screen.js"
import type { RenderOptions } from "./render-options.js"

const { yoga } = loadLayoutEngine()
/** Ink leaves the rounding to Yoga, whose default that is. Quoin's own would put some boxes a cell away. */
const engine = { yoga, config: yoga.Config.create() }

const DEFAULT_FPS = 30

export interface OpenRenderer {
  readonly renderer: CliRenderer
  readonly parts: RendererParts
  readonly screen: InkScreen
  readonly kind: "live" | "debug" | "log"
  readonly maxFps: number
}

/** A renderer with the screen that Ink's options call for. */
export function openRenderer(
  stdout: NodeJS.WriteStream,
  options: RenderOptions,
  listener: ScreenListener & { moveFocus(direction: 1 | -1): boolean },
): OpenRenderer {
  const { debug, patchConsole = true, alternateScreen = false, maxFps: fps = DEFAULT_FPS } = options
  const interactive =
    options.interactive ?? (stdout.isTTY === true && detectCapabilities(stdout, { env: process.env }).interactive)
  const kind = debug ? "debug" : interactive ? "live" : "log"
  const maxFps = debug || !(fps > 0) ? Number.POSITIVE_INFINITY : fps
  const screenReader = options.isScreenReaderEnabled ?? wantsScreenReader(process.env)
  let opened!: Pick<OpenRenderer, "parts" | "screen">
  const createScreen = (parts: RendererParts): InkScreen => {
    // Ink's output is as tall as the root, whatever hangs out of it.
    nodeOf(parts.scene.root).setClipping(false, true)
    const screen =
      kind === "live"
        ? new LiveScreen(parts, listener, alternateScreen)
        : kind === "debug"
          ? new DebugScreen(parts, listener, (text) => stdout.write(text))
          : new LogScreen(parts, listener)
    opened = { parts, screen }
    return screen
  }
  const renderer = createEmbeddedRenderer(
    { stdout, interactive: kind === "live", screenReader, maxFps, exitOnCtrlC: false },
    engine,
    { createScreen, capturesConsole: patchConsole, moveFocus: listener.moveFocus },
  )
  return { renderer, kind, maxFps, ...opened }
}

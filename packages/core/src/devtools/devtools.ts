import type { RenderContext } from "../scene/tree/render-context.js"
import type { Renderable } from "../scene/tree/renderable.js"
import type { EnvironmentFlags } from "../terminal/session-options.js"
import { Inspector } from "./inspector.js"
import { checkCorner, DebugOverlayCorner, StatsPanel } from "./stats-panel.js"
import type { TerminalConsole } from "./terminal-console.js"

export interface DebugOverlayOptions {
  readonly enabled?: boolean | undefined
  /** Defaults to the top right. */
  readonly corner?: DebugOverlayCorner | undefined
}

/** The tools that lie over an app. One that is closed has no element, and costs a frame nothing. */
export class DevTools {
  readonly console: TerminalConsole
  readonly #ctx: RenderContext
  #corner: DebugOverlayCorner = DebugOverlayCorner.topRight
  #stats: StatsPanel | undefined
  #inspector: Inspector | undefined

  constructor(ctx: RenderContext, console: TerminalConsole) {
    this.#ctx = ctx
    this.console = console
  }

  /** Opens those that the environment asks for. */
  obey({ showConsole, showStats, showInspector }: EnvironmentFlags): void {
    if (showConsole) this.console.show({ focus: false })
    if (showStats) this.toggleStats()
    if (showInspector) this.toggleInspector()
  }

  configureStats({ enabled = this.#stats !== undefined, corner = this.#corner }: DebugOverlayOptions): void {
    checkCorner(corner, "The debug overlay's corner")
    this.#corner = corner
    this.#stats?.destroyRecursively()
    this.#stats = enabled ? this.#open(new StatsPanel(this.#ctx, corner)) : undefined
  }

  toggleStats(): void {
    this.configureStats({ enabled: !this.#stats })
  }

  toggleInspector(): void {
    this.#inspector?.destroy()
    this.#inspector = this.#inspector ? undefined : this.#open(new Inspector(this.#ctx))
  }

  /** The pointer or the focus has reached an element. */
  pointAt(element: Renderable | null): void {
    if (element) this.#inspector?.inspect(element)
  }

  frameBegins(): void {
    this.#inspector?.frameBegins()
    this.console.refresh()
    this.#stats?.frameBegins()
  }

  frameEnded(): void {
    this.#stats?.frameEnded()
  }

  #open<Panel extends Renderable>(panel: Panel): Panel {
    this.#ctx.scene.root.add(panel)
    return panel
  }
}

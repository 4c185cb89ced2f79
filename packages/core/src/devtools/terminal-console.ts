import { sceneOf } from "../scene/scene.js"
import { finite, oneOf } from "../scene/tree/props.js"
import type { RenderContext } from "../scene/tree/render-context.js"
import type { StreamName } from "../terminal/io/streams.js"
import { ConsoleLog, ConsolePanel, ConsolePosition } from "./console-panel.js"

export interface ConsoleOptions {
  /** Defaults to `bottom`. */
  readonly position?: ConsolePosition | undefined
  /** Its share of the screen. Defaults to 30. */
  readonly sizePercent?: number | undefined
}

/** Shows what the process prints while the app has the terminal. */
export class TerminalConsole {
  readonly position: ConsolePosition
  /** @internal */
  sizePercent: number
  readonly #ctx: RenderContext
  readonly #print: (text: string, stream: StreamName) => void
  readonly #log = new ConsoleLog()
  #panel: ConsolePanel | undefined
  #releaseFocus: (() => void) | undefined
  #isStale = false

  /** @internal */
  constructor(ctx: RenderContext, options: ConsoleOptions, print: (text: string, stream: StreamName) => void) {
    const { position = "bottom", sizePercent = 30 } = options
    oneOf(...Object.values(ConsolePosition))(position, "The console's position")
    this.position = position
    this.sizePercent = finite(sizePercent, "The console's sizePercent")
    this.#ctx = ctx
    this.#print = print
  }

  get visible(): boolean {
    return Boolean(this.#panel?.parent)
  }

  /** Opens it. Unless `focus` is false, it has the keyboard until it closes. */
  show({ focus = true }: { readonly focus?: boolean } = {}): void {
    const scene = sceneOf(this.#ctx)
    // The app may have emptied the root, panel and all.
    if (!this.visible) this.hide()
    this.#panel ??= new ConsolePanel(this.#ctx, this)
    scene.root.add(this.#panel)
    if (focus) this.#releaseFocus ??= scene.focus.trap(this.#panel.sceneNode)
    this.#changed()
  }

  hide(): void {
    this.#releaseFocus?.()
    this.#panel?.destroyRecursively()
    this.#panel = this.#releaseFocus = undefined
  }

  toggle(): void {
    if (this.visible) this.hide()
    else this.show()
  }

  /** Empties the overlay. What was printed still comes out when the app ends. */
  clear(): void {
    this.#log.clear()
    this.#changed()
  }

  /** Does what printing does. It is for a terminal that is not the process's own, where nothing is captured. */
  write(text: string, stream: "stdout" | "stderr" = "stdout"): void {
    this.#log.add(text, stream)
    this.#changed()
    this.#print(text, stream)
  }

  /** @internal An input handler that consumes nothing. What was typed stays in the overlay, and is never printed. */
  noteInput(sequence: string): false {
    this.#log.add(`input ${JSON.stringify(sequence)}\n`, "stdout")
    this.#changed()
    return false
  }

  /** @internal Call before each frame: however much was printed, the panel catches up once. */
  refresh(): void {
    if (this.#isStale && this.visible) this.#panel?.show(this.#log.lines)
    this.#isStale = false
  }

  #changed(): void {
    if (!this.#panel) return
    this.#isStale = true
    sceneOf(this.#ctx).requestFrame()
  }
}

import { type CliRenderer, Emitter } from "@quoin/core"
import { isOwnStream, type RendererParts, wasReplaced } from "@quoin/core/internal"
import { createHostRoot, type HostRoot } from "@quoin/react/internal"
import type { ReactNode } from "react"
import type { StaticElement } from "../elements/static-element.js"
import { FocusRing } from "../input/focus-ring.js"
import { KeyDispatcher } from "../input/key-dispatcher.js"
import { Keyboard } from "../input/keyboard.js"
import { bitsOfFlags } from "../input/kitty.js"
import type { InkScreen } from "../screens/ink-screen.js"
import { ExitState, type Outcome } from "./exit-state.js"
import { openRenderer } from "./open-renderer.js"
import { OutputStreams } from "./output-streams.js"
import type { RenderOptions } from "./render-options.js"
import type { ReadStream, WriteStream } from "./streams.js"
import { createSuspender, type SuspendTerminal } from "./suspender.js"
import { Ticker } from "./ticker.js"

/** A running Ink app: a renderer, a React root in it, and the parts that the hooks reach. */
export class InkApp extends Emitter<{ layout: [] }> {
  readonly renderer: CliRenderer
  readonly screen: InkScreen
  readonly stdin: ReadStream
  readonly outputs: OutputStreams
  readonly focus: FocusRing
  readonly keys: KeyDispatcher
  readonly keyboard: Keyboard
  readonly ticker: Ticker
  readonly suspendTerminal: SuspendTerminal
  readonly isScreenReaderEnabled: boolean
  readonly exitState = new ExitState()
  readonly staticQueue = new Set<StaticElement>()
  readonly #parts: RendererParts
  readonly #root: HostRoot
  readonly #isDebug: boolean
  #isClosed = false

  constructor(options: RenderOptions) {
    super()
    const { onRender, kittyKeyboard, exitOnCtrlC = true, patchConsole = true } = options
    const stdout = (options.stdout ?? process.stdout) as WriteStream
    // A wrong flag must be refused before the terminal is touched.
    bitsOfFlags(kittyKeyboard?.flags)
    const { renderer, parts, screen, kind, maxFps } = openRenderer(stdout, options, {
      moveFocus: (direction) => this.focus.isEnabled && this.focus.step(direction),
      setAway: (isAway) => this.keyboard.setAway(isAway),
      timeFrame: (draw) => {
        const start = performance.now()
        draw()
        onRender?.({ renderTime: performance.now() - start })
      },
    })
    this.renderer = renderer
    this.screen = screen
    this.#parts = parts
    this.isScreenReaderEnabled = parts.session.screenReader
    this.#isDebug = kind === "debug"
    this.stdin = (options.stdin ?? process.stdin) as ReadStream
    this.outputs = new OutputStreams(stdout, (options.stderr ?? process.stderr) as WriteStream, screen, kind)
    this.#root = createHostRoot(renderer, { onCommit: () => this.#committed(), onError: (error) => this.#fail(error) })
    this.focus = new FocusRing(parts.scene, this.#root.inTreeOrder)
    this.keys = new KeyDispatcher(parts, this.focus, exitOnCtrlC ? () => this.exit() : undefined)
    this.keyboard = new Keyboard(this.stdin, parts.session, {
      events: (events) => this.keys.dispatch(events),
      lost: () => this.exit(),
      isWantedByQuoin: () => this.keys.isWantedByQuoin,
    })
    this.ticker = new Ticker(renderer.clock, maxFps)
    this.suspendTerminal = createSuspender(renderer)

    // These listen before the root does, so the app is closed by the time that the effects clean up.
    renderer
      .on("destroy", () => this.#close())
      .on("error", (error) => this.#failed(error))
      .on("resize", () => this.emit("layout"))
    // On the process's own terminal the session catches all output, and on its own pipe nothing is in the way.
    if (patchConsole && kind !== "debug" && !isOwnStream(stdout)) this.outputs.patchConsole()
    if (kittyKeyboard) this.keyboard.requestKitty(kittyKeyboard)
  }

  /** `tree` has an `InkProvider` at its top. */
  render(tree: ReactNode): void {
    const isFirst = this.renderer.stats.frames === 0
    this.#root.render(tree)
    this.keyboard.update()
    if (isFirst || this.#isDebug) this.renderer.flush()
  }

  readonly exit = (errorOrResult?: unknown): void => {
    this.end(isError(errorOrResult) ? { error: errorOrResult } : { value: errorOrResult })
  }

  end(outcome: Outcome): void {
    this.exitState.decide(outcome)
    this.renderer.destroy()
  }

  readonly waitUntilRenderFlush = async (): Promise<void> => {
    // React commits in one task of its scheduler, and runs the effects in the next.
    for (let task = 0; task < 2; task++) await new Promise((resolve) => setImmediate(resolve))
    this.renderer.flush()
    await this.outputs.drained()
  }

  readonly clear = (): void => {
    if (this.#isClosed) return
    this.renderer.flush()
    this.screen.clear()
  }

  placeCursor(position: InkScreen["cursor"]): void {
    this.screen.cursor = position
    this.#parts.scene.requestFrame()
  }

  #committed(): void {
    if (this.#isClosed) return
    const batches = [...this.staticQueue].map((element) => element.transcribe(this.isScreenReaderEnabled))
    this.staticQueue.clear()
    this.screen.committed(batches.join(""))
    this.emit("layout")
    this.keyboard.updateSoon()
  }

  /** React is in the middle of a commit, so the end waits for that. */
  #fail(error: unknown): void {
    this.exitState.decide({ error })
    queueMicrotask(() => this.renderer.isDestroyed || this.renderer.fail(error))
  }

  /** An error that the app could not show, such as one in a key's handler, must not pass unseen. */
  #failed(error: unknown): void {
    this.exitState.outcome = { error }
    if (!this.exitState.isAwaited) this.#parts.session.crash(error)
  }

  #close(): void {
    this.#isClosed = true
    this.keyboard.setAway(true)
    this.outputs.close()
    if (!wasReplaced()) void this.outputs.drained().then(() => this.exitState.announce())
  }
}

/** An error from another realm, as under a test runner, is no instance of this one's `Error`. */
function isError(value: unknown): boolean {
  return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]"
}

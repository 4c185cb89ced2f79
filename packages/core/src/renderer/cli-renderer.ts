import type { Clock } from "../base/clock.js"
import { Emitter } from "../base/emitter.js"
import { ownerOfError, runAs } from "../base/error-sink.js"
import type { Capabilities } from "../cells/capabilities.js"
import { captureScreen, type ScreenCapture } from "../cells/screen-capture.js"
import type { ColorInput } from "../color/parse-color.js"
import { CONSOLE_COMMANDS } from "../devtools/console-panel.js"
import { type DebugOverlayOptions, DevTools } from "../devtools/devtools.js"
import { TerminalConsole } from "../devtools/terminal-console.js"
import { layerOfTable } from "../keymap/compiled-layer.js"
import { Keymap, type KeymapOptions } from "../keymap/keymap.js"
import { type LayoutEngine, loadLayoutEngine } from "../layout/load-engine.js"
import { Pointer } from "../scene/pointer/pointer.js"
import { Scene } from "../scene/scene.js"
import { MouseSelection } from "../scene/selection/mouse-selection.js"
import type { Selection } from "../scene/selection/selection.js"
import type { MouseEvent } from "../scene/tree/mouse-event.js"
import type { RenderContext } from "../scene/tree/render-context.js"
import type { Renderable } from "../scene/tree/renderable.js"
import type { RootRenderable } from "../scene/tree/root.js"
import { createScreen } from "../screens/create-screen.js"
import { elementToText } from "../screens/print.js"
import type { Screen } from "../screens/screen.js"
import { notificationSequence, progressParameters, showsProgress, type TaskbarProgress } from "../terminal/attention.js"
import { copySequence } from "../terminal/clipboard.js"
import type { CursorStyle } from "../terminal/modes/modes.js"
import { describeError } from "../terminal/process/describe-error.js"
import { endOnReload, wasReplaced } from "../terminal/process/hot-reload.js"
import { TerminalSession } from "../terminal/session.js"
import type { ThemeMode } from "../theme/theme.js"
import { APP_COMMANDS, type App, WIDGET_TABLES } from "./commands.js"
import { Cursor, type CursorStyleOptions } from "./cursor.js"
import type { Embedder, RendererParts } from "./embedder.js"
import { FrameLoop } from "./frame-loop.js"
import { type InputHandler, InputRouter, type InputWrapper, type KeyGate, type KeyHandler } from "./input-router.js"
import type { CliRendererConfig, RendererEvents } from "./renderer-options.js"

/** Counts of the work done so far. */
export interface RenderStats {
  readonly frames: number
  readonly layouts: number
  /** How often an element has painted itself. */
  readonly paints: number
}

/** Joins a tree of renderables to a terminal. Make one with {@link createCliRenderer}. */
export class CliRenderer extends Emitter<RendererEvents> implements RenderContext {
  /** @internal */
  readonly scene: Scene
  /** @internal */
  readonly keymap: Keymap
  /** The overlay that shows what the process prints. */
  readonly console: TerminalConsole
  readonly #config: CliRendererConfig
  readonly #engine: LayoutEngine
  readonly #session: TerminalSession
  readonly #screen: Screen
  readonly #loop: FrameLoop
  readonly #input: InputRouter
  readonly #pointer: Pointer
  readonly #cursor: Cursor
  readonly #selector: MouseSelection
  readonly #devTools: DevTools
  #isDestroyed = false
  #isAway = false
  #themeMode: ThemeMode | null

  /** @internal */
  constructor(config: CliRendererConfig, engine: LayoutEngine, embedder?: Embedder) {
    super()
    const { targetFps = 30, maxFps = 60 } = config
    this.#config = config
    this.#engine = engine
    this.#session = new TerminalSession(
      config,
      {
        input: (events) => this.#guarded(() => this.#loop.batch(() => this.#input.route(events))),
        resize: () => this.#guarded(() => this.#loop.batch(() => this.#resized())),
        drain: () => this.#loop.request(),
        appearance: () => this.#guarded(() => this.#recolored()),
        willLeave: () => this.#leave(),
        redraw: () => this.#comeBack(),
        end: () => this.destroy(),
        print: (text, stream) => this.console.write(text, stream),
      },
      embedder && { readsInput: false, capturesConsole: embedder.capturesConsole },
    )
    const session = this.#session
    const {
      useAlternateScreen = true,
      useMouse = useAlternateScreen,
      reducedMotion = false,
    } = { ...config, ...session.switches }
    this.console = new TerminalConsole(this, config.consoleOptions ?? {}, (text, stream) =>
      this.#screen.print(text, stream),
    )
    this.#devTools = new DevTools(this, this.console)
    this.#loop = new FrameLoop(
      session.clock,
      { targetFps, maxFps },
      {
        isWatched: session.interactive,
        isLive: () => this.scene.liveCount > 0 || this.scene.animator.isActive,
        canDraw: () => !this.#isDestroyed && !this.#isAway && !session.backedUp,
        draw: (deltaTime) => this.#guarded(() => this.#draw(deltaTime), true) === true,
      },
    )
    this.scene = new Scene(this, engine, this.#loop.request)
    this.reducedMotion = reducedMotion
    this.scene.focus.on("change", () => {
      this.#devTools.pointAt(this.currentFocusedRenderable)
      this.emit("focus_change", this.currentFocusedRenderable)
    })
    this.#selector = new MouseSelection(this.scene, session.clock, (selection) => {
      if (config.copyOnSelect !== false) this.copyToClipboard(selection.getSelectedText())
      this.emit("selection", selection)
    })
    this.#pointer = new Pointer(this.scene, config.autoFocus ?? true, (event) => this.#pointed(event))
    this.#cursor = new Cursor(session, this.scene)
    this.keymap = this.#createKeymap(embedder)
    this.#input = this.#createRouter()
    this.#themeMode = session.themeMode
    try {
      this.#screen =
        embedder?.createScreen(this.#parts()) ?? createScreen(this.scene, session, useAlternateScreen, useMouse)
    } catch (error) {
      this.#loop.cancel()
      throw error
    }
    const mouse = !useMouse ? "off" : (config.enableMouseMovement ?? true) ? "move" : "drag"
    const reports = { bracketedPaste: true, focusReports: true, keyboard: true, colorSchemeReports: true }
    session.open(embedder ? this.#screen.modes : { ...this.#screen.modes, ...reports, mouse })
    if (session.interactive) this.#devTools.obey(session.switches)
    this.once(
      "destroy",
      endOnReload(() => this.destroy()),
    )
    if (session.switches.logsInput) this.prependInputHandler((sequence) => this.console.noteInput(sequence))
  }

  get root(): RootRenderable {
    return this.scene.root
  }

  /** The terminal's columns. */
  get width(): number {
    return this.#session.size.width
  }

  /** The terminal's rows. */
  get height(): number {
    return this.#session.size.height
  }

  get clock(): Clock {
    return this.#session.clock
  }

  get capabilities(): Capabilities {
    return this.#session
  }

  /** Whether the terminal is dark or light; null until it has told, and for good if it cannot. */
  get themeMode(): ThemeMode | null {
    return this.#themeMode
  }

  get keyInput(): KeyHandler {
    return this.#input.keyInput
  }

  get currentFocusedRenderable(): Renderable | null {
    return this.scene.focus.current
  }

  /** Whether frames keep coming although nothing changes. */
  get isRunning(): boolean {
    return this.#loop.isRunning && !this.#isAway && !this.#isDestroyed
  }

  get isDestroyed(): boolean {
    return this.#isDestroyed
  }

  /** While set, transitions and timelines jump to their ends. It always is where nobody watches. */
  get reducedMotion(): boolean {
    return this.scene.animator.isReduced
  }

  set reducedMotion(isReduced: boolean) {
    this.scene.animator.isReduced = isReduced || !this.#session.interactive
  }

  get stats(): RenderStats {
    return { frames: this.#loop.frameCount, layouts: this.scene.layoutCount, paints: this.scene.paintCount }
  }

  /** Paints everything again in the next frame. Elements see to their own changes, so this is seldom needed. */
  requestRender(): void {
    this.scene.damageAll()
  }

  /** Draws the next frame now. */
  flush(): void {
    this.#loop.flush()
  }

  /** Draws frames all the time, at `targetFps`. */
  start(): void {
    this.#loop.setMode("continuous")
  }

  /** Goes back to drawing only after a change. */
  stop(): void {
    this.#loop.setMode("automatic")
  }

  /** Draws nothing until {@link start}, {@link stop} or {@link requestLive}. Input still works. */
  pause(): void {
    this.#loop.setMode("paused")
  }

  /** Keeps frames coming until each such call has been matched by {@link dropLive}. */
  requestLive(): void {
    this.#loop.requestLive()
  }

  dropLive(): void {
    this.#loop.dropLive()
  }

  /** Gives the terminal away, as to an editor, until {@link resume}. */
  suspend(): void {
    this.#session.suspend()
    this.#screen.didLeave()
  }

  resume(): void {
    this.#session.resume()
  }

  /** Shows the cursor at a cell, counted from 1 as terminals do. With `visible` false, it follows the focused editor again. */
  setCursorPosition(x: number, y: number, visible = true): void {
    this.#cursor.wanted = visible ? { x: x - 1, y: y - 1 } : undefined
    this.#loop.request()
  }

  setCursorStyle(style: CursorStyle | CursorStyleOptions, blinking?: boolean): void {
    this.#cursor.setStyle(typeof style === "string" ? { style, blinking } : style)
  }

  setCursorColor(color: ColorInput): void {
    this.#cursor.setStyle({ color })
  }

  /** Sets the window's title until the app ends. An empty one gives the user's own back. */
  setTerminalTitle(title: string): void {
    this.#session.setModes({ title })
  }

  /** Shows progress in the taskbar or the tab until the app ends, where the terminal can. `undefined` takes it away. */
  setTerminalProgress(progress: TaskbarProgress | undefined): void {
    const parameters = progressParameters(progress)
    if (showsProgress(this.#session.env)) this.#session.setModes({ progress: parameters })
  }

  /** Shows a desktop notification. Returns false, and sends nothing, where the terminal is not known to have them. */
  notify(message: string, { title = "" }: { readonly title?: string | undefined } = {}): boolean {
    const sequence = notificationSequence(this.#session.env, message, title)
    return sequence !== undefined && this.#send(sequence)
  }

  /** Rings the terminal's bell. Returns false if there is no terminal. */
  bell(): boolean {
    return this.#send("\x07")
  }

  /**
   * Gives the terminal to the editor that `VISUAL` or `EDITOR` names, and resolves with the text as it was saved there.
   * It rejects if the editor fails, and if the terminal is not the process's own.
   */
  async editExternally(text: string, { extension = "txt" }: { readonly extension?: string } = {}): Promise<string> {
    const { runExternalEditor } = await import("../terminal/external-editor.js")
    if (!this.#session.isOwn || !this.#session.interactive || this.#isAway)
      throw new Error("An editor can be opened only on the process's own terminal.")
    this.suspend()
    try {
      return await runExternalEditor(text, extension, this.#session.env)
    } finally {
      this.resume()
    }
  }

  /** Asks the terminal to put text on the clipboard. Returns false if there is none to ask. */
  copyToClipboard(text: string): boolean {
    return this.#send(copySequence(text))
  }

  /** The text that is selected with the mouse. */
  getSelection(): Selection | null {
    return this.#selector.current
  }

  clearSelection(): void {
    this.#selector.clear()
  }

  /** Shows or hides the frame statistics. */
  toggleDebugOverlay(): void {
    this.#devTools.toggleStats()
  }

  configureDebugOverlay(options: DebugOverlayOptions): void {
    this.#devTools.configureStats(options)
  }

  /** Shows or hides the tree, box and props of the element under the pointer, and what is repainted. */
  toggleInspector(): void {
    this.#devTools.toggleInspector()
  }

  /** Adds a handler for the sequences that nothing else has used. */
  addInputHandler(handler: InputHandler): void {
    this.#input.addHandler(handler, "last")
  }

  /** Adds a handler that sees each sequence first. */
  prependInputHandler(handler: InputHandler): void {
    this.#input.addHandler(handler, "first")
  }

  removeInputHandler(handler: InputHandler): void {
    this.#input.removeHandler(handler)
  }

  /** For framework bindings, which flush their state after each event. Returns the undo. */
  wrapInput(wrapper: InputWrapper): () => void {
    return this.#input.addWrapper(wrapper)
  }

  /** @internal */
  get keyGate(): KeyGate {
    return {
      isTyping: this.#input.isTyping,
      addFilter: (filter) => this.#input.addFilter(filter),
      route: (keys) => this.#guarded(() => this.#loop.batch(() => this.#input.route(keys))),
    }
  }

  /** @internal Removes the listeners, input handlers and key layers of plugins that have left. */
  override removeAbandoned(): void {
    // At the end, their listeners have yet to hear of it.
    if (!this.#isDestroyed) super.removeAbandoned()
    for (const holder of [this.#input, this.keymap, this.root]) holder.removeAbandoned()
  }

  /** Prints an element once, as it is now: above an inline app, and after one on the alternate screen. */
  print(element: Renderable): void {
    if (!this.#isDestroyed) this.#screen.print(elementToText(element, this.#engine, this.#session), "stdout")
  }

  /** A copy of the last frame. */
  capture(): ScreenCapture {
    return captureScreen(this.#screen.shown, this.#cursor.position ?? this.scene.caret)
  }

  /** Restores the terminal and frees everything. Only the first call does anything. */
  destroy(): void {
    this.#end(undefined)
  }

  /** Ends the app because of an error, which goes to the `error` listeners or else is printed. But see `openConsoleOnError`. */
  fail(error: unknown): void {
    if (this.#config.openConsoleOnError && this.#session.interactive && !this.#isDestroyed) {
      this.console.write(describeError(error), "stderr")
      this.console.show()
    } else this.#end({ error })
  }

  /** Returns whether there is a terminal to take it. */
  #send(sequence: string): boolean {
    const isThere = this.#session.interactive && !this.#isAway
    if (isThere) this.#session.write(sequence)
    return isThere
  }

  #parts(): RendererParts {
    return {
      scene: this.scene,
      session: this.#session,
      runInput: (work) => this.#runInput(work),
      routeInput: (events) => this.#input.route(events),
      awaitsKeys: () =>
        this.keymap.hasLayers || this.keyInput.listenerCount("keypress") + this.keyInput.listenerCount("paste") > 0,
    }
  }

  #runInput(work: () => void): void {
    if (!this.#isDestroyed) this.#guarded(() => this.#loop.batch(() => this.#input.wrap(work)))
  }

  #createKeymap(embedder: Embedder | undefined): Keymap {
    const app: App = {
      moveFocus: (direction) => (embedder ? embedder.moveFocus(direction) : this.scene.focus.step(direction)),
      devTools: this.#devTools,
      stopProcess: () => this.#session.stopProcess(),
      interrupt: () => {
        // A dialog mutes the app's keys, but must not turn one that the app has taken into an exit.
        if (this.keymap.runBehindScopes("ctrl+c")) return true
        if (this.#config.exitOnCtrlC !== false) this.destroy()
        return this.isDestroyed
      },
    }
    return new Keymap({
      scene: this.scene,
      clock: this.clock,
      widgetTables: [...WIDGET_TABLES, CONSOLE_COMMANDS],
      createLastResort: () => layerOfTable(APP_COMMANDS, app),
      run: (work) => this.#runInput(work),
    })
  }

  #createRouter(): InputRouter {
    return new InputRouter({
      scene: this.scene,
      handleMouse: (report) => this.#pointer.handle({ ...report, y: report.y - this.#screen.top }),
      keymap: this.keymap,
      windowFocus: (focused) => this.emit(focused ? "focus" : "blur"),
      dropped: (reason) => this.emit("input_dropped", reason) || this.#screen.print(`${reason}\n`, "stderr"),
      isOpen: () => !this.isDestroyed,
    })
  }

  /** Returns whether changes are left over. */
  #draw(deltaTime: number): boolean {
    const { scene } = this
    // Whoever runs the loop by hand may draw from state that no element knows of.
    if (this.#loop.isDriven) scene.damageAll()
    scene.update(deltaTime)
    if (this.isDestroyed) return false
    this.#devTools.frameBegins()
    this.#screen.draw(deltaTime, this.#cursor.position)
    this.#devTools.frameEnded()
    this.#cursor.updateColor()
    this.#pointer.refreshHover()
    return this.#session.interactive && scene.isDirty
  }

  #pointed(event: MouseEvent): void {
    if (event.type === "down") this.emit("mouse_down", event)
    else if (event.type === "over") this.#devTools.pointAt(event.target)
    this.#selector.handle(event)
  }

  #resized(): void {
    this.#screen.reset()
    this.#input.wrap(() => this.emit("resize", this.width, this.height))
  }

  #recolored(): void {
    const mode = this.#session.themeMode
    this.#screen.recolor()
    if (mode === null || mode === this.#themeMode) return
    this.#themeMode = mode
    this.#input.wrap(() => {
      this.scene.themeChanged()
      this.emit("theme_mode", mode)
    })
  }

  #leave(): void {
    if (this.#isAway) return
    this.#isAway = true
    this.#loop.cancel()
    this.#screen.willLeave(this.#isDestroyed)
  }

  #comeBack(): void {
    this.#isAway = false
    this.#screen.reset()
  }

  /** An error ends this renderer alone, though the process may drive others. One in a frame always does: no console could be drawn. */
  #guarded<Result>(work: () => Result, isFrame = false): Result | undefined {
    try {
      // A plugin may have asked for this frame, or resumed the input.
      return runAs(undefined, work)
    } catch (error) {
      const owner = isFrame ? undefined : ownerOfError(error, undefined)
      if (owner) this.#guarded(() => owner.report("event", error))
      else if (isFrame) this.#end({ error })
      else this.fail(error)
      return undefined
    }
  }

  /** Every step runs, whichever of them throws. The first error is the one to report. */
  #end(cause: { readonly error: unknown } | undefined): void {
    if (this.#isDestroyed) {
      if (cause) this.#report(cause.error)
      return
    }
    this.#isDestroyed = true
    let failure = cause
    const steps: (() => unknown)[] = [
      () => this.keymap.dispose(),
      () => this.#selector.clear(),
      () => cause || this.#input.wrap(() => this.emit("will_destroy")),
      () => cause || this.scene.animator.finish(),
      () => this.#leave(),
      () => this.#session.close(),
      () => this.#screen.didLeave(),
      () => this.emit("destroy"),
      () => this.scene.dispose(),
      () => wasReplaced() || this.#config.onDestroy?.(),
    ]
    for (const step of steps) {
      try {
        runAs(undefined, step)
      } catch (error) {
        failure ??= { error }
      }
    }
    if (failure) this.#report(failure.error)
  }

  #report(error: unknown): void {
    if (!this.emit("error", error)) this.#session.crash(error)
  }
}

/** Takes a terminal over, by default the process's own. It is restored on every way out. */
export async function createCliRenderer(config: CliRendererConfig = {}): Promise<CliRenderer> {
  return new CliRenderer(config, loadLayoutEngine())
}

/** A renderer for another front end. It is there at once, since the caller has loaded the engine. */
export function createEmbeddedRenderer(
  config: CliRendererConfig,
  engine: LayoutEngine,
  embedder: Embedder,
): CliRenderer {
  return new CliRenderer(config, engine, embedder)
}

/** The keymap of a renderer, with the given options set. Each renderer has one, so every call returns the same. */
export function createKeymap(renderer: CliRenderer, options?: KeymapOptions): Keymap {
  if (options) renderer.keymap.configure(options)
  return renderer.keymap
}

/** Settles once a renderer has ended. It rejects with an error that ends it meanwhile, which is then not printed. */
export function exitOf(renderer: CliRenderer): Promise<void> {
  return new Promise((resolve, reject) => {
    if (renderer.isDestroyed) return resolve()
    // An error is told of after the end, in the same task.
    renderer.once("error", reject).once("destroy", () => wasReplaced() || queueMicrotask(resolve))
  })
}

export function keyGateOf(renderer: CliRenderer): KeyGate {
  return renderer.keyGate
}

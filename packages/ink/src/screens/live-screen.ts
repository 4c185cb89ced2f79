import { type CellGrid, createScreen, type RendererParts, type Screen } from "@quoin/core/internal"
import { clamp } from "@quoin/core/widget"
import type { InkScreen, ScreenListener } from "./ink-screen.js"

const HOME = "\x1b[H"
/** Sequences and nothing else, as apps write them to set a mode or a title. */
const ONLY_SEQUENCES = /^(?:\x1b\[[0-?]*[ -/]*[@-ln-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x1bc|\x07)+$/
const ERASES = /\x1b(?:\[\d*J|c)/

/** Quoin's inline screen, by Ink's rules: also on the alternate screen, an app is as tall as its content. */
export class LiveScreen implements InkScreen {
  readonly modes: Screen["modes"]
  readonly top = 0
  cursor: InkScreen["cursor"]
  readonly #parts: RendererParts
  readonly #listener: ScreenListener
  readonly #inner: Screen
  #state: "new" | "shown" | "cleared" = "new"

  constructor(parts: RendererParts, listener: ScreenListener, alternateScreen: boolean) {
    this.#parts = parts
    this.#listener = listener
    this.#inner = createScreen(parts.scene, parts.session, false, false)
    this.modes = { ...this.#inner.modes, alternateScreen }
  }

  get shown(): CellGrid {
    return this.#inner.shown
  }

  reset(): void {
    if (this.#state === "cleared") this.#state = "shown"
    this.#inner.reset()
    this.#listener.setAway(false)
  }

  recolor(): void {
    this.#inner.recolor()
  }

  draw(deltaTime: number): void {
    if (this.#state === "cleared") {
      if (!this.#parts.scene.isDirty) return
      this.reset()
    }
    if (this.#state === "new" && this.modes.alternateScreen) this.#parts.session.write(HOME)
    this.#state = "shown"
    this.#listener.timeFrame(() => this.#inner.draw(deltaTime, this.#cursorInWindow()))
  }

  committed(printed: string): void {
    if (printed) this.#inner.print(printed, "stdout")
  }

  print(text: string): void {
    if (!ONLY_SEQUENCES.test(text)) this.#inner.print(text, "stdout")
    else {
      // No line end will follow, so it cannot wait for one.
      this.#parts.session.write(text)
      if (ERASES.test(text) && this.#state === "shown") this.#inner.reset()
    }
  }

  clear(): void {
    if (this.#state !== "shown") return
    this.#inner.willLeave(false)
    this.#parts.scene.damage.clear()
    this.#state = "cleared"
  }

  willLeave(forGood: boolean): void {
    this.#listener.setAway(true)
    if (this.#state !== "cleared" || this.#parts.scene.isDirty) this.#inner.willLeave(forGood)
    this.#state = "new"
  }

  didLeave(): void {
    this.#inner.didLeave()
  }

  /** Of an app that is taller than the terminal, the end shows. */
  #cursorInWindow(): InkScreen["cursor"] {
    if (!this.cursor) return undefined
    const { width, height } = this.#parts.session.size
    const hidden = Math.max(0, this.#parts.scene.root.height - height)
    return {
      x: clamp(Math.round(this.cursor.x) || 0, 0, width - 1),
      y: clamp(Math.round(this.cursor.y - hidden) || 0, 0, height - 1),
    }
  }
}

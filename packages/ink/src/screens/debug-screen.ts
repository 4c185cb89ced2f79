import type { RendererParts } from "@quoin/core/internal"
import { frameOf } from "../frame/frame-canvas.js"
import type { ScreenListener } from "./ink-screen.js"
import { LogScreen } from "./log-screen.js"

/** For `debug`, and so for tests: each commit is one write of all that `<Static>` has printed and the whole frame. */
export class DebugScreen extends LogScreen {
  printed = ""
  frame = ""
  /** Unlike the session, this writes an empty frame too. */
  readonly #write: (text: string) => void

  constructor(parts: RendererParts, listener: ScreenListener, write: (text: string) => void) {
    super(parts, listener)
    this.#write = write
  }

  override committed(printed: string): void {
    this.printed += printed
    this.#show(frameOf(this.parts))
  }

  /** Quoin's own elements also change without a commit. */
  override draw(): void {
    this.parts.scene.settle()
    const frame = frameOf(this.parts)
    if (frame !== this.frame) this.#show(frame)
  }

  override print(text: string): void {
    this.#write(text + this.printed + this.frame)
  }

  override willLeave(): void {
    this.committed("")
    // Ink ends the line, and then waits for the stream with an empty write. Both show in a test's `frames`.
    this.#write("\n")
    this.#write("")
  }

  #show(frame: string): void {
    this.frame = frame
    this.listener.timeFrame(() => this.print(""))
  }
}

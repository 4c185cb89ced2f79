import { CellGrid, type RendererParts } from "@quoin/core/internal"
import { frameOf } from "../frame/frame-canvas.js"
import type { InkScreen, ScreenListener } from "./ink-screen.js"

/** For a pipe or CI: what is printed goes out at once, and of the frames only the last, with its colours. */
export class LogScreen implements InkScreen {
  readonly modes = {}
  readonly top = 0
  /** It keeps no cells. */
  readonly shown = new CellGrid(0, 0, false)
  cursor = undefined
  protected readonly parts: RendererParts
  protected readonly listener: ScreenListener

  constructor(parts: RendererParts, listener: ScreenListener) {
    this.parts = parts
    this.listener = listener
    this.reset()
  }

  reset(): void {
    this.parts.scene.resize(this.parts.session.size, false)
  }

  draw(): void {
    this.listener.timeFrame(() => this.parts.scene.settle())
  }

  committed(printed: string): void {
    this.print(printed)
  }

  print(text: string): void {
    this.parts.session.write(text)
  }

  willLeave(): void {
    this.parts.session.write(`${frameOf(this.parts)}\n`)
  }

  recolor(): void {}

  clear(): void {}

  didLeave(): void {}
}

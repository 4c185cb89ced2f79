import { clamp } from "../clamp.js"
import type { Scene } from "../scene/scene.js"

/** Which part of an inline app shows while it is taller than the terminal: its end, or the focused element. */
export class InlineWindow {
  readonly #scene: Scene
  #followsEnd = true
  #height = 0

  constructor(scene: Scene) {
    this.#scene = scene
    scene.root.onReveal = (top, bottom) => this.#reveal(top, bottom)
  }

  /** Settles the scene, and moves it into a window of this height. */
  settle(height: number): void {
    const scene = this.#scene
    const focused = scene.focus.current
    this.#height = height
    this.#scrollTo(this.#followsEnd || !focused ? Number.POSITIVE_INFINITY : -scene.root.translateY)
    scene.settle()
    if (!focused || scene.root.height <= height) return
    const { caretCell: caret, sceneNode: node } = focused
    const box = caret
      ? node.visiblePart(0, caret.y, node.width, caret.y + 1)
      : node.visiblePart(0, 0, node.width, node.height)
    if (box) this.#reveal(box.top, box.bottom)
    scene.settle()
  }

  #reveal(top: number, bottom: number): void {
    this.#scrollTo(Math.min(top, Math.max(0, bottom - this.#height)) - this.#scene.root.translateY)
  }

  #scrollTo(row: number): void {
    const { root } = this.#scene
    const last = Math.max(0, root.height - this.#height)
    root.translateY = -clamp(row, 0, last)
    this.#followsEnd = row >= last
  }
}

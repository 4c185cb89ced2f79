import { clamp } from "../../base/clamp.js"
import type { Renderable } from "../../scene/tree/renderable.js"
import type { ScrollBarRenderable } from "./scroll-bar.js"

/** One direction of a scroll box: where it stands, and how far it can go. Its bar holds the figures. */
export class ScrollAxis {
  /** Whether the view follows the end when that moves. */
  isStuck = false
  /** Whether reaching the end makes it stick. */
  isSticky = false
  /** Told when it was sent somewhere, as opposed to being carried along by a layout, and how far. */
  onScrollTo: ((distance: number) => void) | undefined
  readonly #bar: ScrollBarRenderable
  readonly #content: Renderable
  readonly #onMove: () => void
  #position = 0

  constructor(bar: ScrollBarRenderable, content: Renderable, onMove: () => void) {
    this.#bar = bar
    this.#content = content
    this.#onMove = onMove
    bar.onChange = (position) => this.scrollTo(position)
  }

  get position(): number {
    return this.#position
  }

  get viewportSize(): number {
    return this.#bar.viewportSize
  }

  get last(): number {
    return Math.max(0, this.#bar.scrollSize - this.#bar.viewportSize)
  }

  /** Returns whether it moved. */
  scrollTo(position: number): boolean {
    if (Number.isNaN(Number(position))) throw new TypeError(`A scroll position must be a number, but got ${position}.`)
    const wanted = Math.round(position)
    // This comes first, as whoever hears of the move may add content.
    this.isStuck = this.isSticky && Math.max(0, wanted) >= this.last
    const before = this.#position
    const moved = this.moveTo(wanted)
    this.onScrollTo?.(this.#position - before)
    return moved
  }

  resize(scrollSize: number, viewportSize: number): void {
    this.#bar.scrollSize = scrollSize
    this.#bar.viewportSize = viewportSize
    this.moveTo(this.isStuck ? this.last : this.#position)
  }

  /** Scrolls as little as it takes to show a stretch, given from the viewport's edge. Its start matters most. */
  reveal(start: number, end: number): void {
    const distance = Math.min(start, Math.max(0, end - this.#bar.viewportSize))
    if (distance !== 0) this.scrollTo(this.#position + distance)
  }

  /** Moves it and leaves alone whether it sticks. */
  moveTo(wanted: number): boolean {
    const position = clamp(wanted, 0, this.last)
    if (position === this.#position) return false
    this.#position = position
    this.#bar.scrollPosition = position
    // Scrolling is a translation, so it never lays out.
    this.#content[this.#bar.orientation === "vertical" ? "translateY" : "translateX"] = -position
    this.#onMove()
    return true
  }
}

import {
  type Capabilities,
  type CellBox,
  type Clock,
  type MouseEvent,
  type RenderContext,
  type ScreenCapture,
  ScrollBoxRenderable,
  type ScrollState,
  systemClock,
} from "@quoin/core"
import { OffscreenRenderer } from "@quoin/core/offscreen"
import type { Directive } from "./directives.js"
import { FrameTree } from "./frame-tree.js"

export interface TermOptions extends Partial<Pick<Capabilities, "colorDepth" | "unicode">> {
  readonly width: number
  readonly height: number
  /** Makes transitions jump to their ends. */
  readonly reducedMotion?: boolean | undefined
  readonly clock?: Clock | undefined
}

export interface PointerEvent {
  readonly type: "pointerenter" | "pointerleave" | "pointerclick"
  readonly id: string
}

export interface Frame {
  /** The bytes that bring a terminal from the last frame to this one. They are valid until the next call. */
  readonly output: Uint8Array
  /** For the elements that have an id: what the pointer has done since the last frame. */
  readonly events: readonly PointerEvent[]
  /** Whether to render again soon, although nothing has changed. */
  readonly isAnimating: boolean
}

const LEFT_BUTTON = 0
const NO_BUTTON = -1

function checkSize(width: number, height: number): void {
  if ([width, height].every((cells) => Number.isInteger(cells) && cells > 0)) return
  throw new RangeError(`A size is two whole numbers above 0, but got ${width}x${height}.`)
}

/** Turns frames of directives into bytes. It reads and writes nothing itself. Make one with {@link createTerm}. */
export class Term {
  readonly #stage: OffscreenRenderer
  readonly #tree: FrameTree
  /** What the pointer has done. It is played against the next frame, so that it meets what the user will see. */
  #moves: (() => void)[] = []
  #pointer: { readonly x: number; readonly y: number; readonly down: boolean } | undefined
  #over: readonly string[] = []
  #events: PointerEvent[] = []
  /** When the last frame was, if time has counted since. */
  #animatedAt: number | undefined

  /** @internal */
  constructor(stage: OffscreenRenderer) {
    this.#stage = stage
    this.#tree = new FrameTree(stage.root)
    stage.root.onClick = ({ target }: MouseEvent) => {
      for (const id of this.#tree.idsAround(target).reverse()) this.#events.push({ type: "pointerclick", id })
    }
  }

  /** @internal */
  get context(): RenderContext {
    return this.#stage
  }

  /** The ids of the elements under the pointer, from the outside in, as of the last frame. */
  get pointerOver(): readonly string[] {
    return this.#over
  }

  /** Transitions move on by `deltaTime` milliseconds, which by default the clock tells. */
  render(directives: readonly Directive[], options: { readonly deltaTime?: number | undefined } = {}): Frame {
    const stage = this.#stage
    if (stage.root.isDestroyed) throw new Error("This Term has been disposed. Create another.")
    this.#tree.update(directives)
    for (const move of this.#moves.splice(0)) move()
    const now = stage.clock.now()
    const output = stage.draw(options.deltaTime ?? now - (this.#animatedAt ?? now))
    this.#animatedAt = stage.wantsFrame ? now : undefined
    this.#noteHover()
    return { output, events: this.#events.splice(0), isAnimating: stage.wantsFrame }
  }

  /** Tells where the pointer is, in cells from 0, and whether its button is down. */
  setPointer(x: number, y: number, down = false): void {
    this.#moves.push(() => {
      const wasDown = this.#pointer?.down ?? false
      const hasMoved = x !== this.#pointer?.x || y !== this.#pointer.y
      this.#pointer = { x, y, down }
      if (hasMoved) this.#stage.point({ action: "move", button: wasDown ? LEFT_BUTTON : NO_BUTTON, x, y })
      this.#noteHover()
      if (down !== wasDown) this.#stage.point({ action: down ? "down" : "up", button: LEFT_BUTTON, x, y })
    })
  }

  /** Turns the wheel by one notch, where the pointer is. */
  wheel(direction: "up" | "down" | "left" | "right"): void {
    this.#moves.push(
      () => this.#pointer && this.#stage.point({ action: "scroll", button: NO_BUTTON, direction, ...this.#pointer }),
    )
  }

  /** An element's place on the screen, as of the last frame. */
  boxOf(id: string): CellBox | undefined {
    const element = this.#tree.find(id)
    return element && { x: element.x, y: element.y, width: element.width, height: element.height }
  }

  /** Undefined unless the last frame had an element with this id that scrolls. */
  scrollOf(id: string): ScrollState | undefined {
    return this.#scrollBox(id)?.scrollState
  }

  /** Scrolls to a row, or to a column and a row. Returns whether anything has moved. */
  scrollTo(id: string, position: number | { readonly x?: number; readonly y?: number }): boolean {
    return this.#scrollBox(id)?.scrollTo(position) ?? false
  }

  /** The next frame erases the screen and draws all of it. */
  resize(width: number, height: number): void {
    checkSize(width, height)
    this.#stage.resize(width, height)
  }

  /** A copy of the last frame. */
  capture(): ScreenCapture {
    return this.#stage.capture()
  }

  /** Frees the layout's memory, which the garbage collector cannot. */
  dispose(): void {
    if (!this.#stage.root.isDestroyed) this.#stage.dispose()
  }

  #scrollBox(id: string): ScrollBoxRenderable | undefined {
    const element = this.#tree.find(id)
    return element instanceof ScrollBoxRenderable ? element : undefined
  }

  #noteHover(): void {
    if (!this.#pointer) return
    const before = this.#over
    const over = this.#tree.idsAround(this.#stage.elementAt(this.#pointer.x, this.#pointer.y))
    for (const id of before.toReversed()) if (!over.includes(id)) this.#events.push({ type: "pointerleave", id })
    for (const id of over) if (!before.includes(id)) this.#events.push({ type: "pointerenter", id })
    this.#over = over
  }
}

export async function createTerm(options: TermOptions): Promise<Term> {
  const {
    width,
    height,
    colorDepth = "truecolor",
    unicode = true,
    reducedMotion = false,
    clock = systemClock,
  } = options
  checkSize(width, height)
  return new Term(
    await OffscreenRenderer.create({
      width,
      height,
      capabilities: { interactive: true, colorDepth, unicode },
      reducedMotion,
      clock,
    }),
  )
}

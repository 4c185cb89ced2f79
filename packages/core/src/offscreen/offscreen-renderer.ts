import type { Clock } from "../base/clock.js"
import type { Capabilities } from "../cells/capabilities.js"
import { FrameEncoder } from "../cells/frame-encoder.js"
import { captureScreen, type ScreenCapture } from "../cells/screen-capture.js"
import type { MouseReport } from "../input/input-event.js"
import type { Size } from "../layout/layout-style.js"
import { type LayoutEngine, loadLayoutEngine } from "../layout/load-engine.js"
import { Pointer } from "../scene/pointer/pointer.js"
import { Scene } from "../scene/scene.js"
import type { RenderContext } from "../scene/tree/render-context.js"
import type { Renderable } from "../scene/tree/renderable.js"
import { START_AFRESH } from "../screens/full-screen.js"
import { Surface } from "../screens/surface.js"

export interface OffscreenOptions extends Size {
  readonly capabilities: Capabilities
  readonly clock: Clock
  readonly reducedMotion: boolean
}

/** A scene with no terminal and no loop: its owner asks for each frame, and gets the bytes. */
export class OffscreenRenderer implements RenderContext {
  /** @internal */
  readonly scene: Scene
  readonly capabilities: Capabilities
  readonly clock: Clock
  width = 0
  height = 0
  readonly #pointer: Pointer
  #surface!: Surface
  #encoder!: FrameEncoder
  #prefix = ""
  #liveRequests = 0

  private constructor(options: OffscreenOptions, engine: LayoutEngine) {
    this.capabilities = options.capabilities
    this.clock = options.clock
    this.scene = new Scene(this, engine, () => {})
    this.scene.animator.isReduced = options.reducedMotion
    this.#pointer = new Pointer(this.scene, false, () => {})
    this.resize(options.width, options.height)
  }

  static async create(options: OffscreenOptions): Promise<OffscreenRenderer> {
    return new OffscreenRenderer(options, loadLayoutEngine())
  }

  get root(): Renderable {
    return this.scene.root
  }

  get currentFocusedRenderable(): Renderable | null {
    return this.scene.focus.current
  }

  /** Whether the next frame would differ although nothing is changed. */
  get wantsFrame(): boolean {
    return this.#liveRequests > 0 || this.scene.liveCount > 0 || this.scene.animator.isActive || this.scene.isDirty
  }

  requestRender(): void {
    this.scene.damageAll()
  }

  requestLive(): void {
    this.#liveRequests++
  }

  dropLive(): void {
    this.#liveRequests = Math.max(0, this.#liveRequests - 1)
  }

  /** The next frame erases the screen and draws all of it. */
  resize(width: number, height: number): void {
    this.#surface = new Surface(this.scene, {}, width, height)
    this.#encoder = new FrameEncoder(this.#surface.grid, this.capabilities.colorDepth, "absolute")
    this.#prefix = START_AFRESH
    this.width = width
    this.height = height
    this.scene.resize({ width, height }, true)
  }

  point(report: Pick<MouseReport, "action" | "button" | "direction" | "x" | "y">): void {
    this.#pointer.handle({ type: "mouse", shift: false, meta: false, ctrl: false, sequence: "", ...report })
  }

  elementAt(x: number, y: number): Renderable {
    return this.scene.renderableAt(x, y)
  }

  /** The bytes are valid until the next call. */
  draw(deltaTime: number): Uint8Array {
    this.scene.update(deltaTime)
    this.scene.settle()
    const output = this.#encoder.encode(this.#surface.paint(deltaTime), this.scene.caret, this.#prefix)
    this.#prefix = ""
    this.#pointer.refreshHover()
    return output
  }

  capture(): ScreenCapture {
    return captureScreen(this.#encoder.shown, this.scene.caret)
  }

  dispose(): void {
    this.scene.dispose()
  }
}

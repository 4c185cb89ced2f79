import type { Cancel, Clock } from "../base/clock.js"

export interface FrameSource {
  /** Where nobody watches, live frames would only keep the process from ending. */
  readonly isWatched: boolean
  /** Whether an element wants frames to keep coming. */
  isLive(): boolean
  /** Whether a frame may go out now. Once it may again, call {@link FrameLoop.request}. */
  canDraw(): boolean
  /** Draws a frame, and returns whether changes are left over for another. */
  draw(deltaTime: number): boolean
}

export interface FrameRates {
  /** The pace of live frames. */
  readonly targetFps: number
  /** The most frames in a second, however often they are asked for. */
  readonly maxFps: number
}

type LoopMode = "automatic" | "continuous" | "paused"

function intervalOf(fps: number, name: string): number {
  if (fps > 0) return 1000 / fps
  throw new RangeError(`${name} must be a number above 0, but got ${fps}.`)
}

/** Decides when frames are drawn. It holds no timer while nothing changes, and skips frames that cannot go out. */
export class FrameLoop {
  frameCount = 0
  readonly #clock: Clock
  readonly #source: FrameSource
  readonly #minInterval: number
  readonly #liveInterval: number
  #mode: LoopMode = "automatic"
  #liveRequests = 0
  #isRequested = false
  /** While set, requests are only noted: whoever set it draws or schedules afterwards. */
  #isHeld = false
  #isDrawing = false
  #lastFrameAt = Number.NEGATIVE_INFINITY
  /** The time since the last frame counts for animation only if that one was live too. */
  #wasLive = false
  #cancel: Cancel | undefined

  constructor(clock: Clock, rates: FrameRates, source: FrameSource) {
    this.#clock = clock
    this.#source = source
    this.#minInterval = intervalOf(rates.maxFps, "maxFps")
    this.#liveInterval = Math.max(this.#minInterval, intervalOf(rates.targetFps, "targetFps"))
  }

  /** Whether the app itself keeps frames coming. */
  get isDriven(): boolean {
    return this.#mode === "continuous" || this.#liveRequests > 0
  }

  /** Whether frames keep coming although nothing changes. */
  get isRunning(): boolean {
    return this.#mode !== "paused" && (this.isDriven || this.#source.isLive())
  }

  setMode(mode: LoopMode): void {
    this.#mode = mode
    this.request()
  }

  requestLive(): void {
    this.#liveRequests++
    this.setMode(this.#mode === "paused" ? "automatic" : this.#mode)
  }

  dropLive(): void {
    this.#liveRequests = Math.max(0, this.#liveRequests - 1)
  }

  /** Draws the frame that has been asked for, if one has. */
  flush(): void {
    if (this.#isRequested) this.#draw()
  }

  /** Asks for a frame, once the current task has ended. */
  readonly request = (): void => {
    if (this.#isRequested && (this.#isHeld || this.#cancel)) return
    this.#isRequested = true
    if (!this.#isHeld) this.#schedule(this.#minInterval)
  }

  /** Runs `work`, and then at once the frame that it calls for, unless the frame rate forbids. */
  batch(work: () => void): void {
    const wasHeld = this.#isHeld
    this.#isHeld = true
    try {
      work()
    } finally {
      this.#isHeld = wasHeld
    }
    if (wasHeld || !this.#isRequested) return
    if (this.#clock.now() - this.#lastFrameAt >= this.#minInterval) this.#draw()
    else this.#schedule(this.#minInterval)
  }

  cancel(): void {
    this.#cancel?.()
    this.#cancel = undefined
  }

  get #canDraw(): boolean {
    return this.#mode !== "paused" && this.#source.canDraw()
  }

  readonly #draw = (): void => {
    this.cancel()
    if (this.#isDrawing || !this.#canDraw) return
    const now = this.#clock.now()
    const deltaTime = this.#wasLive ? now - this.#lastFrameAt : 0
    const wasHeld = this.#isHeld
    this.#lastFrameAt = now
    this.frameCount++
    this.#isHeld = this.#isDrawing = true
    try {
      this.#isRequested = this.#source.draw(deltaTime)
    } finally {
      this.#isHeld = wasHeld
      this.#isDrawing = false
    }
    this.#wasLive = this.isRunning && this.#source.isWatched
    if (this.#isRequested || this.#wasLive) this.#schedule(this.#isRequested ? this.#minInterval : this.#liveInterval)
  }

  #schedule(interval: number): void {
    this.cancel()
    if (!this.#canDraw) return
    this.#cancel = this.#clock.schedule(this.#draw, Math.max(0, this.#lastFrameAt + interval - this.#clock.now()))
  }
}

import type { Cancel, Clock } from "../clock.js"

export interface FrameSource {
  /** Whether frames should keep coming although nothing has changed. */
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

function intervalOf(fps: number, name: string): number {
  if (fps > 0) return 1000 / fps
  throw new RangeError(`${name} must be a number above 0, but got ${fps}.`)
}

/** Decides when frames are drawn. It holds no timer while nothing changes, and skips frames that cannot go out. */
export class FrameLoop {
  readonly #clock: Clock
  readonly #source: FrameSource
  readonly #minInterval: number
  readonly #liveInterval: number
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

  get isRequested(): boolean {
    return this.#isRequested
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
    if (this.#clock.now() - this.#lastFrameAt >= this.#minInterval) this.drawNow()
    else this.#schedule(this.#minInterval)
  }

  /** Draws a frame now, if one can go out. */
  readonly drawNow = (): void => {
    this.cancel()
    if (this.#isDrawing || !this.#source.canDraw()) return
    const now = this.#clock.now()
    const deltaTime = this.#wasLive ? now - this.#lastFrameAt : 0
    const wasHeld = this.#isHeld
    this.#lastFrameAt = now
    this.#isHeld = this.#isDrawing = true
    try {
      this.#isRequested = this.#source.draw(deltaTime)
    } finally {
      this.#isHeld = wasHeld
      this.#isDrawing = false
    }
    this.#wasLive = this.#source.isLive()
    if (this.#isRequested || this.#wasLive) this.#schedule(this.#isRequested ? this.#minInterval : this.#liveInterval)
  }

  cancel(): void {
    this.#cancel?.()
    this.#cancel = undefined
  }

  #schedule(interval: number): void {
    this.cancel()
    if (!this.#source.canDraw()) return
    this.#cancel = this.#clock.schedule(this.drawNow, Math.max(0, this.#lastFrameAt + interval - this.#clock.now()))
  }
}

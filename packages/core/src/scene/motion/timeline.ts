import type { Animator } from "../../base/animator.js"
import { checkTime } from "../../base/clock.js"
import type { RenderContext } from "../tree/render-context.js"
import { type AnimationOptions, Tween } from "./tween.js"

export interface TimelineOptions {
  /** In milliseconds. Defaults to the end of the last thing on it. */
  readonly duration?: number | undefined
  readonly loop?: boolean | undefined
  /** Defaults to true. */
  readonly autoplay?: boolean | undefined
  readonly onComplete?: (() => void) | undefined
  readonly onPause?: (() => void) | undefined
}

/** Something that takes time on a timeline. */
interface Track {
  readonly duration: number
  /** Shows the state at a time from its own start, which may be negative. */
  seek(time: number): void
  rewind(): void
}

interface Entry {
  readonly track: Track
  readonly start: number
  /** It leaves the timeline once it has played. */
  readonly once: boolean
}

/** Animations and calls, each at its own time. It sets properties directly, so nothing renders again in React. */
export class Timeline {
  readonly #options: TimelineOptions
  #entries: Entry[] = []
  #animator: Animator | undefined
  #time = 0
  #state: "playing" | "paused" | "complete"

  /** It stands still until it is attached to a renderer, or moved by {@link update}. */
  constructor(options: TimelineOptions = {}) {
    checkTime(options.duration ?? 0, "duration")
    this.#options = options
    this.#state = options.autoplay === false ? "paused" : "playing"
  }

  get currentTime(): number {
    return this.#time
  }

  /** Even a fixed duration waits for what plays {@link once}, which would have no other chance. */
  get duration(): number {
    const { duration } = this.#options
    return this.#entries.reduce(
      (end, { start, track, once }) => (once || duration === undefined ? Math.max(end, start + track.duration) : end),
      duration ?? 0,
    )
  }

  get isPlaying(): boolean {
    return this.#state === "playing"
  }

  get isComplete(): boolean {
    return this.#state === "complete"
  }

  /** Has a renderer's frames drive it. Returns the undo. */
  attach(renderer: RenderContext): () => void {
    this.#animator?.stop(this)
    this.#animator = renderer.scene.animator
    this.#wake()
    return () => {
      this.#animator?.stop(this)
      this.#animator = undefined
    }
  }

  /** Animates numbers and colours of an element, of any other object, or of several. */
  add<Target extends object>(
    target: Target | readonly Target[],
    options: AnimationOptions<NoInfer<Target>>,
    startTime = 0,
  ): this {
    return this.#put(new Tween([target].flat() as Target[], options), startTime, false)
  }

  /** Like {@link add}, but from now, and not again after a loop or a restart. */
  once<Target extends object>(target: Target | readonly Target[], options: AnimationOptions<NoInfer<Target>>): this {
    return this.#put(new Tween([target].flat() as Target[], options), this.#time, true)
  }

  call(callback: () => void, startTime = 0): this {
    return this.#put(new Tween<object>([], { duration: 0, onComplete: callback }), startTime, false)
  }

  /** Plays another timeline as a part of this one. */
  sync(other: Timeline, startTime = 0): this {
    if (other === this) throw new Error("A timeline cannot be a part of itself.")
    other.#animator?.stop(other)
    other.#animator = undefined
    other.#state = "playing"
    let reached = 0
    const track: Track = {
      get duration() {
        return other.#options.loop ? Number.POSITIVE_INFINITY : other.duration
      },
      seek(time) {
        if (time < reached) return
        other.advance(time === reached ? 0 : time - reached)
        reached = time
      },
      rewind() {
        reached = 0
        other.restart()
      },
    }
    return this.#put(track, startTime, false)
  }

  /** Goes on, or starts again if it has ended. */
  play(): this {
    if (this.isComplete) return this.restart()
    this.#state = "playing"
    return this.#wake()
  }

  pause(): this {
    if (!this.isPlaying) return this
    this.#state = "paused"
    this.#options.onPause?.()
    return this
  }

  restart(): this {
    this.#rewind()
    this.#state = "playing"
    return this.#wake()
  }

  /** Moves it on by hand. */
  update(deltaTime: number): void {
    this.advance(checkTime(deltaTime, "deltaTime"))
  }

  /** @internal */
  advance(deltaTime: number): boolean {
    const { duration } = this
    if (!this.isPlaying || (duration === 0 && this.#entries.length === 0)) return false
    const time = this.#time + deltaTime
    this.#seek(Math.min(time, duration))
    // A callback may have paused it, started it again or added to it.
    if (!this.isPlaying || this.#time < this.duration) return this.isPlaying
    if (this.#options.loop && duration > 0 && Number.isFinite(time)) {
      this.#rewind()
      this.#seek(time % duration)
    } else {
      this.#state = "complete"
      // An endless one that was told to finish has no time to stand at.
      if (!Number.isFinite(this.#time)) this.#time = 0
      this.#options.onComplete?.()
    }
    return this.isPlaying
  }

  #put(track: Track, start: number, once: boolean): this {
    this.#entries = [...this.#entries, { track, start: checkTime(start, "startTime"), once }]
    this.#entries.sort((a, b) => a.start - b.start)
    if (this.isComplete) this.#state = "playing"
    return this.#wake()
  }

  #seek(time: number): void {
    const entries = this.#entries
    this.#time = time
    this.#entries = entries.filter(({ once, start, track }) => !once || time < start + track.duration)
    for (const { track, start } of entries) {
      // Subtracting could leave it a rounding error short of its end.
      const isOver = time >= start + track.duration
      if (this.#time === time) track.seek(isOver ? Math.max(time - start, track.duration) : time - start)
    }
  }

  /** The last goes first, so that a property ends up with the value that it had before any of them. */
  #rewind(): void {
    this.#time = 0
    this.#entries = this.#entries.filter(({ once }) => !once)
    for (const { track } of this.#entries.toReversed()) track.rewind()
  }

  #wake(): this {
    if (this.isPlaying) this.#animator?.start(this)
    return this
  }
}

/** A timeline that a renderer's frames drive. They stop when it ends. */
export function createTimeline(renderer: RenderContext, options?: TimelineOptions): Timeline {
  if (!renderer?.scene)
    throw new TypeError("createTimeline takes the renderer first: createTimeline(renderer, options).")
  const timeline = new Timeline(options)
  timeline.attach(renderer)
  return timeline
}

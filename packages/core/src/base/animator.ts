import { currentOwner, type ErrorOwner, runCallback } from "./error-sink.js"

/** Something that moves from frame to frame. */
export interface Motion {
  /** Moves on by some milliseconds; to its end, if they are infinite. Returns whether there is more to come. */
  advance(deltaTime: number): boolean
  /** Set if it is an element's own, and so lasts as long as that does, whoever has started it. */
  readonly belongsToElement?: boolean
}

/** Everything that is moving in a scene. Frames keep coming only while there is something. */
export class Animator {
  /** While set, everything jumps to its end. */
  isReduced = true
  /** Each with the plugin that has started it, and with which it ends. */
  readonly #moving = new Map<Motion, ErrorOwner | undefined>()
  readonly #requestFrame: () => void

  constructor(requestFrame: () => void) {
    this.#requestFrame = requestFrame
  }

  get isActive(): boolean {
    return this.#moving.size > 0
  }

  start(motion: Motion): void {
    this.#moving.set(motion, motion.belongsToElement ? undefined : currentOwner())
    this.#requestFrame()
  }

  stop(motion: Motion): void {
    this.#moving.delete(motion)
  }

  /** Brings everything to its end, for the last frame. */
  finish(): void {
    this.isReduced = true
    this.advance(0)
  }

  advance(deltaTime: number): void {
    for (const [motion, owner] of [...this.#moving]) {
      // It is taken out first, as its callbacks may start it again, or stop one that comes later.
      if (!this.#moving.delete(motion) || owner?.signal.aborted) continue
      const time = this.isReduced ? Number.POSITIVE_INFINITY : deltaTime
      if (runCallback(owner, "event", () => motion.advance(time))) this.#moving.set(motion, owner)
    }
  }
}

/** Something that moves from frame to frame. */
export interface Motion {
  /** Moves on by some milliseconds; to its end, if they are infinite. Returns whether there is more to come. */
  advance(deltaTime: number): boolean
}

/** Everything that is moving in a scene. Frames keep coming only while there is something. */
export class Animator {
  /** While set, everything jumps to its end. */
  isReduced = true
  readonly #moving = new Set<Motion>()
  readonly #requestFrame: () => void

  constructor(requestFrame: () => void) {
    this.#requestFrame = requestFrame
  }

  get isActive(): boolean {
    return this.#moving.size > 0
  }

  start(motion: Motion): void {
    this.#moving.add(motion)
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
    for (const motion of [...this.#moving]) {
      // It is taken out first, as its callbacks may start it again, or stop one that comes later.
      if (!this.#moving.delete(motion)) continue
      if (motion.advance(this.isReduced ? Number.POSITIVE_INFINITY : deltaTime)) this.#moving.add(motion)
    }
  }
}

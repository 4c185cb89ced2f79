/** Tells listeners once of any number of changes. */
export class ChangeSignal {
  /** Counts the changes. */
  revision = 0
  readonly #listeners = new Set<() => void>()
  readonly #run: (work: () => void) => void
  #isDue = false

  /** `run` is what the listeners are called within. */
  constructor(run: (work: () => void) => void) {
    this.#run = run
  }

  subscribe(listener: () => void): () => void {
    // One function may subscribe twice.
    const entry = (): void => listener()
    this.#listeners.add(entry)
    return () => void this.#listeners.delete(entry)
  }

  /** The listeners hear of it at the next {@link flush}, at the latest in a microtask. */
  readonly raise = (): void => {
    this.revision++
    if (this.#isDue || this.#listeners.size === 0) return
    this.#isDue = true
    queueMicrotask(() => this.flush())
  }

  flush(): void {
    if (!this.#isDue) return
    this.#isDue = false
    this.#run(() => {
      for (const listener of [...this.#listeners]) if (this.#listeners.has(listener)) listener()
    })
  }
}

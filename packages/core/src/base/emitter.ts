type Listener<Args> = Args extends unknown[] ? (...args: Args) => void : never

/**
 * A typed event emitter. It costs nothing until someone listens, as every element is one.
 * As on an `EventTarget`, a function listens to an event once, however often it is added.
 */
export class Emitter<Events> {
  /** For each event, its listeners and whether each leaves after its first call. */
  #listeners: Map<PropertyKey, Map<unknown, boolean>> | undefined

  on<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): this {
    return this.#add(name, listener, false)
  }

  /** Like {@link on}, but returns the undo. Each call counts by itself, even for the same function. */
  subscribe<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): () => void {
    const entry = (...args: unknown[]): void => (listener as (...args: unknown[]) => void)(...args)
    this.#add(name, entry, false)
    return () => void this.#listeners?.get(name)?.delete(entry)
  }

  once<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): this {
    return this.#add(name, listener, true)
  }

  off<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): this {
    this.#listeners?.get(name)?.delete(listener)
    return this
  }

  /** Calls the listeners in the order in which they were added. Returns whether there were any. */
  emit<Name extends keyof Events>(name: Name, ...args: Events[Name] & unknown[]): boolean {
    const listeners = this.#listeners?.get(name)
    if (!listeners?.size) return false
    // One that is added meanwhile waits for the next event, and one that is removed is not called.
    for (const listener of [...listeners.keys()]) {
      const once = listeners.get(listener)
      if (once === undefined) continue
      if (once) listeners.delete(listener)
      ;(listener as (...args: unknown[]) => void)(...args)
      if (this.stopsAfter(args[0])) break
    }
    return true
  }

  listenerCount(name: keyof Events): number {
    return this.#listeners?.get(name)?.size ?? 0
  }

  removeAllListeners(name?: keyof Events): this {
    if (name === undefined) this.#listeners = undefined
    else this.#listeners?.delete(name)
    return this
  }

  /** @internal Whether a listener has asked that the later ones be skipped. */
  protected stopsAfter(_event: unknown): boolean {
    return false
  }

  #add(name: PropertyKey, listener: unknown, once: boolean): this {
    this.#listeners ??= new Map()
    this.#listeners.set(name, (this.#listeners.get(name) ?? new Map<unknown, boolean>()).set(listener, once))
    return this
  }
}

/** Emits one `change` for any number of changes. */
export class ChangeBatcher extends Emitter<{ change: [] }> {
  /** Counts the changes. */
  revision = 0
  readonly #run: (work: () => void) => void
  #isDue = false

  /** `run` is what the listeners are called within. */
  constructor(run: (work: () => void) => void) {
    super()
    this.#run = run
  }

  /** The listeners hear of it at the next {@link flush}, at the latest in a microtask. */
  readonly raise = (): void => {
    this.revision++
    if (this.#isDue || this.listenerCount("change") === 0) return
    this.#isDue = true
    queueMicrotask(() => this.flush())
  }

  flush(): void {
    if (!this.#isDue) return
    this.#isDue = false
    this.#run(() => this.emit("change"))
  }
}

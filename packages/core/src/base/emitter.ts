import { currentOwner, type ErrorOwner, runCallback } from "./error-sink.js"

type Listener<Args> = Args extends unknown[] ? (...args: Args) => void : never

interface Subscription {
  /** Whether the listener leaves after its first call. */
  readonly once: boolean
  /** The plugin that has added it. */
  readonly owner: ErrorOwner | undefined
}

/** The emitters that outlive plugins, and so take no listener from one that has left. */
const longLived = new WeakSet<object>()

/**
 * A typed event emitter. It costs nothing until someone listens, as every element is one.
 * As on an `EventTarget`, a function listens to an event once, however often it is added.
 */
export class Emitter<Events> {
  #listeners: Map<PropertyKey, Map<unknown, Subscription>> | undefined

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
      const subscription = listeners.get(listener)
      if (!subscription) continue
      if (subscription.once) listeners.delete(listener)
      runCallback(subscription.owner, "event", () => (listener as (...args: unknown[]) => unknown)(...args))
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

  /** @internal Removes the listeners of plugins that have left. */
  removeAbandoned(): void {
    longLived.add(this)
    for (const listeners of this.#listeners?.values() ?? []) {
      for (const [listener, { owner }] of listeners) if (owner?.signal.aborted) listeners.delete(listener)
    }
  }

  /** @internal Whether a listener has asked that the later ones be skipped. */
  protected stopsAfter(_event: unknown): boolean {
    return false
  }

  #add(name: PropertyKey, listener: unknown, once: boolean): this {
    const owner = currentOwner()
    if (owner?.signal.aborted && longLived.has(this)) return this
    this.#listeners ??= new Map()
    this.#listeners.set(
      name,
      (this.#listeners.get(name) ?? new Map<unknown, Subscription>()).set(listener, { once, owner }),
    )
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

type Listener<Args> = Args extends unknown[] ? (...args: Args) => void : never

/** A typed event emitter. It costs nothing until someone listens, as every element is one. */
export class Emitter<Events> {
  /** Lists are replaced and never changed, so listeners may come and go during an event. */
  #listeners: Map<PropertyKey, readonly Registration[]> | undefined

  on<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): this {
    return this.#add(name, { listener, once: false })
  }

  once<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): this {
    return this.#add(name, { listener, once: true })
  }

  off<Name extends keyof Events>(name: Name, listener: Listener<Events[Name]>): this {
    const list = this.#listeners?.get(name) ?? []
    const index = list.findLastIndex((entry) => entry.listener === listener)
    if (index >= 0) this.#listeners?.set(name, list.toSpliced(index, 1))
    return this
  }

  /** Calls the listeners in the order in which they were added. Returns whether there were any. */
  emit<Name extends keyof Events>(name: Name, ...args: Events[Name] & unknown[]): boolean {
    const list = this.#listeners?.get(name)
    if (!list) return false
    for (const { listener, once } of list) {
      if (once) this.off(name, listener as Listener<Events[Name]>)
      ;(listener as (...args: unknown[]) => void)(...args)
      if (this.stopsAfter(args[0])) break
    }
    return list.length > 0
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

  #add(name: PropertyKey, registration: Registration): this {
    this.#listeners ??= new Map()
    this.#listeners.set(name, [...(this.#listeners.get(name) ?? []), registration])
    return this
  }
}

interface Registration {
  readonly listener: unknown
  readonly once: boolean
}

/** Keeps the values that were asked for last. */
export class BoundedCache<Key, Value> {
  readonly #values = new Map<Key, Value>()
  readonly #limit: number
  readonly #dispose: ((value: Value) => void) | undefined

  constructor(limit: number, dispose?: (value: Value) => void) {
    this.#limit = limit
    this.#dispose = dispose
  }

  get(key: Key, create: () => Value): Value {
    const value = this.#values.get(key) ?? create()
    // A map keeps the order of insertion, so the first key is the one that was asked for longest ago.
    this.#values.delete(key)
    this.#values.set(key, value)
    if (this.#values.size > this.#limit) this.#delete(this.#values.keys().next().value!)
    return value
  }

  values(): Iterable<Value> {
    return this.#values.values()
  }

  /** Drops all values, or those whose keys pass a test. */
  clear(test: (key: Key) => boolean = () => true): void {
    for (const key of this.#values.keys()) if (test(key)) this.#delete(key)
  }

  #delete(key: Key): void {
    this.#dispose?.(this.#values.get(key)!)
    this.#values.delete(key)
  }
}

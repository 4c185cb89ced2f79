import type { Cancel } from "@quoin/core"

/** A set of callbacks that may subscribe, unsubscribe or throw while they are being called. */
export class Listeners<Args extends unknown[] = []> {
  readonly #entries = new Set<{ readonly listener: (...args: Args) => void }>()

  add(listener: (...args: Args) => void): Cancel {
    const entry = { listener }
    this.#entries.add(entry)
    return () => void this.#entries.delete(entry)
  }

  emit(...args: Args): void {
    for (const entry of [...this.#entries]) {
      try {
        if (this.#entries.has(entry)) entry.listener(...args)
      } catch (error) {
        // As with an EventTarget: the error is uncaught, but strands neither the other listeners nor a submit.
        queueMicrotask(() => {
          throw error
        })
      }
    }
  }
}

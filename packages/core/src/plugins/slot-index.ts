import type { ErrorOwner } from "../base/error-sink.js"
import type { SlotRenderer } from "./plugin.js"

/** One plugin's contribution to one slot. It is the same object for as long as the plugin stays. */
export interface SlotEntry<Node, Props, Context> {
  /** The plugin's. */
  readonly id: string
  /** Tells it from every other entry, those of another version of its plugin too. */
  readonly key: number
  readonly renderer: SlotRenderer<Node, Props, Context>
  /** @internal Whom its elements and callbacks fail to. `source` names the front end that draws it. */
  ownerIn(source: string): ErrorOwner
}

/** For the other workspaces, whose view of an entry lacks its internals. */
export function ownerOfEntry<Node, Props, Context>(entry: SlotEntry<Node, Props, Context>, source: string): ErrorOwner {
  return entry.ownerIn(source)
}

type Entries = readonly SlotEntry<unknown, never, object>[]
type Contributor = { readonly entries: ReadonlyMap<string, Entries[number]> }

const NO_ENTRIES: Entries = []

/** Who fills each slot, in order. A list stays the same object until its contents change, so views can compare them. */
export class SlotIndex {
  readonly #contributors: () => readonly Contributor[]
  #lists = new Map<string, Entries>()
  readonly #winners = new WeakMap<object, Entries>()
  #isStale = false

  /** `contributors` gives them in order. */
  constructor(contributors: () => readonly Contributor[]) {
    this.#contributors = contributors
  }

  invalidate(): void {
    this.#isStale = true
  }

  all(slot: string): Entries {
    if (this.#isStale) this.#rebuild()
    return this.#lists.get(slot) ?? NO_ENTRIES
  }

  first(slot: string): Entries {
    const [winner] = this.all(slot)
    if (!winner) return NO_ENTRIES
    if (!this.#winners.has(winner)) this.#winners.set(winner, [winner])
    return this.#winners.get(winner)!
  }

  #rebuild(): void {
    const lists = new Map<string, Entries>()
    for (const { entries } of this.#contributors()) {
      for (const [slot, entry] of entries) lists.set(slot, [...(lists.get(slot) ?? []), entry])
    }
    for (const [slot, list] of lists) {
      const old = this.#lists.get(slot)
      if (old?.length === list.length && old.every((entry, index) => entry === list[index])) lists.set(slot, old)
    }
    this.#lists = lists
    this.#isStale = false
  }
}

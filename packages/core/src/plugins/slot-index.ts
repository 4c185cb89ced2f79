import type { AnyPlugin, SlotRenderer } from "./plugin.js"

/** One plugin's contribution to one slot. It is the same object for as long as the plugin stays. */
export interface SlotEntry<Node, Props, Context> {
  /** The plugin's. */
  readonly id: string
  /** Tells it from every other entry, those of another version of its plugin too. */
  readonly key: number
  readonly renderer: SlotRenderer<Node, Props, Context>
}

type Entries = readonly SlotEntry<unknown, never, object>[]

export interface RegisteredPlugin {
  readonly plugin: AnyPlugin
  readonly entries: ReadonlyMap<string, Entries[number]>
  /** Its turn among plugins of the same order. */
  readonly turn: number
  order: number
}

const NO_ENTRIES: Entries = []

/** Who fills each slot, in order. A list stays the same object until its contents change, so views can compare them. */
export class SlotIndex {
  readonly #members = new Map<string, RegisteredPlugin>()
  #lists = new Map<string, Entries>()
  readonly #winners = new WeakMap<object, Entries>()
  #isStale = false
  #count = 0

  get ids(): string[] {
    return [...this.#members.keys()]
  }

  get(id: string): RegisteredPlugin | undefined {
    return this.#members.get(id)
  }

  /** A member that is not in the index yet, by default with the last turn. */
  createRecord(plugin: AnyPlugin, turn: number = ++this.#count): RegisteredPlugin {
    const { id, order = 0, slots = {} } = plugin
    const entries = new Map<string, Entries[number]>()
    for (const [slot, renderer] of Object.entries(slots)) {
      if (renderer) entries.set(slot, { id, key: ++this.#count, renderer: renderer.bind(slots) })
    }
    return { plugin, entries, turn, order }
  }

  add(member: RegisteredPlugin): void {
    this.#members.set(member.plugin.id, member)
    this.#isStale = true
  }

  delete(id: string): void {
    this.#members.delete(id)
    this.#isStale = true
  }

  setOrder(member: RegisteredPlugin, order: number): void {
    member.order = order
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
    for (const { entries } of [...this.#members.values()].sort((a, b) => a.order - b.order || a.turn - b.turn)) {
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

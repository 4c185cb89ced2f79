import { compareRanks } from "../base/error-sink.js"
import { firstIndex } from "../base/first-index.js"
import type { CompiledBinding, CompiledCommand, CompiledLayer, LayerItem } from "./compiled-layer.js"

/** The layers at one place, indexed so that a key meets only those that bind it. */
export class LayerSet {
  readonly layers = new Set<CompiledLayer>()
  readonly commands = new RankedIndex<CompiledCommand>()
  /** Bindings by their whole sequence. */
  readonly complete = new RankedIndex<CompiledBinding>()
  /** Bindings by each unfinished start of their sequence. */
  readonly begun = new RankedIndex<CompiledBinding>()

  add(layer: CompiledLayer): this {
    this.layers.add(layer)
    this.#update("insert", layer)
    return this
  }

  delete(layer: CompiledLayer): void {
    if (this.layers.delete(layer)) this.#update("remove", layer)
  }

  #update(change: "insert" | "remove", layer: CompiledLayer): void {
    for (const [name, command] of layer.commands) this.commands[change](name, command)
    for (const binding of layer.bindings) {
      const { chords, sequence } = binding
      this.complete[change](sequence, binding)
      for (let length = 1; length < chords.length; length++)
        this.begun[change](chords.slice(0, length).join(" "), binding)
    }
  }
}

/** Above 0 if `a` wins over `b`, where both are equally near to the focus. */
export function compareItems(a: LayerItem, b: LayerItem): number {
  return (
    a.layer.priority - b.layer.priority ||
    compareOwners(a.layer, b.layer) ||
    a.layer.order - b.layer.order ||
    b.position - a.position
  )
}

/** The app wins over plugins, and a plugin over those that come after it, whenever each was loaded. */
function compareOwners(a: CompiledLayer, b: CompiledLayer): number {
  if (a.rank && b.rank) return compareRanks(b.rank, a.rank)
  // A widget's table ranks below every layer that is registered on it.
  return a.order === 0 || b.order === 0 ? 0 : Number(!a.rank) - Number(!b.rank)
}

/** Lists of items by key. Each has its winner last, so that adding a new layer's item is a push as a rule. */
class RankedIndex<Item extends LayerItem> {
  #lists = new Map<string, Item[]>()
  /** Empty lists are dropped in bulk: V8 slows down in step with a map's size when one key keeps coming and going. */
  #emptyCount = 0

  get(key: string): readonly Item[] | undefined {
    return this.#lists.get(key)
  }

  insert(key: string, item: Item): void {
    const list = this.#lists.get(key)
    if (list?.length === 0) this.#emptyCount--
    if (list) list.splice(placeOf(item, list), 0, item)
    else this.#lists.set(key, [item])
  }

  remove(key: string, item: Item): void {
    const list = this.#lists.get(key)!
    list.splice(placeOf(item, list), 1)
    if (list.length > 0 || ++this.#emptyCount * 2 <= this.#lists.size) return
    this.#lists = new Map([...this.#lists].filter(([, items]) => items.length > 0))
    this.#emptyCount = 0
  }
}

function placeOf(item: LayerItem, list: readonly LayerItem[]): number {
  return firstIndex(list.length, (index) => compareItems(list[index]!, item) >= 0)
}

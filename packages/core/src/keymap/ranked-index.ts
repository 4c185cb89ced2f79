import { firstIndex } from "../first-index.js"
import type { LayerItem } from "./compiled-layer.js"

/** Above 0 if `a` wins over `b`, where both are equally near to the focus. */
export function compareItems(a: LayerItem, b: LayerItem): number {
  return a.layer.priority - b.layer.priority || a.layer.order - b.layer.order || b.position - a.position
}

/** Lists of items by key. Each has its winner last, so that adding a new layer's item is a push as a rule. */
export class RankedIndex<Item extends LayerItem> extends Map<string, Item[]> {
  insert(key: string, item: Item): void {
    const list = this.get(key)
    if (list) list.splice(placeOf(item, list), 0, item)
    else this.set(key, [item])
  }

  remove(key: string, item: Item): void {
    const list = this.get(key)!
    if (list.length > 1) list.splice(placeOf(item, list), 1)
    else this.delete(key)
  }
}

function placeOf(item: LayerItem, list: readonly LayerItem[]): number {
  return firstIndex(list.length, (index) => compareItems(list[index]!, item) >= 0)
}

import { runCallback } from "../base/error-sink.js"
import { firstIndex } from "../base/first-index.js"
import type { KeyEvent } from "../input/key-event.js"
import type { Focus } from "../scene/focus/focus.js"
import { Renderable } from "../scene/tree/renderable.js"
import type { CompiledBinding, CompiledCommand, CompiledLayer, LayerItem } from "./compiled-layer.js"
import { compareItems, type LayerSet } from "./layer-set.js"
import type { LayerStore } from "./layer-store.js"

/** Where layers are found, on the way from the focus outwards. */
export interface LayerSite {
  readonly set: LayerSet
  readonly element: Renderable | null
  readonly distance: number
}

export interface Match<Item extends LayerItem> {
  readonly item: Item
  readonly place: LayerSite
}

export type BindingMatch = Match<CompiledBinding>
export type CommandMatch = Match<CompiledCommand>

/** Above 0 if `a` wins: by priority, then by nearness to the focus, then by owner and age. */
export function compareMatches(a: Match<LayerItem>, b: Match<LayerItem>): number {
  return (
    a.item.layer.priority - b.item.layer.priority || b.place.distance - a.place.distance || compareItems(a.item, b.item)
  )
}

/** Returns whether the command took the key. */
export function runCommand({ item, place }: CommandMatch, event: KeyEvent | undefined, text?: string): boolean {
  // A registered layer comes with its own guard. A widget's table belongs to whoever made the element.
  const owner = item.layer.order === 0 ? place.element?.sceneNode.errorOwner : undefined
  return runCallback(owner, "command", () => item.command.run({ event, text, target: place.element })) !== false
}

/**
 * The layers that a key can reach from where the focus is. Dispatch and help both ask here, so they cannot disagree.
 *
 * A search goes on from a match and keeps no cursor, so commands may add and remove layers between two steps.
 */
export class ActiveLayers {
  /** The focused element, if it takes text. */
  readonly editor: Renderable | undefined
  readonly #places: LayerSite[] = []
  readonly #store: LayerStore
  readonly #focused: Renderable | null

  constructor(store: LayerStore, focus: Pick<Focus, "current" | "scope" | "allows">) {
    const { scope } = focus
    const focused = focus.current && focus.allows(focus.current) ? focus.current : null
    this.#store = store
    this.#focused = focused
    this.editor = focused && focused.takeText !== Renderable.prototype.takeText ? focused : undefined
    for (let node = focused?.sceneNode ?? scope; node; node = node === scope ? undefined : node.parent) {
      const { owner } = node
      const targeted = store.targeted.get(owner)
      const table = owner.commands
      if (targeted) this.#add(targeted, owner)
      if (table) this.#add(store.ofTable(table), owner)
    }
    if (!scope) this.#add(store.global, null)
    this.#add(store.lastResort, null)
  }

  /** The best binding for a sequence that ranks below `after`. If `typed`, only the editor's own layers count. */
  findBinding(
    kind: "complete" | "begun",
    sequence: string,
    typed: boolean,
    after?: BindingMatch,
  ): BindingMatch | undefined {
    let best: BindingMatch | undefined
    for (const place of this.#places) {
      if (typed && place.element !== this.editor) break
      const list = place.set[kind].get(sequence)
      if (list) best = this.#better(best, list, place, after, (match) => this.commandOf(match) !== undefined)
    }
    return best
  }

  findCommand(name: string, after?: CommandMatch): CommandMatch | undefined {
    let best: CommandMatch | undefined
    for (const place of this.#places) {
      const list = place.set.commands.get(name)
      if (list) best = this.#better(best, list, place, after, () => true)
    }
    return best
  }

  /** What a binding runs: the command of its own layer, or else the best one of that name. Without one it is idle. */
  commandOf({ item, place }: BindingMatch): CommandMatch | undefined {
    if (this.#store.isIdle(item) || this.#store.yieldsToInterrupt(item)) return undefined
    const own = item.layer.commands.get(item.cmd)
    return own ? { item: own, place } : this.findCommand(item.cmd)
  }

  /** What all active layers hold, the best first. */
  list<Item extends LayerItem>(itemsOf: (layer: CompiledLayer) => Iterable<Item>): Match<Item>[] {
    return this.#places
      .flatMap((place) =>
        [...place.set.layers]
          .filter((layer) => this.#isActive(layer, place))
          .flatMap((layer) => Array.from(itemsOf(layer), (item) => ({ item, place }))),
      )
      .sort((a, b) => compareMatches(b, a))
  }

  #add(set: LayerSet, element: Renderable | null): void {
    this.#places.push({ set, element, distance: this.#places.length })
  }

  #isActive(layer: CompiledLayer, place: LayerSite): boolean {
    return (layer.source.targetMode !== "focus" || place.element === this.#focused) && layer.isEnabled
  }

  /** The best usable item of a list, if it ranks between `best` and `after`; otherwise `best`. */
  #better<Item extends LayerItem>(
    best: Match<Item> | undefined,
    list: readonly Item[],
    place: LayerSite,
    after: Match<Item> | undefined,
    isUsable: (match: Match<Item>) => boolean,
  ): Match<Item> | undefined {
    const end = after
      ? firstIndex(list.length, (index) => compareMatches({ item: list[index]!, place }, after) >= 0)
      : list.length
    for (let index = end - 1; index >= 0; index--) {
      const match = { item: list[index]!, place }
      if (best && compareMatches(match, best) < 0) break
      if (this.#isActive(match.item.layer, place) && isUsable(match)) return match
    }
    return best
  }
}

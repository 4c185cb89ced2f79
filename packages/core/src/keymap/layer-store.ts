import type { ErrorOwner } from "../base/error-sink.js"
import type { CommandTable } from "../scene/tree/command-table.js"
import type { Renderable } from "../scene/tree/renderable.js"
import { type CompiledBinding, CompiledLayer, type KeySettings, layerOfTable } from "./compiled-layer.js"
import type { Layer } from "./layer.js"
import { LayerSet } from "./layer-set.js"

/** Keeps layers by the place that they belong to. Tables are compiled when a key first meets them. */
export class LayerStore {
  readonly global = new LayerSet()
  readonly targeted = new Map<Renderable, LayerSet>()
  #settings: KeySettings = { leader: "space", overrides: new Map() }
  /** The registered layers, each with its target once that is known. */
  readonly #layers = new Map<CompiledLayer, Renderable | undefined>()
  readonly #awaitingTarget = new Set<CompiledLayer>()
  readonly #watched = new WeakSet<Renderable>()
  /** How many bindings name a command from outside its layer. */
  readonly #borrowings = new Map<string, number>()
  #tables = new WeakMap<CommandTable<never>, LayerSet>()
  #lastResort: LayerSet | undefined
  readonly #createLastResort: () => Layer
  #lastOrder = 0

  constructor(createLastResort: () => Layer) {
    this.#createLastResort = createLastResort
  }

  get isEmpty(): boolean {
    return this.#layers.size === 0
  }

  get settings(): KeySettings {
    return this.#settings
  }

  set settings(settings: KeySettings) {
    this.#settings = settings
    this.#tables = new WeakMap()
    this.#lastResort = undefined
    for (const layer of this.#layers.keys()) {
      const set = this.#setOf(layer)
      set?.delete(layer)
      layer.bind(settings)
      set?.add(layer)
    }
  }

  get lastResort(): LayerSet {
    this.#lastResort ??= this.#alone({ ...this.#createLastResort(), priority: Number.NEGATIVE_INFINITY })
    return this.#lastResort
  }

  /** The one set that all elements with this table share. */
  ofTable(table: CommandTable<never>): LayerSet {
    let set = this.#tables.get(table)
    if (!set) {
      set = this.#alone(layerOfTable(table))
      this.#tables.set(table, set)
    }
    return set
  }

  /** Whether a user's key stands in for a command that another layer binds. */
  isIdle({ standsIn, cmd }: CompiledBinding): boolean {
    return standsIn && this.#borrowings.has(cmd)
  }

  /** A plugin cannot take the key that quits from the whole app, unless it asks for a priority. */
  yieldsToInterrupt({ layer, chords }: CompiledBinding): boolean {
    if (!layer.owner || layer.priority > 0 || layer.source.target) return false
    return this.lastResort.complete.get(chords[0]!)?.some(({ cmd }) => cmd === "app.interrupt") === true
  }

  compile(layer: Layer, owner: ErrorOwner | undefined): CompiledLayer {
    return new CompiledLayer(layer, ++this.#lastOrder, this.#settings, owner)
  }

  add(layer: CompiledLayer): void {
    this.#layers.set(layer, undefined)
    this.#countBorrowings(layer, 1)
    if (layer.source.target) this.#findTarget(layer)
    else this.global.add(layer)
  }

  delete(layer: CompiledLayer): void {
    const target = this.#layers.get(layer)
    const set = this.#setOf(layer)
    if (!this.#layers.delete(layer)) return
    this.#awaitingTarget.delete(layer)
    this.#countBorrowings(layer, -1)
    set?.delete(layer)
    if (target && set?.layers.size === 0) this.targeted.delete(target)
  }

  /** Asks again for the targets that were not there. */
  findLateTargets(): void {
    for (const layer of this.#awaitingTarget) this.#findTarget(layer)
  }

  #findTarget(layer: CompiledLayer): void {
    const { target: given } = layer.source
    const target = typeof given === "function" ? given() : given
    if (!target || target.isDestroyed) {
      if (typeof given === "function") this.#awaitingTarget.add(layer)
      return
    }
    this.#awaitingTarget.delete(layer)
    this.#layers.set(layer, target)
    this.targeted.set(target, (this.targeted.get(target) ?? new LayerSet()).add(layer))
    if (this.#watched.has(target)) return
    this.#watched.add(target)
    target.on("destroyed", () => this.#loseTarget(target))
  }

  #loseTarget(target: Renderable): void {
    const layers = this.targeted.get(target)?.layers ?? []
    this.targeted.delete(target)
    for (const layer of layers) {
      this.#layers.set(layer, undefined)
      this.#findTarget(layer)
    }
  }

  #setOf(layer: CompiledLayer): LayerSet | undefined {
    const target = this.#layers.get(layer)
    return layer.source.target ? target && this.targeted.get(target) : this.global
  }

  #alone(layer: Layer): LayerSet {
    return new LayerSet().add(new CompiledLayer(layer, 0, this.#settings))
  }

  #countBorrowings(layer: CompiledLayer, change: 1 | -1): void {
    for (const name of layer.borrowed) {
      const count = (this.#borrowings.get(name) ?? 0) + change
      if (count > 0) this.#borrowings.set(name, count)
      else this.#borrowings.delete(name)
    }
  }
}

import { ChangeBatcher } from "../base/emitter.js"
import type { CliRenderer } from "../renderer/cli-renderer.js"
import { oneOf } from "../scene/tree/props.js"
import { type AnyPlugin, checkOrder, checkPlugin, type Plugin, type SlotRenderer } from "./plugin.js"
import { type PluginErrorEvent, type PluginErrorReport, PluginErrors } from "./plugin-errors.js"
import { type RegisteredPlugin, type SlotEntry, SlotIndex } from "./slot-index.js"
import { startPlugin } from "./start-plugin.js"

/**
 * `append` draws the fallback, then every contribution. `replace` draws the contributions, or the fallback if none gave
 * output. `single_winner` draws the first contribution, or the fallback.
 */
export type SlotMode = "append" | "replace" | "single_winner"

export const checkMode: (mode: unknown, name: string) => unknown = oneOf("append", "replace", "single_winner")

export interface SlotRegistryOptions {
  readonly onPluginError?: ((event: PluginErrorEvent) => void) | undefined
  /** How many errors `getPluginErrors` keeps. Defaults to 100. */
  readonly maxPluginErrors?: number | undefined
}

/** The plugins of one host, and what they put into its slots. Make one with `createSlotRegistry`. */
export class SlotRegistry<Node, Slots extends object, Context extends object = object> {
  readonly renderer: CliRenderer
  /** What the host shows to every plugin. */
  readonly context: Readonly<Context>
  readonly #index = new SlotIndex()
  readonly #stops = new Map<RegisteredPlugin, () => void>()
  readonly #errors = new PluginErrors()
  readonly #changes = new ChangeBatcher((tell) => tell())
  #batchDepth = 0

  /** @internal */
  constructor(renderer: CliRenderer, context: Context) {
    this.renderer = renderer
    this.context = context
    renderer.once("destroy", () => this.clear())
  }

  /** @internal */
  configure({ onPluginError, maxPluginErrors = this.#errors.limit }: SlotRegistryOptions): void {
    if (!(maxPluginErrors >= 0)) throw new RangeError(`maxPluginErrors must be 0 or more, but got ${maxPluginErrors}.`)
    this.#errors.limit = maxPluginErrors
    if (onPluginError) this.onPluginError(onPluginError)
  }

  /** Returns the undo. A repeated id throws. A plugin whose `setup` throws is reported and left out. */
  register(plugin: Plugin<Node, Slots, Context>): () => void {
    const member = this.#index.createRecord(this.#admit(plugin))
    this.batch(() => this.#start(member))
    return () => void this.#remove(member)
  }

  /**
   * @internal Puts a plugin in the place of another. If its `setup` throws, the other is set up again, and views see no
   * change. Returns its id if it was taken in.
   */
  replace(id: string | undefined, plugin: unknown): string | undefined {
    const old = id === undefined ? undefined : this.#index.get(id)
    const member = this.#index.createRecord(this.#admit(plugin, id), old?.turn)
    return this.batch(() => {
      this.#remove(old)
      if (this.#start(member)) return member.plugin.id
      if (old) this.#start(old)
      return undefined
    })
  }

  /** Returns whether there was such a plugin. */
  unregister(id: string): boolean {
    return this.#remove(this.#index.get(id))
  }

  /** Returns whether there is such a plugin. */
  updateOrder(id: string, order: number): boolean {
    checkOrder(id, order)
    const member = this.#index.get(id)
    if (member && member.order !== order) this.#change(() => this.#index.setOrder(member, order))
    return member !== undefined
  }

  /** Removes every plugin, the newest first. */
  clear(): void {
    this.batch(() => {
      for (const id of this.#index.ids.reverse()) this.unregister(id)
    })
  }

  /** The functions that fill a slot, in order. */
  resolve<Name extends keyof Slots>(slot: Name): SlotRenderer<Node, Slots[Name], Context>[] {
    return this.resolveEntries(slot).map((entry) => entry.renderer)
  }

  /** The contributions that a slot draws in a mode, in order. The list is the same object until they change. */
  resolveEntries<Name extends keyof Slots>(
    slot: Name,
    mode: SlotMode = "append",
  ): readonly SlotEntry<Node, Slots[Name], Context>[] {
    checkMode(mode, "A slot's mode")
    const entries = mode === "single_winner" ? this.#index.first(String(slot)) : this.#index.all(String(slot))
    return entries as readonly SlotEntry<Node, Slots[Name], Context>[]
  }

  /** Calls back after each change, or once after a {@link batch}. Returns the undo. */
  readonly subscribe = (listener: () => void): (() => void) => this.#changes.subscribe("change", listener)

  batch<Result>(work: () => Result): Result {
    this.#batchDepth++
    try {
      return work()
    } finally {
      if (--this.#batchDepth === 0) this.#changes.flush()
    }
  }

  /** Returns the undo. */
  readonly onPluginError = (listener: (event: PluginErrorEvent) => void): (() => void) => {
    this.#errors.on("error", listener)
    return () => void this.#errors.off("error", listener)
  }

  /** The latest errors, oldest first. The list is the same object until they change. */
  readonly getPluginErrors = (): readonly PluginErrorEvent[] => this.#errors.latest

  clearPluginErrors(): void {
    this.#errors.latest = []
  }

  /** For whatever draws slots: records a plugin's failure and tells the listeners. */
  reportPluginError(report: PluginErrorReport): PluginErrorEvent {
    return this.#errors.report(report)
  }

  #admit(plugin: unknown, successorOf?: string): AnyPlugin {
    checkPlugin(plugin)
    if (plugin.id !== successorOf && this.#index.get(plugin.id)) {
      throw new Error(`A plugin with the id "${plugin.id}" is already registered.`)
    }
    return plugin
  }

  #start(member: RegisteredPlugin): boolean {
    const { renderer, context } = this
    // A plugin that arrives after the end would never be disposed.
    if (renderer.isDestroyed) return false
    const stop = startPlugin(member.plugin, {
      renderer,
      context,
      report: (phase, error) => this.reportPluginError({ pluginId: member.plugin.id, phase, error }),
      evict: () => this.#remove(member),
    })
    if (!stop) return false
    this.#stops.set(member, stop)
    this.#change(() => this.#index.add(member))
    return true
  }

  #remove(member: RegisteredPlugin | undefined): boolean {
    const stop = member && this.#stops.get(member)
    if (!stop) return false
    this.#stops.delete(member)
    this.#change(() => {
      this.#index.delete(member.plugin.id)
      stop()
    })
    return true
  }

  #change(work: () => void): void {
    this.batch(() => {
      this.#changes.raise()
      work()
    })
  }
}

const registries = new WeakMap<CliRenderer, Map<string, unknown>>()

/**
 * The registry that a renderer has under a key. Every call with that key returns the same one, so it must be given the
 * same context. Destroying the renderer disposes every plugin.
 */
export function createSlotRegistry<Node, Slots extends object, Context extends object = object>(
  renderer: CliRenderer,
  key: string,
  context: Context,
  options: SlotRegistryOptions = {},
): SlotRegistry<Node, Slots, Context> {
  const byKey = registries.get(renderer) ?? new Map<string, unknown>()
  const registry = (byKey.get(key) ?? new SlotRegistry(renderer, context)) as SlotRegistry<Node, Slots, Context>
  if (registry.context !== context) {
    throw new Error(
      `This renderer has a slot registry "${key}" with another context. Pass the same object, or use createSlotRegistry with another key.`,
    )
  }
  registry.configure(options)
  registries.set(renderer, byKey.set(key, registry))
  return registry
}

import { ChangeBatcher } from "../base/emitter.js"
import { compareRanks, currentOwner, runAs } from "../base/error-sink.js"
import { toError } from "../base/errors.js"
import type { CliRenderer } from "../renderer/cli-renderer.js"
import { oneOf } from "../scene/tree/props.js"
import { bindContext, trackOwners } from "./owner-tracker.js"
import { checkHostVersion, checkOrder, checkPlugin, type Plugin, type SlotRenderer } from "./plugin.js"
import { type PluginErrorEvent, type PluginErrorReport, PluginErrors } from "./plugin-errors.js"
import { isWarning, type PendingFile, type PluginInfo, PluginOverview } from "./plugin-overview.js"
import { type PluginOrigin, PluginRecord } from "./plugin-record.js"
import { PluginRun } from "./plugin-run.js"
import { createStorage, type PluginStorage } from "./plugin-storage.js"
import { type SlotEntry, SlotIndex } from "./slot-index.js"
import { partsOf } from "./version-range.js"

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
  /** A plugin that fails this often within a minute is disabled. Defaults to 10. */
  readonly maxFailures?: number | undefined
  /** The host's version, which a plugin's `hostVersion` is checked against. */
  readonly version?: string | undefined
  /** The names of the host's slots. With them, a plugin that fills any other is reported. */
  readonly slots?: readonly string[] | undefined
  /** Each plugin's options, by its id. */
  readonly pluginOptions?: Readonly<Record<string, unknown>> | undefined
  /** The ids of plugins that start disabled. */
  readonly disabled?: readonly string[] | undefined
  /** Where each plugin's storage is kept. */
  readonly storageFolder?: string | URL | undefined
}

/** The plugins of one host, and what they put into its slots. Make one with `createSlotRegistry`. */
export class SlotRegistry<Node, Slots extends object, Context extends object = object> {
  readonly renderer: CliRenderer
  /** What the host shows to every plugin. */
  readonly context: Readonly<Context>
  /** A plugin may be a host too. */
  readonly #host = currentOwner()
  readonly #records = new Map<string, PluginRecord>()
  readonly #storages = new Map<string, PluginStorage>()
  readonly #index = new SlotIndex(() => this.#inOrder())
  readonly #errors = new PluginErrors()
  readonly #changes = new ChangeBatcher((tell) => tell())
  readonly #overview: PluginOverview
  /** The ids that were switched off. They stay so in every later version. */
  readonly #switchedOff = new Set<string>()
  #options: SlotRegistryOptions = {}
  #batchDepth = 0
  #turns = 0

  /** @internal */
  constructor(renderer: CliRenderer, context: Context) {
    this.renderer = renderer
    this.context = context
    this.#overview = new PluginOverview(renderer.keymap, this.#errors, () => this.#inOrder())
    runAs(undefined, () => renderer.once("destroy", () => this.clear()))
  }

  /** @internal */
  configure(options: SlotRegistryOptions): void {
    const { onPluginError, maxPluginErrors = this.#errors.limit, maxFailures = 1, version, disabled = [] } = options
    if (!(maxPluginErrors >= 0)) throw new RangeError(`maxPluginErrors must be 0 or more, but got ${maxPluginErrors}.`)
    if (!(maxFailures >= 1)) throw new RangeError(`maxFailures must be 1 or more, but got ${maxFailures}.`)
    if (version !== undefined) partsOf(version)
    this.#options = { ...this.#options, ...options }
    this.#errors.limit = maxPluginErrors
    this.#overview.slots = this.#options.slots
    for (const id of disabled) this.#switchedOff.add(id)
    if (onPluginError) this.onPluginError(onPluginError)
  }

  /** Returns the undo. A repeated id throws. A plugin whose `setup` throws is reported and left out. */
  register<Options = unknown>(
    plugin: Plugin<Node, Slots, Context, Options>,
    { options }: { readonly options?: unknown } = {},
  ): () => void {
    const record = this.#admit(plugin, { turn: this.takeTurn(), options })
    this.batch(() => this.#add(record))
    return () => void this.#remove(record)
  }

  /** @internal A place in the order of registration. */
  takeTurn(): number {
    return ++this.#turns
  }

  /**
   * @internal Puts a plugin in the place of another. If its `setup` throws, the other is set up again, and views see no
   * change. Returns its id if it has taken the place.
   */
  replace(id: string | undefined, plugin: unknown, origin: PluginOrigin): string | undefined {
    const old = id === undefined ? undefined : this.#records.get(id)
    const record = this.#admit(plugin, origin, old)
    return this.batch(() => {
      const wasRunning = old?.run !== undefined
      if (old) this.#stop(old)
      if (old) this.#records.delete(old.id)
      this.#add(record)
      if (old && wasRunning && record.status === "failed") {
        this.#records.delete(record.id)
        this.#add(old)
        return undefined
      }
      if (old) this.#hide(old)
      return record.id
    })
  }

  /** @internal Lists a file that has yet to give a plugin, or no longer does. */
  noteFile(path: string, file: PendingFile | undefined): void {
    this.batch(() => (file ? this.#overview.files.set(path, file) : this.#overview.files.delete(path)))
  }

  /** Returns whether there was such a plugin. */
  unregister(id: string): boolean {
    return this.#remove(this.#records.get(id))
  }

  /** Every plugin in order, and then the files that have yet to give one. The list is the same object until it changes. */
  readonly list = (): readonly PluginInfo[] => this.#overview.list

  /** Calls back when {@link list} has changed. Returns the undo. */
  readonly subscribeToList = (listener: () => void): (() => void) => this.#overview.subscribe("change", listener)

  /** Stops a plugin, and keeps it in the list. It stays off when its file is saved. Returns whether there is such a plugin. */
  disable(id: string): boolean {
    const record = this.#records.get(id)
    if (!record) return false
    this.#switchedOff.add(id)
    this.#halt(record, { by: "user" })
    return true
  }

  /** Sets up a plugin that is disabled or has failed, with fresh state. Returns whether there is such a plugin. */
  enable(id: string): boolean {
    const record = this.#records.get(id)
    this.#switchedOff.delete(id)
    if (record && !record.run) this.batch(() => this.#add(record))
    return record !== undefined
  }

  /** Returns whether there is such a plugin. */
  updateOrder(id: string, order: number): boolean {
    checkOrder(id, order)
    const record = this.#records.get(id)
    if (record && record.order !== order) {
      record.order = order
      this.renderer.keymap.rankAnew()
      this.#slotsChanged()
    }
    return record !== undefined && record.status !== "failed"
  }

  /** Removes every plugin, the newest first. */
  clear(): void {
    this.batch(() => {
      for (const record of [...this.#records.values()].reverse()) this.#remove(record)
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

  /** Calls back after each change to what fills the slots, or once after a {@link batch}. Returns the undo. */
  readonly subscribe = (listener: () => void): (() => void) => this.#changes.subscribe("change", listener)

  batch<Result>(work: () => Result): Result {
    this.#batchDepth++
    try {
      return work()
    } finally {
      if (--this.#batchDepth === 0) {
        this.#overview.invalidate()
        this.#changes.flush()
        this.#overview.update()
      }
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
    this.batch(() => {
      this.#errors.latest = []
    })
  }

  /** For whatever draws slots: records a plugin's failure and tells the listeners. */
  reportPluginError(report: PluginErrorReport): PluginErrorEvent {
    const counts = report.phase !== "setup" && report.phase !== "dispose" && !isWarning(report)
    return this.#report(report, counts ? this.#records.get(report.pluginId)?.run : undefined)
  }

  /** A failure counts against a run, and not against the version that has come after it. */
  #report(report: PluginErrorReport, run?: PluginRun): PluginErrorEvent {
    return this.batch(() => {
      this.#overview.invalidate()
      const event = this.#errors.report(report)
      const record = this.#records.get(report.pluginId)
      const { maxFailures = 10 } = this.#options
      if (run && record?.run === run && record.countFailure(this.renderer.clock.now()) === maxFailures) {
        const reason = `It failed ${maxFailures === 1 ? "once" : `${maxFailures} times within a minute`}: ${event.error.message}`
        // A failure may come in the middle of a frame or a commit, which must not lose its elements.
        runAs(undefined, () =>
          queueMicrotask(() => record.run === run && this.#halt(record, { by: "failures", reason })),
        )
      }
      return event
    })
  }

  #inOrder(): PluginRecord[] {
    return [...this.#records.values()].sort(compareRanks)
  }

  #admit(plugin: unknown, origin: PluginOrigin, predecessor?: PluginRecord): PluginRecord {
    checkPlugin(plugin)
    const holder = this.#records.get(plugin.id)
    if (holder && holder !== predecessor && holder.status !== "failed") {
      throw new Error(`A plugin with the id "${plugin.id}" is already registered.`)
    }
    trackOwners()
    bindContext(this.context, this.#host)
    return new PluginRecord(plugin, origin)
  }

  #add(record: PluginRecord): void {
    // A plugin that arrives after the end would never be disposed.
    if (this.renderer.isDestroyed) return
    this.#records.set(record.id, record)
    record.halt = this.#switchedOff.has(record.id) ? { by: "user" } : undefined
    if (record.halt) return
    try {
      checkHostVersion(record.plugin, this.#options.version)
      record.run = this.#createRun(record)
      record.run.start()
    } catch (error) {
      this.#failSetup(record, error)
    }
    this.#show(record)
  }

  #createRun(record: PluginRecord): PluginRun {
    const { id, origin } = record
    const { pluginOptions = {}, storageFolder = origin.storageFolder } = this.#options
    const storage = this.#storages.get(id) ?? createStorage(id, storageFolder)
    this.#storages.set(id, storage)
    const run: PluginRun = new PluginRun(record.plugin, {
      renderer: this.renderer,
      context: this.context,
      rank: record,
      options: origin.options ?? (Object.hasOwn(pluginOptions, id) ? pluginOptions[id] : undefined),
      storage,
      files: origin.files ?? [],
      report: (phase, error) => void this.#report({ pluginId: id, phase, error }, run),
      progressed: () => this.batch(() => this.#show(record)),
      failed: (error) => this.#failSetup(record, error),
    })
    return run
  }

  #failSetup(record: PluginRecord, error: unknown): void {
    this.batch(() => {
      this.#halt(record, { by: "setup", reason: toError(error).message })
      this.#report({ pluginId: record.id, phase: "setup", error })
    })
  }

  #show(record: PluginRecord): void {
    const isNew = record.show((slot, source, phase, error) =>
      this.#report({ pluginId: record.id, slot, phase, source, error }, record.run),
    )
    if (isNew) this.#slotsChanged()
  }

  #halt(record: PluginRecord, halt: PluginRecord["halt"]): void {
    this.batch(() => {
      record.halt = halt
      this.#hide(record)
      this.#stop(record)
    })
  }

  #remove(record: PluginRecord | undefined): boolean {
    if (!record || this.#records.get(record.id) !== record) return false
    const hadFailed = record.status === "failed"
    this.#records.delete(record.id)
    this.#halt(record, undefined)
    return !hadFailed
  }

  #stop(record: PluginRecord): void {
    const { run } = record
    record.run = undefined
    run?.stop()
    this.#removeAbandoned()
  }

  #hide(record: PluginRecord): void {
    if (!record.hide()) return
    this.#slotsChanged()
    this.#removeAbandoned()
  }

  #removeAbandoned(): void {
    for (const holder of [this.renderer, this.#changes, this.#errors, this.#overview]) holder.removeAbandoned()
  }

  #slotsChanged(): void {
    this.#index.invalidate()
    this.batch(this.#changes.raise)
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

import { Emitter } from "../base/emitter.js"
import { runAs } from "../base/error-sink.js"
import { suggest } from "../base/suggest.js"
import type { Keymap } from "../keymap/keymap.js"
import type { OwnedKeys, PluginKey } from "../keymap/owned-keys.js"
import type { PluginErrorEvent, PluginErrors } from "./plugin-errors.js"
import type { PluginRecord, PluginStatus } from "./plugin-record.js"

/** A plugin as `registry.list()` describes it. */
export interface PluginInfo {
  /** For a file that has not loaded, the name of the file. */
  readonly id: string
  readonly status: PluginStatus
  /** Why it has failed, or was disabled without being asked. */
  readonly reason: string | undefined
  /** The file that it was loaded from. */
  readonly file: string | undefined
  /** The slots that it has contributions for. */
  readonly slots: readonly string[]
  /** The keys that it binds now, besides those that belong to one of its elements. */
  readonly keys: readonly PluginKey[]
  /** What is amiss now without being a failure: a key or a name that clashes, or a slot that nobody offers. */
  readonly warnings: readonly string[]
  /** Its part of `getPluginErrors()`, without the warnings. */
  readonly errors: readonly PluginErrorEvent[]
}

/** A file that has yet to give a plugin. */
export type PendingFile = Pick<PluginInfo, "id" | "status" | "reason" | "file">

interface Warning {
  readonly pluginId: string
  readonly phase: "keymap" | "slot"
  readonly slot?: string
  readonly message: string
}

export const isWarning = ({ phase }: Pick<PluginErrorEvent, "phase">): boolean => phase === "keymap" || phase === "slot"

/** Describes a registry's plugins, and reports each clash and each unknown slot when it appears. */
export class PluginOverview extends Emitter<{ change: [] }> {
  /** The host's slots, if it has declared them. */
  slots: readonly string[] | undefined
  /** By their paths. */
  readonly files: Map<string, PendingFile> = new Map()
  readonly #keymap: Keymap
  readonly #errors: PluginErrors
  readonly #records: () => readonly PluginRecord[]
  #told = new Set<string>()
  #list: readonly PluginInfo[] = []
  /** What the list was made from. */
  #listed: { readonly states: string; readonly errors: unknown } | undefined
  #isStale = false
  #announced = this.#list
  #unfollow: (() => void) | undefined

  constructor(keymap: Keymap, errors: PluginErrors, records: () => readonly PluginRecord[]) {
    super()
    this.#keymap = keymap
    this.#errors = errors
    this.#records = records
  }

  /** The same object until something in it changes. It is made when it is asked for. */
  get list(): readonly PluginInfo[] {
    if (this.#isStale) this.#describe()
    return this.#list
  }

  invalidate(): void {
    this.#isStale = true
  }

  /** Tells the listeners of a change, and reports the warnings that are new. */
  readonly update = (): void => {
    this.invalidate()
    const records = this.#records()
    this.#followKeymap(records.length > 0)
    const { warnings } = this.#inspect(records)
    const told = this.#told
    this.#told = new Set(warnings.map(({ message }) => message))
    for (const { message, ...warning } of warnings) {
      if (!told.has(message)) this.#errors.report({ ...warning, error: new Error(message) })
    }
    if (this.listenerCount("change") === 0 || this.list === this.#announced) return
    this.#announced = this.list
    this.emit("change")
  }

  #inspect(records: readonly PluginRecord[]): Pick<OwnedKeys, "keys"> & { readonly warnings: readonly Warning[] } {
    const { keys, clashes } = this.#keymap.describeOwned(new Set(records))
    const ofKeys = clashes.map(({ id, message }): Warning => ({ pluginId: id, phase: "keymap", message }))
    return { keys, warnings: [...ofKeys, ...this.#findUnknownSlots(records)] }
  }

  #describe(): void {
    const records = this.#records()
    const { keys, warnings } = this.#inspect(records)
    const states = [
      ...records.map(({ id, status, halt, origin, plugin }) => ({
        ...{ id, status, reason: halt?.reason, file: origin.files?.[0] },
        slots: Object.keys(plugin.slots ?? {}),
        keys: keys.get(id) ?? [],
        warnings: warnings.filter(({ pluginId }) => pluginId === id).map(({ message }) => message),
      })),
      ...Array.from(this.files.values(), (file) => ({ ...file, slots: [], keys: [], warnings: [] })),
    ]
    const listed = { states: JSON.stringify(states), errors: this.#errors.latest }
    this.#isStale = false
    if (listed.states === this.#listed?.states && listed.errors === this.#listed.errors) return
    this.#listed = listed
    const failures = listed.errors.filter((event) => !isWarning(event))
    this.#list = states.map((state) => ({ ...state, errors: failures.filter(({ pluginId }) => pluginId === state.id) }))
  }

  #followKeymap(isWanted: boolean): void {
    if (isWanted) this.#unfollow ??= runAs(undefined, () => this.#keymap.subscribe(this.update))
    else this.#unfollow = void this.#unfollow?.()
  }

  #findUnknownSlots(records: readonly PluginRecord[]): Warning[] {
    // A file that is still loading may offer more.
    if (!this.slots || [...this.files.values()].some(({ status }) => status === "loading")) return []
    const known = new Set([...this.slots, ...records.flatMap(({ plugin }) => plugin.offers ?? [])])
    return records.flatMap(({ id, plugin }) =>
      Object.keys(plugin.slots ?? {})
        .filter((slot) => !known.has(slot))
        .map((slot): Warning => {
          const advice = suggest(slot, known) || ` The slots are: ${[...known].join(", ") || "none"}.`
          return {
            pluginId: id,
            phase: "slot",
            slot,
            message: `Plugin "${id}" fills "${slot}", which is no slot.${advice}`,
          }
        }),
    )
  }
}

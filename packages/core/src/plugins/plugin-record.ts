import type { ErrorOwner, Rank } from "../base/error-sink.js"
import type { AnyPlugin } from "./plugin.js"
import type { PluginRun } from "./plugin-run.js"
import type { SlotEntry } from "./slot-index.js"

/**
 * `loading`: its file or its `setup` is still at work. `disabled`: it was switched off, or kept failing.
 * `failed`: it did not load, was refused, or its `setup` threw.
 */
export type PluginStatus = "loading" | "active" | "disabled" | "failed"

/** Where a plugin came from, and what it is given. */
export interface PluginOrigin {
  readonly turn: number
  /** The name of its file, its folder or its package. */
  readonly name?: string | undefined
  /** The files that are its alone, the entry first. */
  readonly files?: readonly string[] | undefined
  readonly options?: unknown
  /** Counts if the registry has none. */
  readonly storageFolder?: string | undefined
}

export type AnyEntry = SlotEntry<unknown, never, object>

const NO_ENTRIES: ReadonlyMap<string, AnyEntry> = new Map()
const FAILURE_WINDOW_MS = 60_000
let entryCount = 0

/** What a registry knows of one version of a plugin, whether it runs or not. */
export class PluginRecord implements Rank {
  readonly plugin: AnyPlugin
  readonly origin: PluginOrigin
  readonly turn: number
  readonly name: string
  order: number
  run: PluginRun | undefined
  /** Why it does not run. */
  halt: { readonly by: "user" | "failures" | "setup"; readonly reason?: string } | undefined
  #entries = NO_ENTRIES
  /** Its contributions outlive a run if a new version fails to start, and this one is set up again. */
  #shown: AbortController | undefined
  #failureTimes: number[] = []

  constructor(plugin: AnyPlugin, origin: PluginOrigin) {
    this.plugin = plugin
    this.origin = origin
    this.turn = origin.turn
    this.name = origin.name ?? ""
    this.order = plugin.order ?? 0
  }

  get id(): string {
    return this.plugin.id
  }

  get status(): PluginStatus {
    if (this.run) return this.run.isStarting ? "loading" : "active"
    return this.halt?.by === "setup" ? "failed" : "disabled"
  }

  /** What it puts into each slot now. */
  get entries(): ReadonlyMap<string, AnyEntry> {
    return this.#entries
  }

  /** Fills its slots, once its run has come far enough. Returns whether that is a change. */
  show(report: (slot: string, source: string, ...failure: Parameters<ErrorOwner["report"]>) => void): boolean {
    const handle = this.run?.handle
    if (this.#shown || !handle) return false
    this.#shown = new AbortController()
    const { signal } = this.#shown
    const { id, slots = {} } = this.plugin
    const entries = new Map<string, AnyEntry>()
    for (const [slot, render] of Object.entries(slots)) {
      if (!render) continue
      entries.set(slot, {
        id,
        key: ++entryCount,
        renderer: (context, props) =>
          render.call(slots, context, props, (signal.aborted ? undefined : this.run?.handle) ?? handle),
        ownerIn: (source) => ({ id, rank: this, signal, report: (phase, error) => report(slot, source, phase, error) }),
      })
    }
    this.#entries = entries
    return true
  }

  /** Empties its slots. Returns whether that is a change. */
  hide(): boolean {
    if (!this.#shown) return false
    this.#shown.abort()
    this.#shown = undefined
    this.#entries = NO_ENTRIES
    this.#failureTimes = []
    return true
  }

  /** Returns how often it has failed within the last minute. */
  countFailure(now: number): number {
    this.#failureTimes = [...this.#failureTimes.filter((time) => now - time < FAILURE_WINDOW_MS), now]
    return this.#failureTimes.length
  }
}

import { Emitter } from "../base/emitter.js"
import { toError } from "../base/errors.js"
import { noteReported } from "./owner-tracker.js"

/** `keymap` and `slot` are warnings: a key or a name that clashes, and a slot that nobody offers. */
export type PluginErrorPhase =
  "setup" | "render" | "command" | "event" | "async" | "dispose" | "error_placeholder" | "keymap" | "slot"

export interface PluginErrorEvent {
  /** For a file that did not load and never had, the name of the file. */
  readonly pluginId: string
  readonly slot: string | undefined
  readonly phase: PluginErrorPhase
  /** Who caught it: `registry`, `loader`, `core`, `react` or `solid`. */
  readonly source: string
  readonly error: Error
  /** Milliseconds since 1970. */
  readonly timestamp: number
}

export interface PluginErrorReport {
  readonly pluginId: string
  readonly slot?: string | undefined
  readonly phase: PluginErrorPhase
  readonly source?: string | undefined
  /** Whatever was thrown. */
  readonly error: unknown
}

const MAX_DEPTH = 2

/** The latest errors of a registry's plugins. */
export class PluginErrors extends Emitter<{ error: [event: PluginErrorEvent] }> {
  /** Replaced by each change, so that it can be held and compared. */
  latest: readonly PluginErrorEvent[] = []
  limit = 100
  #depth = 0

  report({ pluginId, slot, phase, source = "registry", error }: PluginErrorReport): PluginErrorEvent {
    const event = { pluginId, slot, phase, source, error: toError(error), timestamp: Date.now() }
    noteReported(event.error)
    const all = [...this.latest, event]
    this.latest = all.slice(Math.max(0, all.length - this.limit))
    // A listener that is a plugin's may fail too, and must not be told so without end.
    if (this.#depth >= MAX_DEPTH) return event
    this.#depth++
    try {
      this.emit("error", event)
    } finally {
      this.#depth--
    }
    return event
  }
}

import { Emitter } from "../base/emitter.js"
import { toError } from "../base/errors.js"

export type PluginErrorPhase = "setup" | "render" | "command" | "event" | "dispose" | "error_placeholder"

export interface PluginErrorEvent {
  /** For a file that did not load and never had, the name of the file. */
  readonly pluginId: string
  readonly slot: string | undefined
  readonly phase: PluginErrorPhase
  /** Who caught it: `registry`, `loader`, `core` or `react`. */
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

/** The latest errors of a registry's plugins. */
export class PluginErrors extends Emitter<{ error: [event: PluginErrorEvent] }> {
  /** Replaced by each change, so that it can be held and compared. */
  latest: readonly PluginErrorEvent[] = []
  limit = 100

  report({ pluginId, slot, phase, source = "registry", error }: PluginErrorReport): PluginErrorEvent {
    const event = { pluginId, slot, phase, source, error: toError(error), timestamp: Date.now() }
    const all = [...this.latest, event]
    this.latest = all.slice(Math.max(0, all.length - this.limit))
    this.emit("error", event)
    return event
  }
}

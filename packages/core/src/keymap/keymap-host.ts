import type { Clock } from "../clock.js"
import type { CommandTable } from "../scene/command-table.js"
import type { Scene } from "../scene/scene.js"
import type { Layer } from "./layer.js"

/** What a keymap needs from its renderer. */
export interface KeymapHost {
  readonly scene: Scene
  readonly clock: Clock
  /** The tables of the built-in widgets, whose commands can be named while no such widget exists. */
  readonly widgetTables: readonly CommandTable<never>[]
  /** The layer that ranks below all others, and that no modal scope mutes. */
  createLastResort(): Layer
  /** Runs work as if an input event had caused it: state is flushed after it, and an error ends the app. */
  run(work: () => void): void
}

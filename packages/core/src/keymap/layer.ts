import type { Clock } from "../base/clock.js"
import type { KeyEvent } from "../input/key-event.js"
import type { Scene } from "../scene/scene.js"
import type { CommandHelp, CommandTable } from "../scene/tree/command-table.js"
import type { Renderable } from "../scene/tree/renderable.js"

/** A condition that tells when it changes, so that help can follow it. */
export interface ReactiveMatcher {
  get(): boolean
  /** Returns the undo. */
  subscribe(onChange: () => void): () => void
}

export interface CommandContext {
  /** The key that ran the command, if one did. */
  readonly event: KeyEvent | undefined
  /** What has been typed so far, for a command that is bound to `<text>`. */
  readonly text?: string | undefined
  /** The element that the command's layer targets. */
  readonly target: Renderable | null
}

export interface Command extends CommandHelp {
  /** What bindings and users' overrides call it, such as `file.save`. */
  readonly name: string
  /** Returning false passes the key on. */
  run(context: CommandContext): unknown
}

export interface Binding {
  /** A key or a sequence: `ctrl+s`, `g g`, `<leader> f`. */
  readonly key: string
  /** The name of a command of this layer, of another one or of a widget. */
  readonly cmd: string
  readonly metadata?: CommandHelp["metadata"]
}

/** Commands and bindings that come and go together. */
export interface Layer {
  /** Higher wins, then the layer nearer to the focus, then the newer one. Defaults to 0, as widgets have. */
  readonly priority?: number | undefined
  readonly enabled?: boolean | (() => boolean) | ReactiveMatcher | undefined
  /** Without one the layer is global. A function is asked until it gives an element, and again once that is destroyed. */
  readonly target?: Renderable | (() => Renderable | null | undefined) | undefined
  /** Whether the focus must be on the target, or may be anywhere in it. Defaults to `focus-within`. */
  readonly targetMode?: "focus" | "focus-within" | undefined
  readonly commands?: readonly Command[] | undefined
  readonly bindings?: readonly Binding[] | undefined
  /** Added to that of its commands. */
  readonly metadata?: CommandHelp["metadata"]
}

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

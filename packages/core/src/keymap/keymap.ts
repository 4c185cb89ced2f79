import { ChangeBatcher } from "../base/emitter.js"
import { currentOwner, type ErrorOwner, type Rank, runCallback } from "../base/error-sink.js"
import { KeyEvent, type PasteEvent } from "../input/key-event.js"
import { ActiveLayers, runCommand } from "./active-layers.js"
import { CommandNames } from "./command-names.js"
import { findConflicts } from "./conflicts.js"
import { Dispatcher } from "./dispatcher.js"
import type { KeymapHost, Layer } from "./layer.js"
import { LayerStore } from "./layer-store.js"
import { checkOverride, type KeyOverrides, type OverrideProblem } from "./overrides.js"
import { describeOwned, type OwnedKeys } from "./owned-keys.js"
import { formatChord, parseKey } from "./parse-key.js"
import { type ActiveKey, type CommandInfo, listActiveKeys, listCommands } from "./queries.js"

export interface KeymapOptions {
  /** The key that `<leader>` stands for. Defaults to `space`. */
  readonly leader?: string | undefined
  /** How long a sequence waits for its next key. Defaults to 1000; `Infinity` waits for good. */
  readonly timeoutMs?: number | undefined
}

const NO_KEYS: readonly string[] = []
/** A suggestion takes a search, and a file may hold any number of wrong names. */
const MAX_SUGGESTIONS = 100
/** Timers count in 32 bits. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1

/** Decides what each key does. A renderer has one, which `createKeymap` returns. */
export class Keymap {
  readonly #host: KeymapHost
  readonly #store: LayerStore
  readonly #names: CommandNames
  readonly #changes: ChangeBatcher
  readonly #dispatcher: Dispatcher
  /** The undo of each layer that a plugin has registered. */
  readonly #owned = new Map<() => void, ErrorOwner>()
  /** A target that came late matters only once the focus has entered it, so most keys need not look for any. */
  #mayHaveLateTargets = false

  /** @internal */
  constructor(host: KeymapHost) {
    this.#host = host
    this.#store = new LayerStore(host.createLastResort)
    this.#names = new CommandNames(host)
    this.#changes = new ChangeBatcher(host.run)
    this.#dispatcher = new Dispatcher(host, () => this.#layersOfKey(), this.#changes.raise)
    const moved = (): void => {
      this.#mayHaveLateTargets = true
      this.#dispatcher.cancel()
      this.#changes.raise()
    }
    host.scene.focus.on("change", moved).on("scope", moved)
  }

  /** Grows whenever a query may have a new answer. */
  get revision(): number {
    return this.#changes.revision
  }

  /** @internal */
  get hasLayers(): boolean {
    return !this.#store.isEmpty
  }

  /** Changes the options that are given, and keeps the others. */
  configure({ leader, timeoutMs }: KeymapOptions): void {
    if (timeoutMs !== undefined && !(timeoutMs > 0))
      throw new RangeError(`timeoutMs must be a number above 0, but got ${timeoutMs}.`)
    const { settings } = this.#store
    const chord = leader === undefined ? settings.leader : formatChord(parseKey(leader))
    if (timeoutMs) this.#dispatcher.timeoutMs = timeoutMs > MAX_TIMEOUT_MS ? Number.POSITIVE_INFINITY : timeoutMs
    if (chord === settings.leader) return
    this.#store.settings = { ...settings, leader: chord }
    this.#changes.raise()
  }

  /** Returns the undo. A misspelt key or an unknown command throws, and nothing is registered. */
  registerLayer(layer: Layer): () => void {
    const owner = currentOwner()
    if (owner?.signal.aborted) return () => {}
    const compiled = this.#store.compile(layer, owner)
    const { raise } = this.#changes
    this.#names.add(compiled.commands.keys())
    this.#names.check(compiled.borrowed)
    let unsubscribe = typeof layer.enabled === "object" ? layer.enabled?.subscribe(raise) : undefined
    this.#store.add(compiled)
    this.#mayHaveLateTargets = true
    raise()
    const undo = (): void => {
      if (unsubscribe) runCallback(owner, "dispose", unsubscribe)
      unsubscribe = undefined
      this.#owned.delete(undo)
      this.#store.delete(compiled)
      raise()
    }
    if (owner) this.#owned.set(undo, owner)
    return undo
  }

  /** Makes known the names of commands that come later, so that bindings and overrides can name them already. */
  declareCommands(names: Iterable<string>): void {
    this.#names.add(names)
  }

  /** Runs a command as its key would. Returns false if it is out of reach or passes. An unknown name throws. */
  dispatchCommand(name: string): boolean {
    const active = this.#activeLayers()
    let match = active.findCommand(name)
    if (!match) this.#names.check([name])
    while (match && !runCommand(match, undefined)) match = active.findCommand(name, match)
    return match !== undefined
  }

  /** Does what a key such as `ctrl+s` is bound to, or takes it as the next of a sequence. It types nothing. */
  dispatchKey(key: string): boolean {
    return this.handleKey(new KeyEvent(parseKey(key)))
  }

  /** The commands within reach of the focus, in the order in which they win. */
  getCommands(): CommandInfo[] {
    return listCommands(this.#activeLayers())
  }

  /** The keys that do something if pressed next. While a sequence is pending, those that go on with it. */
  getActiveKeys(): ActiveKey[] {
    return listActiveKeys(this.#dispatcher.pending ?? { active: this.#activeLayers(), chords: NO_KEYS })
  }

  /** The keys of the sequence that waits for more, if one does. */
  getPendingSequence(): readonly string[] {
    return this.#dispatcher.pending?.chords ?? NO_KEYS
  }

  /** Lets the pending sequence wait while the user reads about it, unless its keys so far run a command or type. */
  holdPendingSequence(): void {
    this.#dispatcher.hold()
  }

  /**
   * Puts a user's keys in the place of earlier overrides. They also apply to commands that come later.
   * A misspelt key throws, and nothing changes. Returns what {@link getOverrideProblems} does.
   */
  applyOverrides(overrides: KeyOverrides): OverrideProblem[] {
    const checked = new Map(Object.entries(overrides).map(([name, keys]) => [name, checkOverride(name, keys)]))
    this.#store.settings = { ...this.#store.settings, overrides: checked }
    this.#dispatcher.cancel()
    this.#changes.raise()
    return this.getOverrideProblems()
  }

  /** The overrides that conflict, or that name a command which has never been seen. Both change as layers come. */
  getOverrideProblems(): OverrideProblem[] {
    const names = [...this.#store.settings.overrides.keys()]
    if (names.length === 0) return []
    this.#store.findLateTargets()
    const unknown = this.#names.findUnknown(names).map((command, index): OverrideProblem => {
      const message = this.#names.explain(command, index < MAX_SUGGESTIONS)
      return { kind: "unknown-command", command, message }
    })
    return [...unknown, ...findConflicts(this.#store, this.#host)]
  }

  /** Calls back once after each batch of changes to the layers, the focus or the pending sequence. Returns the undo. */
  subscribe(listener: () => void): () => void {
    return this.#changes.subscribe("change", listener)
  }

  /** @internal Removes the layers and subscribers of plugins that have left. */
  removeAbandoned(): void {
    for (const [undo, { signal }] of this.#owned) if (signal.aborted) undo()
    this.#changes.removeAbandoned()
  }

  /** @internal A plugin's order has changed. */
  rankAnew(): void {
    this.#store.settings = { ...this.#store.settings }
    this.#changes.raise()
  }

  /** @internal */
  describeOwned(plugins: ReadonlySet<Rank>): OwnedKeys {
    return describeOwned(this.#store, plugins)
  }

  /** @internal Returns whether the key was taken. */
  handleKey(key: KeyEvent): boolean {
    return this.#dispatcher.handle(key)
  }

  /** @internal Runs what the layers that modal scopes have muted bind to a key. Returns whether one took it. */
  runBehindScopes(chord: string): boolean {
    const { outside } = this.#host.scene.focus
    if (!outside) return false
    const active = new ActiveLayers(this.#store, { current: outside, scope: undefined, allows: () => true })
    const event = new KeyEvent(parseKey(chord))
    let binding = active.findBinding("complete", chord, false)
    for (
      ;
      binding && binding.place.set !== this.#store.lastResort;
      binding = active.findBinding("complete", chord, false, binding)
    ) {
      const command = active.commandOf(binding)!
      if (command.place.set !== this.#store.lastResort && runCommand(command, event)) return true
    }
    return false
  }

  /** @internal */
  handlePaste(paste: PasteEvent): boolean {
    this.#dispatcher.finish()
    return this.#host.scene.focus.current?.takeText(paste) === true
  }

  /** @internal Tells the subscribers now, so that what they show is in the frame that follows the input. */
  flush(): void {
    this.#changes.flush()
  }

  /** @internal */
  dispose(): void {
    this.#dispatcher.cancel()
  }

  #activeLayers(): ActiveLayers {
    this.#store.findLateTargets()
    return new ActiveLayers(this.#store, this.#host.scene.focus)
  }

  #layersOfKey(): ActiveLayers {
    if (this.#mayHaveLateTargets) this.#store.findLateTargets()
    this.#mayHaveLateTargets = false
    return new ActiveLayers(this.#store, this.#host.scene.focus)
  }
}

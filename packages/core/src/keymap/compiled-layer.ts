import { type ErrorOwner, type Rank, runAs, runCallback } from "../base/error-sink.js"
import type { CommandTable } from "../scene/tree/command-table.js"
import { oneOf } from "../scene/tree/props.js"
import type { Binding, Command, Layer } from "./layer.js"
import { parseSequence } from "./parse-key.js"

/** What decides the keys of a layer, besides the layer itself. */
export interface KeySettings {
  readonly leader: string
  /** The user's keys, by the name of the command. */
  readonly overrides: ReadonlyMap<string, readonly string[]>
}

/** Something that a layer holds. Of two in one layer, the one with the lower position wins. */
export interface LayerItem {
  readonly layer: CompiledLayer
  readonly position: number
}

export interface CompiledCommand extends LayerItem {
  readonly command: Command
}

export interface CompiledBinding extends LayerItem {
  readonly cmd: string
  readonly chords: readonly string[]
  /** The chords, joined by spaces. */
  readonly sequence: string
  /** A user's key for a command that its layer leaves unbound. It counts only while no other layer binds that. */
  readonly standsIn: boolean
  readonly metadata: Binding["metadata"]
}

/** A checked layer, with its keys parsed and the user's overrides put in. */
export class CompiledLayer {
  readonly source: Layer
  readonly priority: number
  /** Higher is newer. A table, which is never registered, has 0. */
  readonly order: number
  /** The plugin that has registered it. */
  readonly owner: ErrorOwner | undefined
  /** The owner's, as it was when the layer was last bound: sorted lists hold the layer by it. */
  rank: Rank | undefined
  readonly commands = new Map<string, CompiledCommand>()
  /** The commands of other layers that it has keys for. */
  readonly borrowed: readonly string[]
  bindings: readonly CompiledBinding[] = []

  constructor(source: Layer, order: number, settings: KeySettings, owner?: ErrorOwner) {
    checkLayer(source)
    for (const command of source.commands ?? []) checkCommand(command)
    this.source = owner ? guardLayer(source, owner) : source
    this.owner = owner
    this.priority = source.priority ?? 0
    this.order = order
    for (const [position, command] of (this.source.commands ?? []).entries()) {
      if (this.commands.has(command.name)) throw new TypeError(`A layer has two commands named "${command.name}".`)
      this.commands.set(command.name, { layer: this, position, command })
    }
    this.borrowed = (source.bindings ?? []).map(({ cmd }) => cmd).filter((name) => !this.commands.has(name))
    this.bind(settings)
  }

  get isEnabled(): boolean {
    const { enabled = true } = this.source
    return typeof enabled === "function" ? enabled() : typeof enabled === "object" ? enabled?.get() : enabled
  }

  /** Works its bindings out anew. The user's come first, so they win over the defaults of other commands. */
  bind({ leader, overrides }: KeySettings): void {
    const rank = this.owner?.rank
    this.rank = rank && { order: rank.order, turn: rank.turn, name: rank.name }
    const compile = ({ key, cmd, metadata }: Binding, standsIn = false): Omit<CompiledBinding, "position"> => {
      const chords = parseSequence(key, leader)
      return { layer: this, cmd, chords, sequence: chords.join(" "), standsIn, metadata }
    }
    const defaults = (this.source.bindings ?? []).map((binding) => compile(binding))
    const byCommand = new Map(defaults.map((binding) => [binding.cmd, binding]))
    const users = [...new Set([...this.commands.keys(), ...byCommand.keys()])].flatMap((cmd) => {
      const replaced = byCommand.get(cmd)
      return (overrides.get(cmd) ?? []).map((key) => compile({ key, cmd, metadata: replaced?.metadata }, !replaced))
    })
    // Two spellings of one key must not run a command twice.
    const all = [...users, ...defaults.filter(({ cmd }) => !overrides.has(cmd))]
    const distinct = new Map(all.map((binding) => [`${binding.sequence}\n${binding.cmd}`, binding]))
    this.bindings = [...distinct.values()].map((binding, position) => ({ ...binding, position }))
  }
}

/** A table as a layer. Its commands act on `subject`, or else on the element at which the layer is found. */
export function layerOfTable<Subject>(table: CommandTable<Subject>, subject?: Subject): Layer {
  const entries = Object.entries(table)
  return {
    commands: entries.map(([name, command]) => ({
      ...command,
      name,
      hint: command.hint ?? false,
      run: (context) => command.run(subject ?? (context.target as Subject), context),
    })),
    bindings: entries.flatMap(([cmd, { keys }]) => keys.map((key) => ({ key, cmd }))),
  }
}

function checkLayer({ priority = 0, target, targetMode, bindings = [] }: Layer): void {
  if (typeof priority !== "number" || Number.isNaN(priority))
    throw new TypeError(`A layer's priority must be a number, but got ${priority}.`)
  if (target === null) throw new TypeError("A layer's target is null. Pass a function if the element comes later.")
  if (targetMode !== undefined) oneOf("focus", "focus-within")(targetMode, "targetMode")
  if (targetMode && !target) throw new TypeError(`A layer with the targetMode "${targetMode}" needs a target.`)
  const unnamed = bindings.find(({ cmd }) => typeof cmd !== "string")
  if (unnamed) throw new TypeError(`The binding for "${unnamed.key}" needs the name of a command as its cmd.`)
}

function checkCommand({ name, run }: Command): void {
  if (typeof name !== "string" || name === "") throw new TypeError('A command needs a name, such as "file.save".')
  if (typeof run !== "function") throw new TypeError(`The command "${name}" needs a run function.`)
}

/** A layer whose commands and condition fail to their owner, and not to the app. */
export function guardLayer(layer: Layer, owner: ErrorOwner): Layer {
  const { enabled, target, commands } = layer
  let isBroken = false
  // Help asks whenever it is drawn, so a condition that has thrown is not asked again.
  const guard =
    <Answer>(ask: () => Answer, fallback: Answer) =>
    (): Answer => {
      try {
        return isBroken ? fallback : runAs(owner, ask)
      } catch (error) {
        isBroken = true
        queueMicrotask(() => owner.report("command", error))
        return fallback
      }
    }
  return {
    ...layer,
    target: typeof target === "function" ? guard(target, undefined) : target,
    enabled:
      typeof enabled === "function"
        ? guard(enabled, false)
        : typeof enabled === "object"
          ? { get: guard(() => enabled.get(), false), subscribe: (onChange) => enabled.subscribe(onChange) }
          : enabled,
    commands: commands?.map((command) => ({
      ...command,
      run: (context) => runCallback(owner, "command", () => command.run(context)),
    })),
  }
}

import type { CommandHelp } from "../scene/tree/command-table.js"
import { type ActiveLayers, type BindingMatch, type CommandMatch, compareMatches } from "./active-layers.js"
import { type Sequence, waitsFor } from "./dispatcher.js"

type Metadata = NonNullable<CommandHelp["metadata"]>

/** A command that can be run from where the focus is. */
export interface CommandInfo {
  readonly name: string
  readonly title: string
  /** Its label on the help line, if it belongs there. */
  readonly hint: string | undefined
  /** The keys that reach it now, the user's overrides included. */
  readonly keys: readonly string[]
  /** Whether it comes from a layer of the app, and not from a widget or the keys of last resort. */
  readonly isRegistered: boolean
  /** Whether it belongs to no element, and so works wherever the focus is. */
  readonly isGlobal: boolean
  readonly metadata: Metadata
}

/** A key that does something if it is pressed next. */
export interface ActiveKey {
  readonly key: string
  /** The command that it runs, unless it only leads on to more keys. */
  readonly command: string | undefined
  readonly title: string | undefined
  /** Whether longer sequences go on from it. */
  readonly continues: boolean
  readonly metadata: Metadata
}

/** A chord that types: a character or a space, with no modifier but Shift. */
const PRINTABLE = /^(?:shift\+)?(?:space|.)$/u

function describe({ item: { command, layer }, place }: CommandMatch, keys: readonly string[]): CommandInfo {
  const { name, title = name, hint = command.title !== undefined } = command
  const metadata = { ...layer.source.metadata, ...command.metadata }
  const origin = { isRegistered: layer.order > 0, isGlobal: place.element === null }
  return { name, title, hint: hint === true ? title : hint || undefined, keys, metadata, ...origin }
}

/** Whether pressing a binding's keys gets to it, or something takes one of them first. */
function isReachable(reach: ActiveLayers, match: BindingMatch): boolean {
  const { chords } = match.item
  const typed = reach.editor !== undefined && PRINTABLE.test(chords[0]!)
  if (typed && match.place.element !== reach.editor) return false
  return chords.every((_, index) => {
    const sequence = chords.slice(0, index + 1).join(" ")
    let taker = reach.findBinding("complete", sequence, typed)
    const isLast = index === chords.length - 1
    const letsPass = (other: BindingMatch): boolean =>
      !(isLast && compareMatches(other, match) === 0) && reach.commandOf(other)?.item.command.fallsThrough === true
    while (taker && letsPass(taker)) taker = reach.findBinding("complete", sequence, typed, taker)
    if (!taker) return true
    if (isLast) return taker.item.cmd === match.item.cmd
    const longer = reach.findBinding("begun", sequence, typed)
    return longer !== undefined && waitsFor(taker, longer)
  })
}

function reachableBindings(reach: ActiveLayers, start: readonly string[]): BindingMatch[] {
  const goesOn = (chords: readonly string[]): boolean =>
    chords.length > start.length && start.every((chord, index) => chords[index] === chord)
  return reach
    .list((layer) => layer.bindings.filter(({ chords }) => goesOn(chords)))
    .filter((match) => reach.commandOf(match) && isReachable(reach, match))
}

export function listCommands(reach: ActiveLayers): CommandInfo[] {
  const keys = new Map<string, Set<string>>()
  for (const { item } of reachableBindings(reach, []))
    keys.set(item.cmd, (keys.get(item.cmd) ?? new Set<string>()).add(item.sequence))
  const commands = new Map<string, CommandInfo>()
  for (const match of reach.list((layer) => layer.commands.values())) {
    const { name } = match.item.command
    if (!commands.has(name)) commands.set(name, describe(match, [...(keys.get(name) ?? [])]))
  }
  return [...commands.values()]
}

export function listActiveKeys({ reach, chords: start }: Pick<Sequence, "reach" | "chords">): ActiveKey[] {
  const keys = new Map<string, ActiveKey>()
  for (const match of reachableBindings(reach, start)) {
    const { chords, metadata } = match.item
    const key = chords[start.length]!
    const known = keys.get(key) ?? { key, command: undefined, title: undefined, continues: false, metadata: {} }
    if (chords.length > start.length + 1) keys.set(key, { ...known, continues: true })
    else if (known.command === undefined) {
      const { name, title, metadata: inherited } = describe(reach.commandOf(match)!, [])
      keys.set(key, { ...known, command: name, title, metadata: { ...inherited, ...metadata } })
    }
  }
  return [...keys.values()]
}

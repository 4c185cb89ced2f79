import { ANY_TEXT, type CommandHelp } from "../scene/tree/command-table.js"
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
function isReachable(active: ActiveLayers, match: BindingMatch): boolean {
  const { chords } = match.item
  const typed = active.editor !== undefined && PRINTABLE.test(chords[0]!)
  if (typed && match.place.element !== active.editor) return false
  return chords.every((_, index) => {
    const sequence = chords.slice(0, index + 1).join(" ")
    let taker = active.findBinding("complete", sequence, typed)
    const isLast = index === chords.length - 1
    const letsPass = (other: BindingMatch): boolean =>
      !(isLast && compareMatches(other, match) === 0) && active.commandOf(other)?.item.command.fallsThrough === true
    while (taker && letsPass(taker)) taker = active.findBinding("complete", sequence, typed, taker)
    if (!taker) return true
    if (isLast) return taker.item.cmd === match.item.cmd
    const longer = active.findBinding("begun", sequence, typed)
    return longer !== undefined && waitsFor(taker, longer)
  })
}

function reachableBindings(active: ActiveLayers, start: readonly string[]): BindingMatch[] {
  const goesOn = (chords: readonly string[]): boolean =>
    chords.length > start.length && chords[0] !== ANY_TEXT && start.every((chord, index) => chords[index] === chord)
  return active
    .list((layer) => layer.bindings.filter(({ chords }) => goesOn(chords)))
    .filter((match) => active.commandOf(match) && isReachable(active, match))
}

export function listCommands(active: ActiveLayers): CommandInfo[] {
  const keys = new Map<string, Set<string>>()
  for (const { item } of reachableBindings(active, []))
    keys.set(item.cmd, (keys.get(item.cmd) ?? new Set<string>()).add(item.sequence))
  const commands = new Map<string, CommandInfo>()
  for (const match of active.list((layer) => layer.commands.values())) {
    const { name } = match.item.command
    // Without a text, type-ahead has nothing to do.
    if (match.item.layer.bindings.some(({ cmd, sequence }) => cmd === name && sequence === ANY_TEXT)) continue
    if (!commands.has(name)) commands.set(name, describe(match, [...(keys.get(name) ?? [])]))
  }
  return [...commands.values()]
}

export function listActiveKeys({ active, chords: start }: Pick<Sequence, "active" | "chords">): ActiveKey[] {
  const keys = new Map<string, ActiveKey>()
  for (const match of reachableBindings(active, start)) {
    const { chords, metadata } = match.item
    const key = chords[start.length]!
    const known = keys.get(key) ?? { key, command: undefined, title: undefined, continues: false, metadata: {} }
    if (chords.length > start.length + 1) keys.set(key, { ...known, continues: true })
    else if (known.command === undefined) {
      const { name, title, metadata: inherited } = describe(active.commandOf(match)!, [])
      keys.set(key, { ...known, command: name, title, metadata: { ...inherited, ...metadata } })
    }
  }
  return [...keys.values()]
}

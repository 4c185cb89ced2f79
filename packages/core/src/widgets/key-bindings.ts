import { type Chord, formatChord } from "../keymap/chord.js"
import { parseKey } from "../keymap/parse-key.js"
import type { CommandTable } from "../scene/command-table.js"

/** Binds a key to one of a widget's commands, named without the part before the dot. */
export interface KeyBinding<Action extends string = string> extends Chord {
  readonly action: Action
}

const actionOf = (command: string): string => command.slice(command.indexOf(".") + 1)
const spell = (key: string): string => formatChord(parseKey(key))

/** A table in which each bound key runs its new command, and no longer its old one. */
export function withKeyBindings<Widget>(
  table: CommandTable<Widget>,
  bindings: readonly KeyBinding[],
): CommandTable<Widget> {
  const actions = Object.keys(table).map(actionOf)
  const unknown = bindings.find(({ action }) => !actions.includes(action))
  if (unknown)
    throw new TypeError(`${JSON.stringify(unknown.action)} is not an action. Use one of ${actions.join(", ")}.`)

  const rebound = new Map(bindings.map((binding) => [spell(formatChord(binding)), binding.action]))
  return Object.fromEntries(
    Object.entries(table).map(([name, command]) => {
      const added = [...rebound].filter(([, action]) => action === actionOf(name)).map(([key]) => key)
      return [name, { ...command, keys: [...added, ...command.keys.filter((key) => !rebound.has(spell(key)))] }]
    }),
  )
}

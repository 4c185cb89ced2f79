import type { KeyEvent } from "../input/key-event.js"
import type { CommandTable } from "../scene/command-table.js"
import { formatChord } from "./chord.js"

/** Runs the command of a table that a key is bound to. Returns whether one took the key. */
export function runWidgetCommand<Widget>(table: CommandTable<Widget>, widget: Widget, key: KeyEvent): boolean {
  const chord = formatChord(key)
  return Object.values(table).some((command) => command.keys.includes(chord) && command.run(widget) !== false)
}

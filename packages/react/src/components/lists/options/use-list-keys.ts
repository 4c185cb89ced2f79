import { type CommandsLayer, useCommands } from "../../../keymap/use-bindings.js"
import { NO_ROW, nearestChoice, type Rows } from "./rows.js"

interface Cursor {
  readonly rows: Rows<unknown>
  readonly cursor: number
  /** How many rows show at once. */
  readonly height: number
  /** Keeps the keys that find no row to go to. Otherwise they pass on, as to a form. */
  readonly keepsKeys: boolean
  onMove(index: number): void
}

/** The keys that move a cursor. The commands are named as those of `<select>`, so that one override serves all lists. */
export function useListKeys({ rows, cursor, height, keepsKeys, onMove }: Cursor, layer: CommandsLayer): void {
  const move = (steps: number): boolean => {
    const from = cursor === NO_ROW && steps < 0 ? rows.length : cursor
    const to = nearestChoice(rows, from + steps, steps < 0 ? -1 : 1)
    if (to === NO_ROW || to === cursor) return keepsKeys
    onMove(to)
    return true
  }
  useCommands(
    {
      "select.previous": { title: "up", hint: "move", keys: ["up", "k"], run: () => move(-1) },
      "select.next": { title: "down", hint: "move", keys: ["down", "j"], run: () => move(1) },
      "select.page-up": { title: "page up", hint: false, keys: ["pageup"], run: () => move(-height) },
      "select.page-down": { title: "page down", hint: false, keys: ["pagedown"], run: () => move(height) },
      "select.first": { title: "first", hint: false, keys: ["home"], run: () => move(-rows.length) },
      "select.last": { title: "last", hint: false, keys: ["end"], run: () => move(rows.length) },
    },
    layer,
  )
}

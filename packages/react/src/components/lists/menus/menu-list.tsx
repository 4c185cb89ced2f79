import { type CommandInfo, type Option, stringWidth } from "@quoin/core"
import { clamp, ENTER_KEYS } from "@quoin/core/widget"
import { type ReactNode, useLayoutEffect, useState } from "react"
import { useTerminalDimensions } from "../../../hooks/use-renderer.js"
import { keyLabel } from "../../../keymap/arrange-keys.js"
import { useCommands } from "../../../keymap/use-bindings.js"
import { useKeymap } from "../../../keymap/use-keymap.js"
import { useTheme } from "../../../theme/theme-provider.js"
import { OptionList } from "../options/option-list.js"
import { choiceAt, nearestChoice, rowsOf } from "../options/rows.js"

/** A command, which gives the item its title and key, or an action. A string that begins with `---` is a heading. */
export type MenuItem =
  | string
  | { readonly command: string; readonly label?: string | undefined }
  | { readonly label: string; readonly disabled?: boolean | undefined; run(): void }

interface MenuListProps {
  items: readonly MenuItem[]
  /** The commands within reach. The items of all others are disabled. */
  commands: readonly CommandInfo[]
  onChoose(action: () => void): void
}

/** The border, and the row that the menu hangs from. */
const FRAME_ROWS = 3
/** The padding, the cursor, and the gap before the keys. */
const ROW_EXTRAS = 7
const MIN_WIDTH = 16

/** The items of an open menu. It belongs in a focus scope. */
export function MenuList({ items, commands, onChoose }: MenuListProps): ReactNode {
  const keymap = useKeymap()
  const { marks } = useTheme()
  const screen = useTerminalDimensions()
  const toOption = (item: MenuItem): Option<() => void> => {
    if (typeof item === "string") return item.startsWith("---") ? (item as `---${string}`) : toOption({ command: item })
    if ("run" in item) return { value: item.run, label: item.label, disabled: item.disabled }
    const command = commands.find(({ name }) => name === item.command)
    return {
      value: () => keymap.dispatchCommand(item.command),
      label: item.label ?? command?.title ?? item.command,
      description: command?.keys[0] && keyLabel(command.keys[0], marks),
      disabled: !command,
    }
  }
  const rows = rowsOf(items.map(toOption))
  const [cursor, setCursor] = useState(() => nearestChoice(rows, 0))
  const choose = (): void => {
    const choice = choiceAt(rows, cursor)
    if (choice) onChoose(choice.value)
  }
  useCommands({ "menu.choose": { title: "choose", keys: [...ENTER_KEYS, "space"], run: choose } })
  const width = items.reduce<number>((widest, _, index) => {
    const row = rows.get(index)!
    return Math.max(widest, stringWidth(row.label + ((row.kind === "choice" && row.description) || "")) + ROW_EXTRAS)
  }, MIN_WIDTH)
  return (
    <box aria-role="menu" width={clamp(width, 0, screen.width - 2)}>
      <OptionList
        kind="menu"
        rows={rows}
        cursor={cursor}
        height={screen.height - FRAME_ROWS}
        keys={{}}
        focused
        followsPointer
        empty="No items"
        onMove={setCursor}
        onPick={({ value }) => onChoose(value)}
      />
    </box>
  )
}

interface MenuState<Place> {
  /** Where it is open, with the commands that were within reach of the focus when it opened. */
  readonly opened: { readonly place: Place; readonly commands: readonly CommandInfo[] } | undefined
  open(place: Place): void
  /** Runs `chosen` once the focus is back where it was. */
  close(chosen?: () => void): void
}

/** A menu's own scope puts the commands out of reach, so they are listed before it opens and run after it has closed. */
export function useMenu<Place>(): MenuState<Place> {
  const keymap = useKeymap()
  const [state, setState] = useState<{ opened?: MenuState<Place>["opened"]; chosen?: (() => void) | undefined }>({})
  useLayoutEffect(() => {
    if (!state.chosen) return
    setState({})
    state.chosen()
  }, [state])
  return {
    opened: state.opened,
    open: (place) => setState({ opened: { place, commands: state.opened?.commands ?? keymap.getCommands() } }),
    close: (chosen) => setState({ chosen }),
  }
}

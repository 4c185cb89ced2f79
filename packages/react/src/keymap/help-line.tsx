import type { CommandInfo, Keymap, LayoutStyle } from "@quoin/core"
import type { ReactNode } from "react"
import { useTerminalDimensions } from "../hooks/use-renderer.js"
import { useTheme } from "../theme/theme-provider.js"
import { arrangeLine, arrangeTable, type KeyEntry, keyLabel, type Piece, type Shortcut } from "./arrange-keys.js"
import { KeyList } from "./key-list.js"
import { useKeymap, useKeymapSelector } from "./use-keymap.js"

export interface HelpLineProps extends LayoutStyle {
  /** The commands to show: names in their order, or a test. By default, those with a hint. */
  commands?: readonly string[] | ((command: CommandInfo) => boolean) | undefined
  /** Shows a table in place of the line: each command with all its keys, and by default every command. */
  full?: boolean | undefined
}

type ToShortcut = (key: string, command: string) => Shortcut

const selectBoundCommands = (keymap: Keymap): CommandInfo[] => keymap.getCommands().filter(({ keys }) => keys[0])

function choose(all: readonly CommandInfo[], { commands, full }: HelpLineProps): CommandInfo[] {
  if (typeof commands === "object") return commands.flatMap((wanted) => all.filter(({ name }) => name === wanted))
  return all.filter(commands ?? (({ hint }) => full || hint !== undefined))
}

/** Commands with one label share an entry, and no key is shown twice. */
function toHints(commands: readonly CommandInfo[], toShortcut: ToShortcut): KeyEntry[] {
  const hints = new Map<string, Shortcut[]>()
  const taken = new Set<string>()
  for (const { name, title, hint = title, keys } of commands) {
    const key = keys.find((candidate) => !taken.has(candidate))
    if (key === undefined) continue
    taken.add(key)
    hints.set(hint, [...(hints.get(hint) ?? []), toShortcut(key, name)])
  }
  return Array.from(hints, ([label, shortcuts]) => ({ label, shortcuts }))
}

/** A table that would be taller than the terminal keeps only the first key of each command. */
function fitTable(entries: readonly KeyEntry[], width: number, height: number): Piece[] {
  const pieces = arrangeTable(entries, width)
  if (pieces.every(({ y }) => y < height)) return pieces
  const brief = entries.map(({ label, shortcuts }) => ({ label, shortcuts: shortcuts.slice(0, 1) }))
  return arrangeTable(brief, width)
}

/** The keys that work where the focus is, on one line that follows the keymap. A click on one runs its command. */
export function HelpLine({ commands, full, ...layout }: HelpLineProps): ReactNode {
  const keymap = useKeymap()
  const { colors, marks } = useTheme()
  const { height } = useTerminalDimensions()
  const shown = choose(useKeymapSelector(selectBoundCommands), { commands, full })
  const toShortcut: ToShortcut = (key, name) => ({ key: keyLabel(key, marks), run: () => keymap.dispatchCommand(name) })
  const entries = full
    ? shown.map(({ name, title, keys }) => ({ label: title, shortcuts: keys.map((key) => toShortcut(key, name)) }))
    : toHints(shown, toShortcut)
  return (
    <KeyList
      {...layout}
      arrange={(width) => (full ? fitTable(entries, width, height) : arrangeLine(entries, width, marks))}
      keyColor={colors.muted}
      labelColor={colors.muted}
    />
  )
}

import type { CommandInfo } from "@quoin/core"
import { type ReactNode, useLayoutEffect, useMemo } from "react"
import { useMenu } from "../kit/menu/use-menu.js"
import { DISMISS } from "./focus-scope.js"
import { useKeymap } from "./keymap-provider.js"
import { CHOOSE, PaletteDialog } from "./palette-dialog.js"
import { useBindings } from "./use-bindings.js"

export interface CommandPaletteProps {
  /** The keys of the command `palette.open`. Defaults to `ctrl+p`. */
  keys?: readonly string[] | undefined
  /** Which commands it offers. By default, all that are within reach of the focus when it opens. */
  filter?: ((command: CommandInfo) => boolean) | undefined
  placeholder?: string | undefined
}

const OPEN = "palette.open"

/** People open a palette for what the app can do, and seldom to move a cursor. */
const rankOf = ({ isRegistered, isGlobal }: CommandInfo): number => (!isRegistered ? 2 : isGlobal ? 0 : 1)

/** Opens on a key, finds a command by a few of its letters, and runs that where the focus was. */
export function CommandPalette({ keys = ["ctrl+p"], filter, placeholder }: CommandPaletteProps): ReactNode {
  const keymap = useKeymap()
  const { opened, open, close } = useMenu<null>()
  const offered = useMemo(
    () =>
      opened?.commands
        .filter((command) => command.name !== OPEN && (filter?.(command) ?? true))
        .sort((a, b) => rankOf(a) - rankOf(b)),
    [opened, filter],
  )
  const onClose = (chosen?: string): void =>
    close(chosen === undefined ? undefined : () => keymap.dispatchCommand(chosen))
  useLayoutEffect(() => keymap.declareCommands([CHOOSE, DISMISS]), [keymap])
  useBindings(() => ({
    // Above widgets, as a textarea has a use for Ctrl+P too.
    priority: 1,
    commands: [{ name: OPEN, title: "commands", run: () => open(null) }],
    bindings: keys.map((key) => ({ key, cmd: OPEN })),
  }))
  return offered && <PaletteDialog commands={offered} placeholder={placeholder} onClose={onClose} />
}

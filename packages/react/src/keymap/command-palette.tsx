import type { CommandInfo } from "@quoin/core"
import { type ReactNode, useLayoutEffect, useState } from "react"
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

/** Opens on a key, finds a command by a few of its letters, and runs that where the focus was. */
export function CommandPalette({ keys = ["ctrl+p"], filter, placeholder }: CommandPaletteProps): ReactNode {
  const keymap = useKeymap()
  const [state, setState] = useState<{ offered?: readonly CommandInfo[]; chosen?: string }>({})
  // Its own scope puts the commands out of reach, so they are listed before it opens and run after it has closed.
  const open = (): void => {
    const offered = keymap.getCommands().filter((command) => command.name !== OPEN && (filter?.(command) ?? true))
    setState({ offered: offered.sort((a, b) => Number(b.isRegistered) - Number(a.isRegistered)) })
  }
  useLayoutEffect(() => {
    if (state.chosen === undefined) return
    setState({})
    keymap.dispatchCommand(state.chosen)
  }, [keymap, state])
  useLayoutEffect(() => keymap.declareCommands([CHOOSE, DISMISS]), [keymap])
  useBindings(() => ({
    // Above widgets, as a textarea has a use for Ctrl+P too.
    priority: 1,
    commands: [{ name: OPEN, title: "commands", run: open }],
    bindings: keys.map((key) => ({ key, cmd: OPEN })),
  }))
  return (
    state.offered && (
      <PaletteDialog commands={state.offered} placeholder={placeholder} onClose={(chosen) => setState({ chosen })} />
    )
  )
}

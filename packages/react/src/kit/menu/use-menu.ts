import type { CommandInfo } from "@quoin/core"
import { useLayoutEffect, useState } from "react"
import { useKeymap } from "../../keymap/keymap-provider.js"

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

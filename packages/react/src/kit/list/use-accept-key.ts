import { ENTER_KEYS } from "@quoin/core/internal"
import { type CommandsLayer, useCommands } from "../../keymap/use-commands.js"

/**
 * Enter in a list that stands in place: it chooses the highlighted option, and goes on to the form or wizard around.
 * It stops here if `choose` returns false.
 */
export function useAcceptKey(choose: () => boolean, layer: CommandsLayer): void {
  const accept = { title: "choose and go on", hint: false, fallsThrough: true, keys: ENTER_KEYS, run: () => !choose() }
  useCommands({ "select.accept": accept }, layer)
}

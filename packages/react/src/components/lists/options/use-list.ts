import { layerOfTable } from "@quoin/core/internal"
import { LIST_COMMANDS, ListModel, type ListView } from "@quoin/core/widget"
import { useInsertionEffect, useRef, useState } from "react"
import { type CommandsLayer, useBindings } from "../../../keymap/use-bindings.js"

/** The list model for a component, with its keys bound. It always acts on the view of the latest render. */
export function useList(view: ListView, layer: CommandsLayer): ListModel {
  const latest = useRef(view)
  useInsertionEffect(() => {
    latest.current = view
  })
  const [list] = useState(() => new ListModel(() => latest.current))
  const table = view.changeSelection ? SELECTING_COMMANDS : LIST_COMMANDS
  useBindings(() => ({ ...layer, ...layerOfTable(table, { list }) }))
  return list
}

/** Shift with an arrow selects here, and help has to say so. */
const SELECTING_COMMANDS: typeof LIST_COMMANDS = {
  ...LIST_COMMANDS,
  "select.fast-up": { ...LIST_COMMANDS["select.fast-up"]!, title: "select upwards" },
  "select.fast-down": { ...LIST_COMMANDS["select.fast-down"]!, title: "select downwards" },
}

import type { Command, Layer } from "@quoin/core"
import type { BindingsLayer } from "./live-layer.js"
import { useBindings } from "./use-bindings.js"

/** A command with its default keys. */
export interface BoundCommand extends Omit<Command, "name"> {
  readonly keys: readonly string[]
}

/** Where and when commands apply. */
export type CommandsLayer = Omit<BindingsLayer, "commands" | "bindings">

/** `useBindings` for the usual case: commands by name, each with its own keys. */
export function useCommands(table: Readonly<Record<string, BoundCommand>>, layer?: CommandsLayer): void {
  useBindings(() => ({ ...layer, ...toLayer(table) }))
}

function toLayer(table: Readonly<Record<string, BoundCommand>>): Layer {
  const entries = Object.entries(table)
  return {
    commands: entries.map(([name, { keys: _, ...command }]) => ({ ...command, name })),
    bindings: entries.flatMap(([cmd, { keys }]) => keys.map((key) => ({ key, cmd }))),
  }
}

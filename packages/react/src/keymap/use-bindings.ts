import type { Command, Layer, ReactiveMatcher } from "@quoin/core"
import { guardLayer } from "@quoin/core/internal"
import {
  type Context,
  createContext,
  type DependencyList,
  useContext,
  useInsertionEffect,
  useLayoutEffect,
  useState,
} from "react"
import { ErrorOwnerContext } from "../reconciler/inherited.js"
import { type BindingsLayer, type ElementRef, LiveLayer } from "./live-layer.js"
import { useKeymap } from "./use-keymap.js"

/** The element of the nearest modal `<FocusScope>`. */
export const ScopeContext: Context<ElementRef | undefined> = createContext<ElementRef | undefined>(undefined)

/**
 * Registers a layer while the component is mounted. Its handlers and its `enabled` always see the current props and
 * state. Its keys, names and titles are taken anew when they change or, if `deps` are given, when those do.
 * Inside a `<FocusScope>`, a layer without a target belongs to that scope.
 */
export function useBindings(createLayer: () => BindingsLayer, deps?: DependencyList): void {
  const keymap = useKeymap()
  const scope = useContext(ScopeContext)
  const [live] = useState(() => new LiveLayer())
  const owner = useContext(ErrorOwnerContext)
  const layer: BindingsLayer = owner ? guardLayer(createLayer(), owner) : createLayer()
  useInsertionEffect(() => {
    live.update(layer, scope)
    // Children register first, and may bind the commands of their parents.
    if (layer.commands) keymap.declareCommands(layer.commands.map(({ name }) => name))
  })
  useLayoutEffect(() => live.sync(keymap, deps))
  useLayoutEffect(() => () => live.release(), [live])
}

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

/** A layer's `enabled` that follows a store, given as to `useSyncExternalStore`. Without a predicate, truthy is on. */
export function reactiveMatcherFromStore<Value>(
  subscribe: (onChange: () => void) => () => void,
  getSnapshot: () => Value,
  predicate: (value: Value) => boolean = Boolean,
): ReactiveMatcher {
  return { get: () => predicate(getSnapshot()), subscribe }
}

import { type DependencyList, useContext, useInsertionEffect, useLayoutEffect, useState } from "react"
import { useKeymap } from "./keymap-provider.js"
import { type BindingsLayer, LiveLayer } from "./live-layer.js"
import { ScopeContext } from "./scope-context.js"

/**
 * Registers a layer while the component is mounted. Its handlers and its `enabled` always see the current props and
 * state. Its keys, names and titles are taken anew when they change or, if `deps` are given, when those do.
 * Inside a `<FocusScope>`, a layer without a target belongs to that scope.
 */
export function useBindings(createLayer: () => BindingsLayer, deps?: DependencyList): void {
  const keymap = useKeymap()
  const scope = useContext(ScopeContext)
  const [live] = useState(() => new LiveLayer())
  const layer = createLayer()
  useInsertionEffect(() => {
    live.update(layer, scope)
    // Children register first, and may bind the commands of their parents.
    if (layer.commands) keymap.declareCommands(layer.commands.map(({ name }) => name))
  })
  useLayoutEffect(() => live.sync(keymap, deps))
  useLayoutEffect(() => () => live.release(), [live])
}

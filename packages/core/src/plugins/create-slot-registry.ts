import type { CliRenderer } from "../renderer/cli-renderer.js"
import { SlotRegistry, type SlotRegistryOptions } from "./slot-registry.js"

const registries = new WeakMap<CliRenderer, Map<string, unknown>>()

/**
 * The registry that a renderer has under a key. Every call with that key returns the same one, so it must be given the
 * same context. Destroying the renderer disposes every plugin.
 */
export function createSlotRegistry<Node, Slots extends object, Context extends object = object>(
  renderer: CliRenderer,
  key: string,
  context: Context,
  options: SlotRegistryOptions = {},
): SlotRegistry<Node, Slots, Context> {
  const byKey = registries.get(renderer) ?? new Map<string, unknown>()
  const registry = (byKey.get(key) ?? new SlotRegistry(renderer, context)) as SlotRegistry<Node, Slots, Context>
  if (registry.context !== context) {
    throw new Error(
      `This renderer has a slot registry "${key}" with another context. Pass the same object, or use createSlotRegistry with another key.`,
    )
  }
  registry.configure(options)
  registries.set(renderer, byKey.set(key, registry))
  return registry
}

import type { CliRenderer } from "../renderer/cli-renderer.js"
import type { Renderable } from "../scene/renderable.js"
import { createSlotRegistry } from "./create-slot-registry.js"
import type { Plugin } from "./plugin.js"
import type { SlotRegistry, SlotRegistryOptions } from "./slot-registry.js"

/** What fills a slot without a framework. A string is drawn as text; an empty one, like null, is no output. */
export type CoreSlotNode = Renderable | string | null | undefined

export type CorePlugin<Slots extends object, Context extends object = object> = Plugin<CoreSlotNode, Slots, Context>

export type CoreSlotRegistry<Slots extends object, Context extends object = object> = SlotRegistry<
  CoreSlotNode,
  Slots,
  Context
>

/** A registry whose plugins return renderables, for `SlotRenderable` to mount. */
export function createCoreSlotRegistry<Slots extends object, Context extends object = object>(
  renderer: CliRenderer,
  context: Context,
  options?: SlotRegistryOptions,
): CoreSlotRegistry<Slots, Context> {
  return createSlotRegistry(renderer, "core", context, options)
}

/** The same as `registry.register(plugin)`. */
export function registerCorePlugin<Slots extends object, Context extends object>(
  registry: CoreSlotRegistry<Slots, Context>,
  plugin: CorePlugin<NoInfer<Slots>, NoInfer<Context>>,
): () => void {
  return registry.register(plugin)
}

import type { SlotRegistryOptions } from "@quoin/core"
import { createReactSlotRegistry, type ReactPlugin, type ReactSlotRegistry, Slot, SlotProvider } from "@quoin/react"
import { createElement, type FunctionComponent, type ReactNode } from "react"
import { TestApp } from "./render-app.js"
import { createParts, type TestOptions } from "./test-screen.js"

export interface PluginTestOptions<Slots extends object, Context extends object>
  extends TestOptions,
    Pick<SlotRegistryOptions, "version" | "storageFolder"> {
  /** The slots to draw, one under another, each with its props. */
  slots?: { readonly [Name in keyof Slots]?: Slots[Name] }
  /** Drawn above them, under a `<SlotProvider>`: the host's own view, or a `<Form>` around a `<Slot>`. */
  host?: ReactNode
  context?: Context
  /** The plugin's options. */
  options?: unknown
}

export type PluginTestApp<Slots extends object, Context extends object> = TestApp & {
  readonly registry: ReactSlotRegistry<Slots, Context>
}

/** Renders a plugin in a host's slots. It rejects with what the plugin's `setup` or first render has thrown. */
export async function renderPlugin<Slots extends object, Context extends object = object, Options = unknown>(
  plugin: ReactPlugin<Slots, Context, Options>,
  given: NoInfer<PluginTestOptions<Slots, Context>> = {},
): Promise<PluginTestApp<Slots, Context>> {
  const { slots = {}, host, context = {} as Context, options, version, storageFolder, ...screen } = given
  const app = new TestApp(await createParts(screen))
  const registry = createReactSlotRegistry<Slots, Context>(app.renderer, context, { version, storageFolder })
  await app.act(() => void registry.register(plugin, { options }))
  const drawn = Object.entries<object | undefined>(slots).map(([name, props]) =>
    createElement(Slot as FunctionComponent<{ name: string }>, { ...props, name }),
  )
  await app.rerender(createElement(SlotProvider<Slots, Context>, { registry }, host, ...drawn))
  const failure = registry.list()[0]?.errors[0]
  if (!failure) return Object.assign(app, { registry })
  await app.destroy()
  throw failure.error
}

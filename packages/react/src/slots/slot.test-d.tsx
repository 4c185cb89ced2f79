/** @jsxImportSource @quoin/react */
import { type CliRenderer, createCoreSlotRegistry, SlotRenderable } from "@quoin/core"
import { createReactSlotRegistry, createSlot, type ReactPlugin, Slot } from "@quoin/react"
import { renderPlugin } from "@quoin/testing"
import { expectTypeOf, test } from "vitest"
import { z } from "zod"

interface Slots {
  status: { user: string }
  side: Record<string, never>
}
declare const renderer: CliRenderer
const context = { version: 1 }
const registry = createReactSlotRegistry<Slots, typeof context>(renderer, context)
const AppSlot = createSlot(registry)
const TypedSlot = Slot<Slots, typeof context>

test("a slot takes a known name, with the props of that name", () => {
  ;<Slot registry={registry} name="status" user="Ada" />
  ;<AppSlot name="side">fallback</AppSlot>
  ;<TypedSlot name="status" user="Ada" mode="replace" />
  ;<Slot name="anything" any="prop" />
  // @ts-expect-error: no such slot
  ;<Slot registry={registry} name="statsu" user="Ada" />
  // @ts-expect-error: no such slot
  ;<AppSlot name="footer" />
  // @ts-expect-error: a prop is missing
  ;<AppSlot name="status" />
  // @ts-expect-error: a prop has the wrong type
  ;<TypedSlot name="status" user={1} />
  // @ts-expect-error: the prop is another slot's
  ;<AppSlot name="side" user="Ada" />
})

test("a plugin fills known slots, and is given their props and the context", () => {
  registry.register({
    id: "a",
    slots: {
      status(given, props) {
        expectTypeOf(given).toEqualTypeOf<Readonly<typeof context>>()
        expectTypeOf(props).toEqualTypeOf<{ user: string }>()
        return props.user
      },
    },
  })
  // @ts-expect-error: no such slot
  const plugin: ReactPlugin<Slots> = { id: "b", slots: { footer: () => null } }
  registry.register(plugin)
})

test("so does the core's slot", () => {
  const registry = createCoreSlotRegistry<Slots>(renderer, context)
  new SlotRenderable(renderer, { registry, name: "status", data: { user: "Ada" } })
  // @ts-expect-error: no such slot
  new SlotRenderable(renderer, { registry, name: "footer" })
  // @ts-expect-error: a prop has the wrong type
  new SlotRenderable(renderer, { registry, name: "status", data: { user: 1 } })
})

test("a plugin's options follow from its schema, and a test gives it the host's props", () => {
  registry.register({
    id: "a",
    options: z.object({ every: z.number().default(5) }),
    setup: (_context, _renderer, { options }) => expectTypeOf(options).toEqualTypeOf<{ every: number }>(),
  })
  const plugin: ReactPlugin<Slots> = { id: "a" }
  renderPlugin(plugin, { slots: { status: { user: "Ada" } } })
  // @ts-expect-error: a prop has the wrong type
  renderPlugin(plugin, { slots: { status: { user: 1 } } })
})

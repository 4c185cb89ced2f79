import {
  createCoreSlotRegistry,
  InputRenderable,
  registerCorePlugin,
  SlotRenderable,
  TextRenderable,
} from "@quoin/core"
import { createTestRenderer } from "@quoin/testing"
import { expect, test } from "vitest"

async function setUp(options = {}) {
  const screen = await createTestRenderer({ width: 20, height: 6 })
  const { renderer } = screen
  const registry = createCoreSlotRegistry(renderer, {})
  const slot = new SlotRenderable(renderer, { registry, name: "bar", fallback: "fallback", ...options })
  renderer.root.add(slot)
  const add = (id, bar, order?) => registerCorePlugin(registry, { id, order, slots: { bar } })
  return { screen, renderer, registry, slot, add }
}

test("the three modes", async () => {
  const { screen, registry, slot, add } = await setUp()
  add("a", () => "a")
  add("b", () => "b")
  expect(screen.text()).toBe("fallback\na\nb")
  slot.mode = "replace"
  expect(screen.text()).toBe("a\nb")
  slot.mode = "single_winner"
  expect(screen.text()).toBe("a")
  add("silent", () => null, -1)
  expect(screen.text()).toBe("fallback")
  registry.clear()
  slot.mode = "replace"
  expect(screen.text()).toBe("fallback")
})

test("an element keeps its text and the focus while other plugins come, move and go", async () => {
  const { screen, renderer, registry, add } = await setUp({ mode: "replace" })
  const input = new InputRenderable(renderer, {})
  const undo = add("input", () => input)
  input.focus()
  await screen.type("a")
  add("label", () => "label")
  registry.updateOrder("label", -1)
  await screen.type("b")
  expect(screen.text()).toBe("label\nab")
  undo()
  expect(input.isDestroyed).toBe(true)
})

test("new data asks the contributions again, and the slot's end is theirs", async () => {
  const { screen, renderer, slot, add } = await setUp({ mode: "replace", data: { user: "Ada" } })
  const made = []
  add("a", (_, { user }) => {
    made.push(new TextRenderable(renderer, { content: user }))
    return made.at(-1)
  })
  slot.data = { user: "Grace" }
  expect(screen.text()).toBe("Grace")
  expect(made.map((element) => element.isDestroyed)).toEqual([true, false])
  slot.destroy()
  add("b", () => made.push("asked"))
  expect(made.map((element) => element.isDestroyed)).toEqual([true, true])
})

test("a contribution fails alone, as does its placeholder, and is asked again at the next change", async () => {
  const pluginFailurePlaceholder = ({ pluginId }) => (pluginId === "a" ? "a failed" : { not: "a renderable" })
  const { screen, registry, add } = await setUp({ mode: "replace", pluginFailurePlaceholder })
  let isBroken = true
  registry.batch(() => {
    add("a", () => (isBroken ? JSON.parse("{") : "a"))
    add("b", async () => "b")
    add("c", () => "c")
  })
  expect(screen.text()).toBe("a failed\nc")
  expect(registry.getPluginErrors().map(({ pluginId, slot, phase }) => `${pluginId} ${slot} ${phase}`)).toEqual([
    "a bar render",
    "b bar render",
    "b bar error_placeholder",
  ])
  isBroken = false
  registry.unregister("b")
  expect(screen.text()).toBe("a\nc")
})

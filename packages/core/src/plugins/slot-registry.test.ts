import { createSlotRegistry } from "@quoin/core"
import { createTestRenderer } from "@quoin/testing"
import { expect, test, vi } from "vitest"

async function setUp(options?) {
  const screen = await createTestRenderer()
  const context = { app: "test" }
  const registry = createSlotRegistry(screen.renderer, "test", context, options)
  const ids = (slot = "bar") => registry.resolveEntries(slot).map(({ id }) => id)
  const errors = () => registry.getPluginErrors().map(({ pluginId, phase, error }) => [pluginId, phase, error.message])
  return { screen, context, registry, ids, errors }
}

const plugin = (id, more = {}) => ({ id, slots: { bar: () => id }, ...more })
const fail = (message) => () => {
  throw new Error(message)
}

test("lower order comes first, then earlier registration", async () => {
  const { registry, ids } = await setUp()
  registry.register(plugin("a"))
  registry.register(plugin("b", { order: -1 }))
  registry.register(plugin("c"))
  expect(ids()).toEqual(["b", "a", "c"])
  expect(registry.updateOrder("b", 0)).toBe(true)
  expect(registry.resolve("bar").map((render) => render({}, {}))).toEqual(["a", "b", "c"])
  expect(registry.updateOrder("nobody", 1)).toBe(false)
  expect(ids("constructor")).toEqual([])
})

test("a renderer has one registry for each key", async () => {
  const { screen, context, registry } = await setUp()
  expect(createSlotRegistry(screen.renderer, "test", context)).toBe(registry)
  expect(createSlotRegistry(screen.renderer, "other", context)).not.toBe(registry)
  expect(() => createSlotRegistry(screen.renderer, "test", {})).toThrow('"test" with another context')
})

test("a repeated id and a malformed plugin throw, and change nothing", async () => {
  const { registry, ids } = await setUp()
  const setup = vi.fn()
  registry.register(plugin("a"))
  expect(() => registry.register(plugin("a", { setup }))).toThrow('"a" is already registered')
  expect(() => registry.register(null)).toThrow("must be an object with an id")
  expect(() => registry.register({ id: "b", slots: { bar: "text" } })).toThrow("slots.bar must be a function")
  expect(() => registry.register(plugin("b", { order: "1" }))).toThrow("must be a number")
  expect(() => registry.resolveEntries("bar", "first")).toThrow("must be one of append, replace, single_winner")
  expect(ids()).toEqual(["a"])
  expect(setup).not.toHaveBeenCalled()
})

test("an undo removes its own plugin, and not a later one of the same id", async () => {
  const { registry, ids } = await setUp()
  const undo = registry.register(plugin("a"))
  undo()
  registry.register(plugin("a"))
  undo()
  expect(ids()).toEqual(["a"])
  expect([registry.unregister("a"), registry.unregister("a")]).toEqual([true, false])
})

test("subscribers hear of each change at once, and of a batch once", async () => {
  const { registry } = await setUp()
  const listener = vi.fn()
  registry.subscribe(listener)
  registry.register(plugin("a"))
  expect(listener).toHaveBeenCalledTimes(1)
  registry.batch(() => {
    registry.register(plugin("b"))
    registry.batch(() => registry.unregister("a"))
    expect(listener).toHaveBeenCalledTimes(1)
  })
  registry.updateOrder("b", 0)
  expect(listener).toHaveBeenCalledTimes(2)
})

test("a plugin whose setup throws or rejects is reported, left out and not disposed", async () => {
  const { registry, ids, errors } = await setUp()
  const dispose = vi.fn()
  registry.register(plugin("sync", { setup: fail("at once"), dispose }))
  registry.register(plugin("async", { setup: () => Promise.reject("later"), dispose }))
  registry.register(plugin("fine"))
  await Promise.resolve()
  expect(ids()).toEqual(["fine"])
  expect(errors()).toEqual([
    ["sync", "setup", "at once"],
    ["async", "setup", "later"],
  ])
  expect(dispose).not.toHaveBeenCalled()
})

test("destroying the renderer disposes every plugin, the newest first, whichever of them throws", async () => {
  const { screen, context, registry, errors } = await setUp()
  const log = []
  const setup = vi.fn(() => () => log.push("a's clean-up"))
  registry.register(plugin("a", { setup, dispose: () => log.push("a") }))
  registry.register(plugin("b", { dispose: fail("stuck") }))
  registry.register(plugin("c", { dispose: () => log.push("c") }))
  await screen.destroy()
  registry.register(plugin("late", { setup }))
  expect(setup.mock.calls).toEqual([[context, screen.renderer, expect.objectContaining({ id: "a" })]])
  expect(log).toEqual(["c", "a's clean-up", "a"])
  expect(errors()).toEqual([["b", "dispose", "stuck"]])
})

test("the clean-up of an async setup runs although the plugin has left before it came", async () => {
  const { registry } = await setUp()
  const cleanup = vi.fn()
  registry.register(plugin("a", { setup: async () => cleanup }))()
  await Promise.resolve()
  expect(cleanup).toHaveBeenCalledTimes(1)
})

test("the last 100 errors are kept, and listeners hear of all", async () => {
  const onPluginError = vi.fn()
  const { registry, errors } = await setUp({ onPluginError })
  for (let index = 0; index < 120; index++) registry.register(plugin(`p${index}`, { setup: fail("no") }))
  expect(errors()).toHaveLength(100)
  expect(errors()[0][0]).toBe("p20")
  expect(onPluginError).toHaveBeenCalledTimes(120)
  expect(onPluginError).toHaveBeenLastCalledWith({
    pluginId: "p119",
    slot: undefined,
    phase: "setup",
    source: "registry",
    error: new Error("no"),
    timestamp: expect.any(Number),
  })
  registry.clearPluginErrors()
  expect(errors()).toEqual([])
})

test("a plugin's keys come and go with it, and its commands fail alone", async () => {
  const { screen, registry, ids, errors } = await setUp()
  const run = vi.fn()
  const keymap = ({ app }) => ({
    commands: [
      { name: "a.run", run: () => run(app) },
      { name: "a.crash", run: fail("crashed") },
    ],
    bindings: [
      { key: "r", cmd: "a.run" },
      { key: "c", cmd: "a.crash" },
    ],
  })
  const undo = registry.register(plugin("a", { keymap }))
  registry.register(plugin("b", { keymap: { bindings: [{ key: "ctlr+b", cmd: "a.run" }] } }))
  registry.register(plugin("c", { keymap: { enabled: fail("unsure"), bindings: [{ key: "r", cmd: "a.run" }] } }))
  await screen.press("c", "r")
  expect(ids()).toEqual(["a", "c"])
  undo()
  await screen.press("r")
  expect(run.mock.calls).toEqual([["test"]])
  expect(errors()).toEqual([
    ["b", "setup", expect.stringContaining('"ctlr" is not a modifier')],
    ["a", "command", "crashed"],
    ["c", "command", "unsure"],
  ])
})

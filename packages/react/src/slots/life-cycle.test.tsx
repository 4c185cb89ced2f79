import { EventEmitter } from "node:events"
import { BoxRenderable, createKeymap } from "@quoin/core"
import { Form, TextField, useForm } from "@quoin/forms"
import {
  createReactSlotRegistry,
  createSlot,
  extend,
  PluginList,
  Slot,
  SlotProvider,
  ToastProvider,
  useCommands,
  useKeyboard,
  useRenderer,
  useToast,
} from "@quoin/react"
import { renderApp, renderPlugin } from "@quoin/testing"
import { useEffect, useState } from "react"
import * as v from "valibot"
import { describe, expect, test, vi } from "vitest"
import { z } from "zod"

async function setUp(view = <Slot name="bar" />, options = {}, context = {}) {
  const app = await renderApp(null, { width: 60, height: 14 })
  const registry = createReactSlotRegistry(app.renderer, context, options)
  await app.rerender(<SlotProvider registry={registry}>{view}</SlotProvider>)
  return {
    app,
    registry,
    add: (plugin, given?) => app.act(() => void registry.register(plugin, given)),
    states: () => registry.list().map(({ id, status }) => `${id} ${status}`),
    errors: () =>
      registry.getPluginErrors().map(({ pluginId, phase, error }) => `${pluginId} ${phase}: ${error.message}`),
  }
}

const boom = () => {
  throw new Error("boom")
}
const binding = (id, key, run, more = {}) => ({
  id,
  keymap: { commands: [{ name: `${id}.run`, title: `run ${id}`, run }], bindings: [{ key, cmd: `${id}.run` }] },
  ...more,
})

describe.each([
  ["a timer", () => void setTimeout(boom)],
  ["a promise", () => void Promise.resolve().then(boom)],
  ["an emitter", () => void setImmediate(() => new EventEmitter().emit("error", new Error("boom")))],
])("%s fails to its plugin", (_, start) => {
  function Effect() {
    useEffect(start, [])
    return null
  }
  function Body() {
    useState(start)
    return null
  }
  function AfterState() {
    const [, setCount] = useState(0)
    useKeyboard(() => setCount(1) ?? start())
    return null
  }
  test.each([
    ["setup", { setup: start }],
    ["a command", binding("a", "x", start)],
    ["an effect", { slots: { bar: () => <Effect /> } }],
    ["a render", { slots: { bar: () => <Body /> } }],
    ["a handler that has set state", { slots: { bar: () => <AfterState /> } }],
  ])("from %s", async (_, plugin) => {
    const { app, add, errors, states } = await setUp()
    await add({ id: "a", ...plugin })
    await app.press("x")
    await app.waitFor(() => errors().length > 0)
    expect([errors(), states()]).toEqual([["a async: boom"], ["a active"]])
  })
})

const onKey = (use, act) =>
  function OnKey() {
    const given = use()
    useKeyboard(({ name }) => name === "f5" && act(given))
  }

test.each([
  [
    "a link that is no text",
    () => (
      <text>
        <a href={{}}>link</a>
      </text>
    ),
  ],
  ["a toast that is no text", onKey(useToast, (toast) => toast({}))],
  ["an element's name that is taken", onKey(useRenderer, () => extend({ text: BoxRenderable }))],
  ["a timer on the renderer's clock", onKey(useRenderer, ({ clock }) => clock.schedule(boom, 10))],
  ["an input wrapper", onKey(useRenderer, (renderer) => renderer.wrapInput(boom))],
  ["a subscriber to the host's form", onKey(useForm, (form) => form.subscribe(boom))],
  ["a layer's target", () => useCommands({ "a.run": { keys: ["f6"], run() {} } }, { target: boom })],
  [
    "a transition's curve",
    function Growing() {
      const [width, setWidth] = useState(1)
      useKeyboard(() => setWidth(9))
      return <box width={width} height={1} transition={{ duration: 50, ease: boom }} />
    },
  ],
])("%s fails its plugin, and the host keeps its text and its focus", async (_, bar) => {
  const { app, registry, add } = await setUp(
    <ToastProvider>
      <Form help={false}>
        <TextField name="name" label="Name" />
        <Slot name="bar" />
      </Form>
    </ToastProvider>,
  )
  await app.type("A")
  await add({ id: "a", slots: { bar } })
  await app.press("f5")
  await app.advance(100)
  await app.type("da")
  expect(app.text()).toContain("Ada")
  expect(registry.getPluginErrors()[0]?.pluginId).toBe("a")
})

test("a command of the host's that a plugin runs still ends the app", async () => {
  const Host = () => void useCommands({ "host.fail": { keys: [], run: boom } })
  const { app, add, errors } = await setUp(<Host />)
  await add(binding("a", "x", () => createKeymap(app.renderer).dispatchCommand("host.fail")))
  await expect(app.press("x")).rejects.toThrow("boom")
  expect(errors()).toEqual([])
})

test("so does the onChange of the host's form, on an edit in a plugin's field", async () => {
  const { app, add } = await setUp(
    <Form onChange={boom}>
      <Slot name="bar" />
    </Form>,
  )
  await add({ id: "a", slots: { bar: () => <TextField name="a" label="A" autoFocus /> } })
  await expect(app.type("x")).rejects.toThrow("boom")
})

test("the host's field keeps its name although a plugin's comes first", async () => {
  const onSubmit = vi.fn()
  const { app, registry, add, errors } = await setUp(null)
  await add({ id: "a", slots: { bar: () => <TextField name="name" label="Twin" initialValue="plugin's" /> } })
  await app.rerender(
    <Form onSubmit={({ values }) => void onSubmit(values)} help={false}>
      <Slot registry={registry} name="bar" />
      <TextField name="name" label="Name" initialValue="Ada" />
    </Form>,
  )
  await app.click("Ada")
  await app.press("return")
  expect(onSubmit.mock.calls).toEqual([[{ name: "Ada" }]])
  expect(errors()).toEqual([expect.stringContaining('a render: The form already has a field named "name"')])
})

test("disable aborts the signal and disposes; enable starts afresh, with the same storage", async () => {
  const signals = []
  const dispose = vi.fn()
  const { app, registry, add, states } = await setUp()
  await add({
    id: "a",
    setup(_context, _renderer, { signal, storage }) {
      signals.push(signal)
      storage.update("starts", (count = 0) => count + 1)
    },
    dispose,
    slots: { bar: (_context, _props, { storage }) => `start ${storage.get("starts")}` },
  })
  await app.act(() => registry.disable("a"))
  expect([app.text(), states(), dispose.mock.calls.length]).toEqual(["", ["a disabled"], 1])
  await app.act(() => registry.enable("a"))
  expect([app.text(), states(), signals.map(({ aborted }) => aborted)]).toEqual([
    "start 2",
    ["a active"],
    [true, false],
  ])
  await app.destroy()
  expect([signals[1].aborted, registry.disable("nobody")]).toEqual([true, false])
})

test("what a plugin has hung on the renderer leaves with it, and what the host has for it stays", async () => {
  const heard = []
  const context = { listen: () => void app.renderer.keyInput.on("keypress", () => heard.push("host")) }
  const { app, registry, add } = await setUp(null, {}, context)
  await add({
    id: "a",
    setup({ listen }, renderer) {
      listen()
      renderer.keyInput.on("keypress", () => heard.push("listener") && boom())
      renderer.on("resize", () => heard.push("resize"))
      renderer.prependInputHandler(() => !heard.push("handler"))
      createKeymap(renderer).registerLayer(binding("a", "x", () => heard.push("layer")).keymap)
    },
  })
  await app.press("x")
  expect(heard.splice(0)).toEqual(["handler", "host", "listener", "layer"])
  await app.act(() => registry.disable("a"))
  await app.press("x")
  await app.resize(20, 5)
  expect(heard).toEqual(["host"])
})

test("a plugin that fails ten times in a minute is disabled, and says why", async () => {
  const { app, registry, add, states } = await setUp()
  await add(binding("a", "x", boom, { slots: { bar: () => "here" } }))
  await app.type("x".repeat(9))
  await app.advance(60_000)
  await app.type("x".repeat(9))
  expect(app.text()).toBe("here")
  await app.type("x")
  expect([app.text(), states()]).toEqual(["", ["a disabled"]])
  expect(registry.list()[0].reason).toBe("It failed 10 times within a minute: boom")
})

test.each([
  ["zod", z.object({ every: z.number().default(5) })],
  ["valibot", v.object({ every: v.optional(v.number(), 5) })],
  ["an async schema", z.object({ every: z.number().default(5) }).refine(async () => true)],
])("options are checked by %s", async (_, options) => {
  const { app, add, states, errors } = await setUp(undefined, { pluginOptions: { b: { every: 7 } } })
  const plugin = (id) => ({ id, options, slots: { bar: (_context, _props, { options }) => `${id} ${options.every}` } })
  await add(plugin("a"))
  await add(plugin("b"))
  await add(plugin("c"), { options: { every: "often" } })
  expect([app.text(), states()]).toEqual(["a 5\nb 7", ["a active", "b active", "c failed"]])
  expect(errors()).toEqual([expect.stringContaining('c setup: The options of plugin "c" are not valid. every: ')])
})

test("a plugin for another version of the host is refused before any of it runs", async () => {
  const setup = vi.fn()
  const { add, states, errors } = await setUp(null, { version: "2.3.0" })
  await add({ id: "a", hostVersion: "^2.1" })
  await add({ id: "b", hostVersion: "^3", setup })
  expect(states()).toEqual(["a active", "b failed"])
  expect(errors()).toEqual(['b setup: Plugin "b" needs version ^3 of the app, but this is 2.3.0.'])
  expect(setup).not.toHaveBeenCalled()
})

test("the host wins a key, and then the plugin that comes first, whenever each came", async () => {
  const ran = []
  const Host = () => void useCommands({ "file.save": { keys: ["ctrl+s"], run: () => ran.push("host") } })
  const { app, registry, add, errors } = await setUp(<Host />)
  for (const [id, key] of Object.entries({ a: "ctrl+s", b: "f2", c: "f2", d: "ctrl+c" })) {
    await add(binding(id, key, () => ran.push(id)))
  }
  expect(errors()).toEqual([
    'a keymap: Plugin "a" binds ctrl+s to "a.run", and the app binds ctrl+s to "file.save". The winner is the app.',
    'c keymap: Plugin "c" binds f2 to "c.run", and plugin "b" binds f2 to "b.run". The winner is plugin "b".',
    'd keymap: Plugin "d" binds ctrl+c to "d.run", and the app binds ctrl+c to "app.interrupt". The winner is the app.',
  ])
  for (const id of ["b", "c"]) {
    await app.act(() => registry.disable(id) && registry.enable(id))
    await app.press("f2")
  }
  await app.act(() => registry.updateOrder("c", -1))
  await app.press("f2", "ctrl+s", "ctrl+c")
  expect([ran, app.renderer.isDestroyed]).toEqual([["b", "b", "c", "host"], true])
})

test("a hook's keys and a command's name clash too, and a priority wins", async () => {
  const run = vi.fn()
  const Host = () => void useCommands({ "file.save": { keys: ["ctrl+s"], run: boom } })
  const Keys = () => void useCommands({ "file.save": { keys: ["ctrl+c"], run } }, { priority: 1 })
  const { app, registry, add } = await setUp([<Host key="host" />, <Slot key="slot" name="bar" />])
  await add({ id: "a", slots: { bar: () => <Keys /> } })
  await app.press("ctrl+c")
  expect(run).toHaveBeenCalledOnce()
  expect(registry.list()[0].warnings).toEqual([
    'Plugin "a" has a command "file.save", and so has the app. The winner is "a".',
    expect.stringMatching(/ctrl\+c.*The winner is "a"/),
  ])
})

test("a plugin offers slots of its own, and a slot that nobody offers is reported", async () => {
  const { app, registry, add, errors } = await setUp(null, { slots: ["status"] })
  const AppSlot = createSlot(registry)
  await app.rerender(<AppSlot name="status" />)
  await add({ id: "git", offers: ["git.row"], slots: { status: () => <Slot name="git.row" branch="main" /> } })
  await add({ id: "ci", slots: { "git.row": (_, { branch }) => `${branch} passes`, statsu: () => "lost" } })
  await add({ id: "loop", slots: { status: () => <Slot name="status" mode="append" /> } })
  expect(app.text()).toContain("main passes")
  expect(errors()).toEqual([
    'ci slot: Plugin "ci" fills "statsu", which is no slot. Did you mean "status"?',
    'loop render: Plugin "loop" draws the slot "status" inside its own part of that slot.',
  ])
})

test("PluginList shows state, keys and errors, and switches by key and by click", async () => {
  const onToggle = vi.fn()
  const { app, add, states } = await setUp(<PluginList autoFocus onToggle={onToggle} />, { disabled: ["off"] })
  await add(binding("git", "f2", boom))
  await add({ id: "off" })
  await add({ id: "old", setup: boom })
  await app.press("f2")
  expect(app.text().split("\n")).toEqual([
    "› [✓] git active, 1 error",
    "      f2 run git",
    "      ✗ boom",
    "  [ ] off disabled",
    "  [ ] old failed, 1 error",
    "      ✗ boom",
  ])
  await app.press("space")
  await app.click("off")
  await app.click("off")
  expect(states()).toEqual(["git disabled", "off active", "old failed"])
  expect(onToggle.mock.calls).toEqual([
    ["git", false],
    ["off", true],
  ])
})

test("renderPlugin draws a plugin in the slots that it is given, and rejects if it fails at once", async () => {
  const status = ({ greeting }, { user }, { options }) => `${greeting}, ${user}${options.end}`
  const given = { slots: { status: { user: "Ada" } }, context: { greeting: "Hello" }, options: { end: "!" } }
  expect((await renderPlugin({ id: "a", slots: { status } }, given)).text()).toBe("Hello, Ada!")
  await expect(renderPlugin({ id: "a", slots: { status: boom } }, given)).rejects.toThrow("boom")
})

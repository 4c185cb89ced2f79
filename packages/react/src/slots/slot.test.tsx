import { Form, required, TextField } from "@quoin/forms"
import { createReactSlotRegistry, createSlot, Slot, SlotProvider, useCommands, useKeyboard } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { Component, StrictMode, use, useEffect, useLayoutEffect, useState } from "react"
import { describe, expect, test, vi } from "vitest"

async function setUp(view, plugins = {}) {
  const app = await renderApp(null, { width: 30, height: 12 })
  const registry = createReactSlotRegistry(app.renderer, { host: "host" })
  const register = (id, bar, order?) => registry.register({ id, order, slots: { bar } })
  for (const [id, bar] of Object.entries(plugins)) register(id, bar)
  await app.rerender(<SlotProvider registry={registry}>{view}</SlotProvider>)
  return {
    app,
    registry,
    add: (id, bar, order?) => app.act(() => register(id, bar, order)),
    remove: (id) => app.act(() => registry.unregister(id)),
    errors: () => registry.getPluginErrors().map(({ pluginId, phase }) => `${pluginId} ${phase}`),
  }
}

function usePresses() {
  const [count, setCount] = useState(0)
  useKeyboard(() => setCount(count + 1))
  return count
}

const Counter = ({ label = "count" }) => <text>{`${label} ${usePresses()}`}</text>
const boom = () => {
  throw new Error("boom")
}

test.each([
  ["append", "fallback\na\nb"],
  ["replace", "a\nb"],
  ["single_winner", "a"],
])("%s", async (mode, expected) => {
  const view = (
    <StrictMode>
      <Slot name="bar" mode={mode}>
        fallback
      </Slot>
    </StrictMode>
  )
  const { app, registry, add } = await setUp(view, { a: () => "a", b: () => <text>b</text> })
  expect(app.text()).toBe(expected)
  await app.act(() => registry.clear())
  expect(app.text()).toBe("fallback")
  await add("silent", () => [null, false])
  expect(app.text()).toBe("fallback")
})

test("contributions get the context and the slot's props", async () => {
  const { app, registry } = await setUp(null, { a: ({ host }, props) => `${host} ${JSON.stringify(props)}` })
  const AppSlot = createSlot(registry)
  await app.rerender(<AppSlot name="bar" mode="replace" user="Ada" />)
  expect(app.text()).toBe('host {"user":"Ada"}')
  await app.rerender(<AppSlot name="bar" user="Bo" />)
  expect(app.text()).toBe('host {"user":"Bo"}')
})

test("a slot without a registry says so", async () => {
  await expect(renderApp(<Slot name="bar" />)).rejects.toThrow('<Slot name="bar"> has no registry')
})

test("empty, plain, failing and fine plugins share a slot, and the host's keys work", async () => {
  const view = (
    <>
      <Slot name="bar" />
      <Counter label="host" />
    </>
  )
  const { app, registry } = await setUp(view, {
    empty: () => "",
    plain: () => "plain",
    early: boom,
    late: function Late() {
      return usePresses() > 0 ? boom() : null
    },
    fine: () => <text>fine</text>,
  })
  await app.type("xx")
  expect(app.text()).toBe("plain\nfine\nhost 2")
  expect(registry.getPluginErrors()).toMatchObject([
    { pluginId: "early", slot: "bar", phase: "render", source: "react", error: { message: "boom" } },
    { pluginId: "late", slot: "bar", phase: "render", source: "react", error: { message: "boom" } },
  ])
})

test.each([
  ["an effect", () => <Effect use={useEffect} />],
  ["a layout effect", () => <Effect use={useLayoutEffect} />],
  ["a bad prop", () => <text fg="no such colour">x</text>],
  ["an unknown element", () => <no-such-element />],
  ["an object", () => ({ not: "a node" })],
  ["a promise", async () => "late"],
])("%s fails its plugin alone", async (_, broken) => {
  const view = <Slot name="bar" pluginFailurePlaceholder={({ pluginId, phase }) => `${pluginId}: ${phase}`} />
  const { app, errors } = await setUp(view, { broken, fine: () => "fine" })
  expect(app.text()).toBe("broken: render\nfine")
  expect(errors()).toEqual(["broken render"])
})

function Effect({ use: useSomeEffect, run = boom }) {
  useSomeEffect(run)
  return <text>effect</text>
}

test.each([
  ["is missing", undefined, []],
  ["gives nothing", () => null, []],
  ["throws", boom, ["a error_placeholder"]],
  ["throws in an effect", () => <Effect use={useEffect} />, ["a error_placeholder"]],
])("the fallback shows if a plugin fails and the placeholder %s", async (_, placeholder, more) => {
  const view = (
    <Slot name="bar" mode="replace" pluginFailurePlaceholder={placeholder}>
      fallback
    </Slot>
  )
  const { app, errors } = await setUp(view, { a: boom })
  expect(app.text()).toBe("fallback")
  expect(errors()).toEqual(["a render", ...more])
})

class Unmounting extends Component {
  componentWillUnmount = boom
  render = () => <text>class</text>
}

const failsOnNull = (element) => void (element ?? boom())
const failsToLetGo = () => boom

describe.each([
  ["an effect", () => <Effect use={useEffect} run={failsToLetGo} />],
  ["a layout effect", () => <Effect use={useLayoutEffect} run={failsToLetGo} />],
  ["a class", () => <Unmounting />],
  ["a ref", () => <box ref={failsToLetGo} />],
  ["a ref that is given null", () => <box ref={failsOnNull} />],
])("the clean-up of %s throws", (_, broken) => {
  test("as its plugin leaves, and harms no other", async () => {
    const { app, remove, errors } = await setUp(<Slot name="bar" />, { a: broken, b: () => <Counter /> })
    await app.type("x")
    await remove("a")
    expect(app.text()).toBe("count 1")
    expect(errors()).toEqual(["a dispose"])
  })

  // Whichever of its two trees React has current, the part that came last is found.
  test.each([1, 2, 3])("as the app removes the whole slot after %i renders, and the app goes on", async (last) => {
    function Host() {
      const presses = usePresses()
      return (
        <>
          <text>{`host ${presses}`}</text>
          {presses < last && <Slot name="bar" presses={presses} />}
        </>
      )
    }
    const cleanUp = vi.fn()
    const { app, errors } = await setUp(<Host />, {
      a: (_, { presses }) => presses === last - 1 && broken(),
      b: () => useEffect(() => cleanUp, []),
    })
    for (let press = 0; press <= last; press++) await app.type("x")
    expect(app.text()).toBe(`host ${last + 1}`)
    expect(errors()).toEqual(["a dispose"])
    expect(cleanUp).toHaveBeenCalledOnce()
  })
})

test("a clean-up that throws in a plugin's own slot is laid to the plugin that fills it", async () => {
  const { app, registry, remove, errors } = await setUp(<Slot name="bar" />, { outer: () => <Slot name="side" /> })
  const side = () => <Effect use={useEffect} run={failsToLetGo} />
  await app.act(() => registry.register({ id: "inner", slots: { side } }))
  await remove("outer")
  expect(errors()).toEqual(["inner dispose"])
})

test("a failed plugin is tried again when the registry changes, and not before", async () => {
  let isBroken = true
  const { app, registry } = await setUp(<Slot name="bar" />, { a: () => (isBroken ? boom() : "mended") })
  isBroken = false
  await app.type("x")
  expect(app.text()).toBe("")
  await app.act(() => registry.register({ id: "unrelated" }))
  expect(app.text()).toBe("mended")
})

test("a plugin that comes, moves or goes leaves the others their state, and renders none of them again", async () => {
  const renders = vi.fn()
  const view = (
    <>
      <Slot name="bar" mode="replace" />
      <Slot name="side" pluginFailurePlaceholder={renders} />
    </>
  )
  const { app, registry, add, remove } = await setUp(view, {
    a: function A() {
      renders()
      return `a ${usePresses()}`
    },
  })
  await app.act(() => registry.register({ id: "side", slots: { side: () => renders() ?? "side" } }))
  await app.type("x")
  renders.mockClear()
  await add("b", () => "b", -1)
  expect(app.text()).toBe("b\na 1\nside")
  await app.act(() => registry.updateOrder("a", -2))
  expect(app.text()).toBe("a 1\nb\nside")
  await remove("b")
  expect(app.text()).toBe("a 1\nside")
  expect(renders).not.toHaveBeenCalled()
})

test("the fallback follows a contribution that falls silent, and keeps its state beside a silent one", async () => {
  const view = (
    <Slot name="bar" mode="replace">
      <Counter />
    </Slot>
  )
  const { app, add } = await setUp(view)
  await app.type("x")
  await add("a", function Blinker() {
    return usePresses() % 2 === 1 && "on"
  })
  expect(app.text()).toBe("count 1")
  await app.type("x")
  expect(app.text()).toBe("on")
  await app.type("x")
  expect(app.text()).toBe("count 0")
})

test("a contribution that suspends holds up nothing else, and the fallback stands in for it", async () => {
  let finish
  const text = new Promise((resolve) => {
    finish = resolve
  })
  const view = (
    <>
      <text>host</text>
      <Slot name="bar" mode="replace">
        fallback
      </Slot>
    </>
  )
  const { app } = await setUp(view, { a: () => use(text) })
  expect(app.text()).toBe("host\nfallback")
  await app.act(() => finish("loaded"))
  await app.waitFor("host\nloaded")
})

test("a plugin's field joins the form around its slot, and leaves with it", async () => {
  const onSubmit = vi.fn()
  const view = (
    <Form onSubmit={({ values }) => void onSubmit(values)} help={false}>
      <TextField name="name" label="Name" initialValue="Ada" />
      <Slot name="bar" />
    </Form>
  )
  const { app, add, remove, errors } = await setUp(view)
  await add("token", () => <TextField name="token" label="Token" validate={required("Give a token")} />)
  await app.press("return")
  expect(app.text()).toContain("Give a token")
  await app.type("t")
  await app.press("return")
  await remove("token")
  await add("twin", () => <TextField name="name" label="Twin" />)
  await app.press("return")
  expect(onSubmit.mock.calls).toEqual([[{ name: "Ada", token: "t" }], [{ name: "Ada" }]])
  expect(errors()).toEqual(["twin render"])
})

describe.each([
  ["throws", boom],
  ["rejects", async () => boom()],
])("a callback that %s", (_, fail) => {
  const Keys = () => void useKeyboard(fail)
  const Commands = () => void useCommands({ "plugin.fail": { keys: ["return"], run: fail } })
  const enter = (app) => app.press("return")

  test.each([
    ["event", () => <text onClick={fail}>here</text>, (app) => app.click("here")],
    ["event", () => <box focusable focused onKeyDown={fail} />, enter],
    ["event", () => <input focused onSubmit={fail} />, enter],
    ["event", () => <select focused options={["tea"]} onSelect={fail} />, enter],
    ["event", () => <Keys />, enter],
    ["command", () => <Commands />, enter],
  ])("fails to its plugin, as an %s (%#)", async (phase, bar, act) => {
    const { app, errors } = await setUp(<Slot name="bar" />, { broken: bar, healthy: () => "fine" })
    await act(app)
    await app.waitFor(() => errors().length > 0)
    expect([errors(), app.renderer.isDestroyed]).toEqual([[`broken ${phase}`], false])
    expect(app.text()).toContain("fine")
  })
})

test("a handler of the host's, in a slot's fallback, still ends the app", async () => {
  const view = (
    <Slot name="bar">
      <text onClick={boom}>host</text>
    </Slot>
  )
  const { app, errors } = await setUp(view, { healthy: () => "fine" })
  await expect(app.click("host")).rejects.toThrow("boom")
  expect(errors()).toEqual([])
})

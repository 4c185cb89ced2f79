/** @jsxImportSource @quoin/solid */
import {
  createEffect,
  createSignal,
  createSolidSlotRegistry,
  Slot,
  testRender,
  useBindings,
  useKeyboard,
  useRenderer,
} from "@quoin/solid"
import { expect, test } from "vitest"

const boom = () => {
  throw new Error("boom")
}

async function setUp(plugins) {
  const [count, setCount] = createSignal(0)
  let registry
  const app = await testRender(() => {
    registry = createSolidSlotRegistry(useRenderer(), {})
    useKeyboard(() => setCount(count() + 1))
    return <Slot registry={registry} name="bar" count={count()} />
  })
  for (const [id, slots] of Object.entries(plugins)) await app.act(() => registry.register({ id, slots }))
  return { app, errors: () => registry.getPluginErrors().map(({ pluginId, phase }) => `${pluginId} ${phase}`) }
}

const layer = { commands: [{ name: "a.run", run: boom }], bindings: [{ key: "x", cmd: "a.run" }] }

test.each([
  ["a handler", "event", () => <input focused onInput={boom} />],
  ["useKeyboard", "event", () => useKeyboard(async () => boom())],
  ["a command", "command", () => useBindings(() => layer)],
  [
    "a timer of an effect that the host sets off",
    "async",
    (_, props) => createEffect(() => props.count && setTimeout(boom)),
  ],
])("%s fails its plugin alone", async (_, phase, bar) => {
  const { app, errors } = await setUp({ a: { bar }, b: { bar: (_, props) => <text>count {props.count}</text> } })
  await app.press("x")
  await app.waitFor(() => errors().length > 0)
  expect(errors()).toEqual([`a ${phase}`])
  expect(app.text()).toContain("count 1")
})

test("a plugin's own slot needs no registry", async () => {
  const { app } = await setUp({ a: { bar: () => <Slot name="inner" /> }, b: { inner: () => "nested" } })
  expect(app.text()).toBe("nested")
})

test("a plugin that draws the slot that it stands in fails, and does not recurse", async () => {
  const { errors } = await setUp({ a: { bar: () => <Slot name="bar" /> } })
  expect(errors()).toEqual(["a render"])
})

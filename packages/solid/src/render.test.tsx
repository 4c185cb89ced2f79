/** @jsxImportSource @quoin/solid */
import {
  createSignal,
  createSolidSlotRegistry,
  createStore,
  For,
  onCleanup,
  onMount,
  reactiveMatcherFromSignal,
  Show,
  Slot,
  ThemeProvider,
  testRender,
  useBindings,
  useKeyboard,
  usePendingSequence,
  useRenderer,
  useTerminalDimensions,
  useTheme,
  useTimeline,
} from "@quoin/solid"
import fc from "fast-check"
import { expect, test, vi } from "vitest"

const SIZE = { width: 20, height: 8 }
const boom = () => {
  throw new Error("boom")
}

test("text, spans and props follow signals, within the frame of the key", async () => {
  const app = await testRender(() => {
    const [count, setCount] = createSignal(0)
    const size = useTerminalDimensions()
    useKeyboard(() => setCount(count() + 1))
    return (
      <box style={{ paddingLeft: count() }}>
        <text>
          pressed <b fg={count() > 0 ? "red" : undefined}>{count()}</b>
        </text>
        {size().width} wide
      </box>
    )
  }, SIZE)
  await app.type("xx")
  await app.resize(15, 8)
  expect(app.text()).toBe("  pressed 2\n  15 wide")
  expect(String(app.cell("2").fg)).toBe("#ff0000")
})

test("elements have snake_case names, refs, initial values and the focus", async () => {
  let editor
  const options = [{ name: "One" }, { name: "Two" }]
  const app = await testRender(
    () => (
      <>
        <tab_select options={options} tabWidth={6} showDescription={false} showUnderline={false} />
        <textarea ref={editor} initialValue="a" focused />
      </>
    ),
    SIZE,
  )
  await app.type("b")
  expect([app.rows()[0], editor.plainText]).toEqual([expect.stringMatching(/One.*Two/), "ab"])
})

test("after any changes to a list of elements and strings, the screen shows it", async () => {
  const lists = fc.array(fc.shuffledSubarray([..."abcdef"]), { maxLength: 6 })
  const property = fc.asyncProperty(lists, async (steps) => {
    const [items, setItems] = createSignal([])
    const view = () => [
      <text>top</text>,
      <For each={items()}>{(item) => (item < "d" ? <text>{item}</text> : item)}</For>,
      <text>end</text>,
    ]
    const app = await testRender(view, SIZE)
    for (const step of steps) {
      await app.act(() => setItems(step))
      expect(app.text().split("\n")).toEqual(["top", ...(step.join("").match(/[a-c]|[d-f]+/g) ?? []), "end"])
    }
    await app.destroy()
  })
  await fc.assert(property, { seed: 3, numRuns: 60 })
})

test("an element ends with its scope, and one that was passed in comes back", async () => {
  const [state, setState] = createStore({ shows: true })
  const frames = []
  const app = await testRender(() => {
    const kept = <input value="kept" />
    return (
      <Show when={state.shows}>
        <box ref={(box) => frames.push(box)}>{kept}</box>
      </Show>
    )
  }, SIZE)
  await app.act(() => setState("shows", false))
  expect(app.text()).toBe("")
  await app.act(() => setState("shows", true))
  expect([app.text(), frames.map((box) => box.isDestroyed)]).toEqual(["kept", [true, false]])
})

test("an error that no boundary catches ends the app, and its scopes", async () => {
  const cleanUp = vi.fn()
  const [isBroken, setBroken] = createSignal(false)
  const app = await testRender(() => {
    onCleanup(cleanUp)
    return <text>{isBroken() && boom()}</text>
  })
  await expect(app.act(() => setBroken(true))).rejects.toThrow("boom")
  expect([app.renderer.isDestroyed, cleanUp.mock.calls.length]).toEqual([true, 1])
})

test("a timeline moves an element", async () => {
  const app = await testRender(() => {
    const dot = <text>x</text>
    useTimeline().add(dot, { translateX: 10, duration: 100 })
    return dot
  }, SIZE)
  await app.advance(200)
  expect(app.find("x").x).toBe(10)
})

test("bindings follow signals and matchers, and selectors follow the keymap", async () => {
  const [key, setKey] = createSignal("g g")
  const [mode, setMode] = createSignal("normal")
  const run = vi.fn()
  const app = await testRender(() => {
    const enabled = reactiveMatcherFromSignal(mode, (value) => value === "normal")
    useBindings(() => ({ enabled, commands: [{ name: "go", run }], bindings: [{ key: key(), cmd: "go" }] }))
    const pending = usePendingSequence()
    return <text>[{pending().join()}]</text>
  })
  await app.press("g")
  expect(app.text()).toBe("[g]")
  await app.press("g")
  await app.act(() => setKey("x"))
  await app.press("g", "g", "x")
  await app.act(() => setMode("insert"))
  await app.press("x")
  expect(run).toHaveBeenCalledTimes(2)
})

async function withSlot(mode, placeholder?) {
  const [user, setUser] = createSignal("Ada")
  let registry
  const app = await testRender(() => {
    registry = createSolidSlotRegistry(useRenderer(), {})
    return (
      <Slot registry={registry} name="bar" mode={mode} user={user()} pluginFailurePlaceholder={placeholder}>
        <text>fallback</text>
      </Slot>
    )
  }, SIZE)
  const add = (id, bar) => app.act(() => registry.register({ id, slots: { bar } }))
  const errors = () => registry.getPluginErrors().map(({ pluginId, phase }) => `${pluginId} ${phase}`)
  return { app, registry, add, errors, setUser }
}

test.each([
  ["append", "fallback\nBo\nb"],
  ["replace", "Bo\nb"],
  ["single_winner", "Bo"],
])("a slot in the mode %s", async (mode, expected) => {
  const { app, registry, add, setUser } = await withSlot(mode)
  const runs = vi.fn((_, props) => <text>{props.user}</text>)
  await add("a", runs)
  await add("b", () => "b")
  await app.act(() => setUser("Bo"))
  expect([app.text(), runs.mock.calls.length]).toEqual([expected, 1])
  await app.act(() => registry.clear())
  await add("silent", () => "")
  expect(app.text()).toBe("fallback")
})

test.each([
  ["at once", boom],
  ["in an effect", () => onMount(boom)],
  ["later", (_, props) => <text>{props.user === "Bo" && boom()}</text>],
  ["by being async", async () => "late"],
])("a plugin that fails %s fails alone", async (_, broken) => {
  const { app, add, errors, setUser } = await withSlot("replace", ({ pluginId }) => `${pluginId} failed`)
  await add("fine", () => "fine")
  await add("a", broken)
  await app.act(() => setUser("Bo"))
  expect([app.text(), errors()]).toEqual(["fine\na failed", ["a render"]])
})

test("so do a placeholder and a clean-up, and a change gives a plugin another try", async () => {
  const { app, registry, add, errors } = await withSlot("replace", boom)
  let isBroken = true
  await add("a", () => {
    if (isBroken) boom()
    onCleanup(boom)
    return "mended"
  })
  expect(app.text()).toBe("fallback")
  isBroken = false
  await add("b", () => "b")
  expect(app.text()).toBe("mended\nb")
  await app.act(() => registry.unregister("a"))
  expect([app.text(), errors()]).toEqual(["b", ["a render", "a error_placeholder", "a dispose"]])
})

test("a prop that an element does not have is named, with the right one", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {})
  await testRender(() => <text color="red">a</text>)
  expect(warn.mock.calls).toEqual([['<text> has no prop "color". Use fg.']])
  warn.mockRestore()
})

test("a theme reaches the elements below its provider, and follows a signal", async () => {
  const [text, setText] = createSignal("#ff0000")
  const Mark = () => {
    const theme = useTheme()
    return <text>{`is ${theme().colors.text}`}</text>
  }
  const app = await testRender(() => (
    <ThemeProvider theme={{ colors: { text: text() } }}>
      <Mark />
    </ThemeProvider>
  ))
  expect(app.cell("is #ff0000").fg.toString()).toBe("#ff0000")
  await app.act(() => setText("#0000ff"))
  expect(app.cell("is #0000ff").fg.toString()).toBe("#0000ff")
})

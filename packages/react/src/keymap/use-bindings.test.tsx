import { createKeymap } from "@quoin/core"
import {
  HelpLine,
  KeymapProvider,
  reactiveMatcherFromStore,
  useActiveKeys,
  useBindings,
  useKeymap,
  useKeymapSelector,
} from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { StrictMode, useRef, useState } from "react"
import { expect, test } from "vitest"

function Counter({ name = "count", keys = "x", deps, children, ...layer }) {
  const [count, setCount] = useState(0)
  useBindings(
    () => ({
      commands: [{ name, title: name, run: () => setCount(count + 1) }],
      bindings: [{ key: keys, cmd: name }],
      ...layer,
    }),
    deps,
  )
  return (
    <box>
      <text>{`${name} ${count}`}</text>
      {children}
    </box>
  )
}

test.each([[undefined], [[]]])(
  "with deps %j, handlers see the current state and nothing registers again",
  async (deps) => {
    const app = await renderApp(
      <StrictMode>
        <Counter deps={deps} />
      </StrictMode>,
    )
    const { revision } = createKeymap(app.renderer)
    await app.send("xxx")
    expect(app.text()).toBe("count 3")
    expect(createKeymap(app.renderer).revision).toBe(revision)
  },
)

test("keys and enabled follow the props, and the layer leaves with its component", async () => {
  const view = (props) => (
    <>
      {props && <Counter {...props} />}
      <HelpLine />
    </>
  )
  const app = await renderApp(view({}))
  await app.rerender(view({ keys: "y" }))
  await app.press("x", "y")
  expect(app.text()).toBe("count 1\ny count")
  await app.rerender(view({ keys: "y", enabled: () => false }))
  await app.press("y")
  expect(app.text()).toBe("count 1")
  await app.rerender(view({}))
  await app.rerender(view(undefined))
  expect(app.text()).toBe("")
})

test("a reactive matcher updates help without a render", async () => {
  const listeners = new Set()
  let mode = "insert"
  const subscribe = (listener) => {
    listeners.add(listener)
    return () => listeners.delete(listener)
  }
  const enabled = reactiveMatcherFromStore(
    subscribe,
    () => mode,
    (value) => value === "normal",
  )
  const app = await renderApp(
    <>
      <Counter enabled={enabled} />
      <HelpLine />
    </>,
  )
  expect(app.text()).toBe("count 0")
  await app.act(() => {
    mode = "normal"
    for (const listener of listeners) listener()
  })
  expect(app.text()).toBe("count 0\nx count")
  await app.rerender(null)
  expect(listeners.size).toBe(0)
})

test("a target may come late and be replaced, in renders that the hook has no part in", async () => {
  let setGeneration: (generation: number) => void
  function Late({ target }) {
    const [generation, set] = useState(0)
    setGeneration = set
    return generation > 0 && <box key={generation} ref={target} focusable focused />
  }
  function App() {
    const ref = useRef(null)
    return (
      <Counter targetRef={ref}>
        <Late target={ref} />
      </Counter>
    )
  }
  const app = await renderApp(<App />)
  for (const generation of [0, 1, 2]) {
    await app.act(() => setGeneration(generation))
    await app.press("x")
  }
  expect(app.text()).toBe("count 2")
})

test("a child may bind its parent's command, but not an unknown one", async () => {
  function Child({ cmd }) {
    useBindings(() => ({ bindings: [{ key: "y", cmd }] }))
    return null
  }
  const app = await renderApp(
    <Counter>
      <Child cmd="count" />
    </Counter>,
  )
  await app.press("y")
  expect(app.text()).toBe("count 1")
  await expect(app.rerender(<Child cmd="cuont" />)).rejects.toThrow(
    'No command is named "cuont". Did you mean "count"?',
  )
})

test("selectors render once for a batch, only on a new value, and survive the renderer's end", async () => {
  let renders = 0
  function Probe() {
    renders++
    return <text>{useKeymapSelector((keymap) => keymap.getCommands().filter(({ hint }) => hint).length)}</text>
  }
  function Keys() {
    return (
      <text>
        {useActiveKeys()
          .map(({ key }) => key)
          .join(" ")}
      </text>
    )
  }
  const app = await renderApp(
    <>
      <Probe />
      <Keys />
    </>,
  )
  const keymap = createKeymap(app.renderer)
  const before = renders
  await app.act(() => {
    for (const name of "abc")
      keymap.registerLayer({ commands: [{ name, title: name, run() {} }], bindings: [{ key: name, cmd: name }] })
  })
  await app.act(() => keymap.registerLayer({}))
  expect(app.rows().slice(0, 2)).toEqual(["3", "c b a tab shift+tab ctrl+c ctrl+z"])
  await app.act(() => {
    keymap.registerLayer({ commands: [{ name: "d", title: "d", run() {} }] })
    app.renderer.destroy()
  })
  expect(renders).toBe(before + 1)
  expect(keymap.getPendingSequence()).toEqual([])
})

test("a provider takes only the keymap of its own renderer", async () => {
  const [app, other] = [await renderApp(null), await renderApp(null)]
  const keymap = createKeymap(app.renderer)
  const Probe = () => <text>{String(useKeymap() === keymap)}</text>
  await app.rerender(
    <KeymapProvider keymap={keymap}>
      <Probe />
    </KeymapProvider>,
  )
  expect(app.text()).toBe("true")
  await expect(other.rerender(<KeymapProvider keymap={keymap} />)).rejects.toThrow("for the renderer of its tree")
})

import { FocusScope, useBindings, useFocus } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { StrictMode, useState } from "react"
import { expect, test } from "vitest"

function Stop({ name, autoFocus = false, ...props }) {
  const { ref, focused } = useFocus({ autoFocus })
  return (
    <text ref={ref} {...props}>
      {focused ? `[${name}]` : name}
    </text>
  )
}

function Key({ name, run }) {
  useBindings(() => ({ commands: [{ name, run }], bindings: [{ key: name, cmd: name }] }))
  return null
}

const focusOf = (app) => /\[(.*)\]/.exec(app.text())?.[1]

test("a dialog mutes the list behind it, keeps the focus and gives it back", async () => {
  function App() {
    const [row, setRow] = useState(0)
    const [isOpen, setOpen] = useState(false)
    return (
      <box>
        <Key name="j" run={() => setRow(row + 1)} />
        <Key name="o" run={() => setOpen(true)} />
        <Stop name="other" />
        <Stop name={`row ${row}`} autoFocus />
        {isOpen && (
          <FocusScope onDismiss={() => setOpen(false)}>
            <Stop name="ok" />
            <input />
          </FocusScope>
        )}
      </box>
    )
  }
  const app = await renderApp(
    <StrictMode>
      <App />
    </StrictMode>,
  )
  await app.press("o", "j")
  expect(app.text()).toBe("other\nrow 0\n[ok]")
  await app.press("tab", "tab", "tab", "j")
  expect(app.text()).toBe("other\nrow 0\nok\nj")
  await app.press("escape", "j")
  expect(app.text()).toBe("other\n[row 1]")
})

test("the focus goes from an element that unmounts to a neighbour, then to nothing, and global keys still work", async () => {
  function App() {
    const [step, setStep] = useState(0)
    return (
      <box>
        <Key name="n" run={() => setStep(step + 1)} />
        <text>{`step ${step}`}</text>
        {step < 1 && <Stop name="a" autoFocus />}
        <Stop name="b" visible={step < 2} />
      </box>
    )
  }
  const app = await renderApp(<App />)
  await app.press("n")
  expect(app.text()).toBe("step 1\n[b]")
  await app.press("n", "n")
  expect(app.text()).toBe("step 3")
  expect(app.renderer.currentFocusedRenderable).toBe(null)
})

const page = (dialog, props = {}) => (
  <box>
    <Stop name="first" />
    <Stop name="page" autoFocus {...props} />
    {dialog}
    <Stop name="last" />
  </box>
)

test("what takes the focus inside keeps it, and neither a click nor code takes it out", async () => {
  const app = await renderApp(page(null))
  await app.rerender(
    page(
      <FocusScope>
        <Stop name="a" />
        <Stop name="b" autoFocus />
      </FocusScope>,
    ),
  )
  await app.click("first")
  expect(focusOf(app)).toBe("b")
  await app.act(() => app.renderer.root.lastChild.lastChild.focus())
  expect(focusOf(app)).toBe("b")
  await app.rerender(page(null))
  expect(focusOf(app)).toBe("last")
})

test("scopes nest, also when they open and close together", async () => {
  const dialogs = (inner) => (
    <FocusScope>
      <Stop name="a" />
      <Stop name="b" />
      {inner && (
        <FocusScope>
          <Stop name="inner" />
        </FocusScope>
      )}
    </FocusScope>
  )
  const app = await renderApp(page(null))
  const trail = []
  for (const dialog of [
    dialogs(true),
    dialogs(false),
    "tab",
    dialogs(true),
    "tab",
    dialogs(false),
    dialogs(true),
    null,
  ]) {
    await (dialog === "tab" ? app.press("tab") : app.rerender(page(dialog)))
    trail.push(focusOf(app))
  }
  expect(trail).toEqual(["inner", "a", "b", "inner", "inner", "b", "inner", "page"])
})

test("the focus comes back past a dialog that replaced another, and to an element that was hidden meanwhile", async () => {
  const app = await renderApp(page(null))
  await app.rerender(
    page(
      <FocusScope key="a">
        <Stop name="a" autoFocus />
      </FocusScope>,
    ),
  )
  await app.rerender(
    page(
      <FocusScope key="b">
        <Stop name="b" autoFocus />
      </FocusScope>,
    ),
  )
  await app.rerender(page(null))
  expect(focusOf(app)).toBe("page")
  await app.rerender(
    page(
      <FocusScope>
        <Stop name="c" autoFocus />
      </FocusScope>,
      { visible: false },
    ),
  )
  await app.rerender(page(null))
  expect(focusOf(app)).toBe("page")
})

test("a scope counts only while it shows and is modal", async () => {
  const app = await renderApp(page(null))
  const trail = []
  for (const props of [{ visible: false }, {}, { visible: false }, {}, { modal: false }]) {
    await app.rerender(
      page(
        <FocusScope {...props}>
          <Stop name="a" />
        </FocusScope>,
      ),
    )
    trail.push(focusOf(app))
  }
  expect(trail).toEqual(["page", "a", "page", "a", "page"])
})

test("a scope with nothing to focus has its own keys and Ctrl+C", async () => {
  function Notice() {
    const [text, setText] = useState("sure?")
    return (
      <FocusScope>
        <Key name="y" run={() => setText("yes")} />
        <text>{text}</text>
      </FocusScope>
    )
  }
  const app = await renderApp(page(<Notice />))
  await app.press("tab", "y")
  expect(app.text()).toBe("first\npage\nyes\nlast")
  await app.press("ctrl+c")
  expect(app.renderer.isDestroyed).toBe(true)
})

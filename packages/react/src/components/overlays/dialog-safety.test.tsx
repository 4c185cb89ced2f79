import { renderApp } from "@quoin/testing"
import { useState } from "react"
import { expect, test } from "vitest"
import { Button, Dialog, PromptEditor, useCommands } from "../../index.js"

async function start({ bindsInterrupt = false } = {}) {
  const events = []
  let setOpen
  function App() {
    const [isOpen, set] = useState(false)
    setOpen = set
    const answer = (name) => () => {
      events.push(name)
      set(false)
    }
    useCommands({ ask: { keys: ["ctrl+o"], run: () => set(true) } })
    useCommands({ stop: { keys: ["ctrl+c"], run: () => events.push("stop") } }, { enabled: bindsInterrupt })
    const actions = ["Allow", "Refuse"].map((name) => (
      <Button key={name} onPress={answer(name)}>
        {name}
      </Button>
    ))
    return (
      <>
        <PromptEditor onSubmit={(text) => events.push(text)} />
        {isOpen && <Dialog title="Run it?" onClose={answer("close")} actions={actions} />}
      </>
    )
  }
  const app = await renderApp(<App />)
  return { app, events, open: () => app.act(() => setOpen(true)) }
}
const BESIDE = { x: 1, y: 20 }

test("keys go on into the prompt until the typing has paused", async () => {
  const { app, events, open } = await start()
  await app.type("a")
  await open()
  for (const key of ["space", "b", "x", "backspace", "tab", "return"]) {
    await app.advance(400)
    await app.press(key)
  }
  expect([events, app.rows()[1]]).toEqual([[], expect.stringContaining("› a b ")])
  await app.advance(600)
  await app.press("space")
  expect(events).toEqual(["Allow"])
})

test("so they do when the typing begins just after it has appeared", async () => {
  const { app, events, open } = await start()
  await open()
  await app.type("a b")
  expect([events, app.rows()[1]]).toEqual([[], expect.stringContaining("› a b ")])
})

test("one that a key has opened answers at once, and arrows move between its buttons", async () => {
  const { app, events } = await start()
  await app.press("a", "ctrl+o", "right", "right", "return", "ctrl+o", "right", "left", "left", "return")
  expect(events).toEqual(["Refuse", "Allow"])
})

test.each([true, false])("Ctrl+C exits only if the app has not bound it: %s", async (bindsInterrupt) => {
  const { app, events, open } = await start({ bindsInterrupt })
  await open()
  await app.press("ctrl+c")
  expect([app.renderer.isDestroyed, events]).toEqual(bindsInterrupt ? [false, ["stop"]] : [true, []])
})

test("a drag, another button and the click that raises the window do not dismiss it", async () => {
  const { app, events, open } = await start()
  await open()
  await app.drag("Run it?", BESIDE)
  await app.drag(BESIDE, { x: 9, y: 20 })
  await app.click(BESIDE, { button: 2 })
  await app.send("\x1b[I")
  await app.click(BESIDE)
  expect(events).toEqual([])
  await app.advance(300)
  await app.click(BESIDE)
  expect(events).toEqual(["close"])
})

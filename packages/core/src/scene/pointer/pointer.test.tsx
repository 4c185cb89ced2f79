import { renderApp } from "@quoin/testing"
import { expect, test } from "vitest"

async function renderPair(props) {
  const log = []
  const app = await renderApp(
    <box flexDirection="row" gap={1} onMouse={({ type, target }) => log.push(`${type} ${target.id}`)} id="row">
      <text id="a" {...props}>
        a
      </text>
      <text id="b">b</text>
    </box>,
  )
  return { app, log }
}

test("hovering and clicking bubble with their target", async () => {
  const { app, log } = await renderPair()
  await app.hover("a")
  await app.click("b")
  expect(log).toEqual(["over a", "move a", "out a", "over b", "down b", "up b", "click b"])
})

test("a drag stays with the pressed element, and drops on the one under the pointer", async () => {
  const { app, log } = await renderPair()
  await app.drag("a", "b")
  expect(log.filter((entry) => !/^(over|out)/.test(entry))).toEqual([
    "down a",
    "drag a",
    "up a",
    "drop b",
    "drag-end a",
    "click row",
  ])
})

test("stopPropagation ends the bubbling, and an event carries its details", async () => {
  let seen
  const onMouseScroll = (event) => {
    event.stopPropagation()
    seen = event
  }
  const { app, log } = await renderPair({ onMouseScroll })
  await app.wheel("a", "down", { ctrl: true })
  expect(seen).toMatchObject({
    x: 0,
    y: 0,
    scroll: { direction: "down", delta: 1 },
    modifiers: { ctrl: true, shift: false },
  })
  expect(log).toEqual(["over a"])
})

test("an element that moves from under a still pointer is left", async () => {
  const log = []
  const view = (left) => (
    <text width={1} left={left} onMouseOut={() => log.push("out")}>
      a
    </text>
  )
  const app = await renderApp(view(0))
  await app.hover("a")
  await app.rerender(view(3))
  expect(log).toEqual(["out"])
})

test("the topmost element is hit, and a clipped part is not", async () => {
  const hits = []
  const app = await renderApp(
    <box id="page" height={3} onMouseDown={({ target }) => hits.push(target.id)}>
      <box id="over" position="absolute" width={1} height={1} zIndex={1} />
      <box height={1} overflow="hidden">
        <text id="tall">{"ab\nc"}</text>
      </box>
    </box>,
  )
  for (const at of [
    { x: 0, y: 0 },
    { x: 1, y: 0 },
    { x: 0, y: 1 },
  ])
    await app.click(at)
  expect(hits).toEqual(["over", "tall", "page"])
})

test("the renderer reports every press, even one that a handler stops", async () => {
  const { app } = await renderPair({ onMouseDown: (event) => event.stopPropagation() })
  const pressed = []
  app.renderer.on("mouse_down", ({ target }) => pressed.push(target.id))
  await app.click("a")
  await app.click("b")
  expect(pressed).toEqual(["a", "b"])
})

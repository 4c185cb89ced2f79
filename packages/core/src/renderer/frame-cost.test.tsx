import { renderApp } from "@quoin/testing"
import { createRef } from "react"
import { expect, test } from "vitest"

const range = (count) => Array.from({ length: count }, (_, index) => index)

/** The work that a change costs. */
async function costOf(app, change) {
  app.takeOutput()
  const before = app.renderer.stats
  await change()
  const { layouts, paints } = app.renderer.stats
  return { layouts: layouts - before.layouts, paints: paints - before.paints, output: app.takeOutput() }
}

test.each([200, 5000])("one changed text among %i paints itself and its ancestors, without a layout", async (count) => {
  const ref = createRef()
  const app = await renderApp(
    <box>
      {range(count).map((index) => (
        <text key={index} ref={index === 9 ? ref : null}>
          row {index}
        </text>
      ))}
    </box>,
  )
  const cost = await costOf(app, () => app.act(() => Object.assign(ref.current, { content: "row 9 and more" })))
  expect(cost).toEqual({ layouts: 0, paints: 3, output: expect.stringMatching(/^\x1b\[[\d;]+[A-H]and more$/) })
})

test("text whose width decides its box is laid out only when that width changes", async () => {
  const view = (count) => (
    <box flexDirection="row">
      <text>{count}</text>
      <text>items</text>
    </box>
  )
  const app = await renderApp(view(1))
  expect((await costOf(app, () => app.rerender(view(2)))).layouts).toBe(0)
  expect((await costOf(app, () => app.rerender(view(10)))).layouts).toBe(1)
  expect(app.text()).toBe("10items")
})

test("a paragraph is laid out only when it gains a row", async () => {
  const app = await renderApp(<text>one two three</text>, { width: 10 })
  expect((await costOf(app, () => app.rerender(<text>one two three four</text>))).layouts).toBe(0)
  expect((await costOf(app, () => app.rerender(<text>one two three four five</text>))).layouts).toBe(1)
})

test("a typed letter is one byte", async () => {
  const app = await renderApp(<input focused />)
  await app.type("a")
  expect(await costOf(app, () => app.type("b"))).toEqual({ layouts: 0, paints: 2, output: "b" })
})

test("a render that changes nothing draws no frame", async () => {
  const view = () => (
    <box border={["top"]} style={{ padding: 1 }} onClick={() => {}}>
      <text fg="red">same</text>
    </box>
  )
  const app = await renderApp(view())
  expect(await costOf(app, () => app.rerender(view()))).toMatchObject({ layouts: 0, output: "" })
})

test.each([300, 3000])("a scroll step through %i rows lays nothing out, and writes one row", async (count) => {
  const line = (index) => `${index} ${String(index * 7919).repeat(5)}`
  const app = await renderApp(
    <scrollbox focused>
      {range(count).map((index) => (
        <text key={index}>{line(index)}</text>
      ))}
    </scrollbox>,
    { height: 20 },
  )
  await app.press("down")
  const { layouts, paints, output } = await costOf(app, () => app.press("down"))
  expect(layouts).toBe(0)
  expect(paints).toBeLessThanOrEqual(25)
  expect(output).toContain(line(21))
  expect(output.length).toBeLessThan(line(21).length + 70)
})

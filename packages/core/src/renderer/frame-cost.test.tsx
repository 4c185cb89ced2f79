import { BoxRenderable, ScrollBoxRenderable, TextRenderable } from "@quoin/core"
import { loadLayoutEngine } from "@quoin/core/internal"
import { createTestRenderer, renderApp } from "@quoin/testing"
import { createRef } from "react"
import { describe, expect, test, vi } from "vitest"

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

describe("a layout costs what has changed, at any length", async () => {
  const { yoga } = await loadLayoutEngine()
  const ROWS = {
    plain: { flexDirection: "row", columnGap: 1, marginBottom: 1 },
    "for Yoga": { flexDirection: "row", flexWrap: "wrap", maxWidth: "90%" },
  }

  async function startList(count, rowProps, listProps = {}) {
    const screen = await createTestRenderer({ width: 40, height: 10 })
    const { renderer } = screen
    const list = new ScrollBoxRenderable(renderer, { flexGrow: 1, gap: 1, ...listProps })
    const wrapper = new BoxRenderable(renderer, { paddingLeft: 1 })
    const createRow = (label) => {
      const row = new BoxRenderable(renderer, rowProps)
      row.add(
        new TextRenderable(renderer, { content: `row ${label}` }),
        new TextRenderable(renderer, { content: "text" }),
      )
      return row
    }
    const rows = range(count).map(createRow)
    for (const row of rows) wrapper.add(row)
    list.add(wrapper)
    await screen.act(() => renderer.root.add(list))
    return { screen, list, wrapper, rows, createRow }
  }

  /** How many boxes were placed, texts measured, Yoga nodes made and elements painted. */
  async function workOf(screen, change) {
    const spies = [
      vi.spyOn(Object.getPrototypeOf(screen.renderer.root.sceneNode), "setBox"),
      vi.spyOn(TextRenderable.prototype, "measure"),
      vi.spyOn(yoga.Node, "createWithConfig"),
    ]
    const { paints } = await costOf(screen, () => screen.act(change))
    const counts = spies.map((spy) => spy.mock.calls.length)
    for (const spy of spies) spy.mockRestore()
    return [...counts, paints]
  }

  const CHANGES = {
    "a row gets taller": ({ rows }) => Object.assign(rows[1].lastChild, { content: "one\ntwo" }),
    "a row comes in front": ({ wrapper, rows, createRow }) => wrapper.insertBefore(createRow("new"), rows[0]),
    "a row goes": ({ rows }) => rows[2].destroyRecursively(),
    "a row is hidden": ({ rows }) => Object.assign(rows[2], { visible: false }),
    "a row moves to the end": ({ wrapper, rows }) => wrapper.add(rows[0]),
  }
  const cases = Object.keys(ROWS).flatMap((kind) => Object.keys(CHANGES).map((change) => [change, kind]))

  test.each(cases)("%s, among rows that are %s", async (change, kind) => {
    const work = []
    for (const count of [100, 1000]) {
      const scene = await startList(count, ROWS[kind])
      work.push(await workOf(scene.screen, () => CHANGES[change](scene)))
    }
    expect(work[1]).toEqual(work[0])
    expect(work[0][0]).toBeLessThan(15)
  })

  test("plain rows get no node in Yoga, and their places are exact though they have never been seen", async () => {
    const { screen, wrapper, list, createRow } = await startList(100, ROWS.plain)
    const added = range(1000).map(createRow)
    const [, , yogaNodes] = await workOf(screen, () => wrapper.add(...added))
    expect([yogaNodes, added[900].y, added[900].lastChild.x, list.scrollHeight]).toEqual([0, 2000, 9, 2200])
  })

  test("a log that follows its end is scrolled by the terminal, and not written again", async () => {
    const { screen, wrapper, rows, createRow } = await startList(
      100,
      { flexDirection: "row" },
      { stickyScroll: "bottom" },
    )
    for (const [index, row] of rows.entries()) row.lastChild.content = ` ${String(index * 7919).repeat(4)}`
    await screen.act()
    const { output } = await costOf(screen, () =>
      screen.act(() => {
        rows[0].destroyRecursively()
        wrapper.add(createRow("new"))
      }),
    )
    expect(screen.rows().at(-1)).toContain("row new")
    expect(output).toContain("row new")
    expect(output).not.toContain(String(98 * 7919))
  })
})

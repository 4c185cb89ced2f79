import { VirtualList, type VirtualListProps } from "@quoin/react"
import { renderApp, type TestApp } from "@quoin/testing"
import fc from "fast-check"
import { StrictMode, useState } from "react"
import { expect, test, vi } from "vitest"

const SIZE = { width: 16, height: 4 }
const row = (index: number) => <text>{`row ${index}`}</text>
/** The rows without the scroll bar. */
const lines = (app: TestApp) => app.rows().map((line) => line.slice(0, SIZE.width - 1).trimEnd())

function WithCursor(props: VirtualListProps) {
  const [cursor, setCursor] = useState(0)
  return <VirtualList autoFocus cursor={cursor} onCursorChange={setCursor} {...props} />
}

test("the cursor moves by key and by mouse, and brings a tall row into view whole", async () => {
  const onActivate = vi.fn()
  const renderRow = (index: number) => <text>{index === 3 ? "three\nis tall" : `row ${index}`}</text>
  const app = await renderApp(<WithCursor count={100} renderRow={renderRow} onActivate={onActivate} />, SIZE)
  await app.press("down", "down", "down")
  expect(lines(app)).toEqual(["  row 2", "› three", "  is tall", "  row 4"])
  await app.press("end", "return")
  expect(lines(app)).toEqual(["  row 96", "  row 97", "  row 98", "› row 99"])
  await app.click("row 97")
  await app.click("row 97")
  expect(onActivate.mock.calls).toEqual([[99], [97]])
})

test("the cursor stays in view when the list gets lower", async () => {
  const app = await renderApp(<WithCursor count={100} renderRow={row} />, SIZE)
  await app.press("down", "down", "down")
  await app.resize(SIZE.width, 2)
  expect(lines(app)).toEqual(["  row 2", "› row 3"])
})

test("scrolling over rows of any heights shows what a plain column would", async () => {
  const STEPS = { up: -1, down: 1, pageup: -4, pagedown: 4, home: -999, end: 999 }
  const keys = fc.array(fc.constantFrom(...(Object.keys(STEPS) as (keyof typeof STEPS)[])), { minLength: 6 })
  await fc.assert(
    fc.asyncProperty(fc.array(fc.integer({ min: 1, max: 7 }), { minLength: 1 }), keys, async (heights, pressed) => {
      const rows = heights.map((height, index) => Array.from({ length: height }, (_, line) => `${index}.${line}`))
      const all = rows.flat()
      const app = await renderApp(
        <VirtualList autoFocus count={rows.length} renderRow={(index) => <text>{rows[index]!.join("\n")}</text>} />,
        SIZE,
      )
      let top = 0
      for (const key of pressed) {
        await app.press(key)
        top = Math.max(0, Math.min(all.length - 4, top + STEPS[key]))
        expect(lines(app).filter(Boolean)).toEqual(all.slice(top, top + 4))
      }
      await app.destroy()
    }),
    { seed: 8, numRuns: 30 },
  )
})

test("the wheel and the bar scroll, and a list that shrinks stays in range", async () => {
  const app = await renderApp(<VirtualList count={1000} renderRow={row} />, SIZE)
  await app.wheel("row 0", "down")
  expect(lines(app)[0]).toBe("row 3")
  await app.drag({ x: 15, y: 0 }, { x: 15, y: 3 })
  expect(lines(app)[3]).toBe("row 999")
  await app.rerender(<VirtualList count={2} renderRow={row} />)
  expect(app.text()).toBe("row 0\nrow 1")
})

test("a sticky list follows its end until it is scrolled away, and holds its place when rows come above", async () => {
  const log = (from: number, to: number) => (
    <VirtualList autoFocus stickyEnd count={to - from} rowKey={(at) => from + at} renderRow={(at) => row(from + at)} />
  )
  const app = await renderApp(log(10, 20), SIZE)
  await app.rerender(log(10, 30))
  expect(lines(app)[3]).toBe("row 29")
  await app.press("up")
  await app.rerender(log(10, 40))
  await app.rerender(log(0, 40))
  expect(lines(app)[3]).toBe("row 28")
  await app.press("end")
  await app.rerender(log(0, 41))
  expect(lines(app)[3]).toBe("row 40")
})

test("a million rows take no more work than a thousand", async () => {
  const work = async (count: number) => {
    const renderRow = vi.fn(row)
    const app = await renderApp(<WithCursor count={count} renderRow={renderRow} />, SIZE)
    await app.press("down", "pagedown", "end", "pageup", "home")
    return { rendered: renderRow.mock.calls.length, layouts: app.renderer.stats.layouts }
  }
  const small = await work(1000)
  expect(await work(1_000_000)).toEqual(small)
  expect(small.rendered).toBeLessThan(100)
})

test("a count that is no count is refused", async () => {
  await expect(renderApp(<VirtualList count={-1} renderRow={row} />)).rejects.toThrow("but got -1")
})

test("a row that grows by itself pushes the others down, and a sticky end holds", async () => {
  let grow = () => {}
  function Last() {
    const [text, setText] = useState("last")
    grow = () => setText("last\ngrew")
    return <text>{text}</text>
  }
  const app = await renderApp(
    <StrictMode>
      <VirtualList stickyEnd count={50} renderRow={(index) => (index === 49 ? <Last /> : row(index))} />
    </StrictMode>,
    SIZE,
  )
  await app.act(() => grow())
  expect(lines(app)).toEqual(["row 47", "row 48", "last", "grew"])
})

test("where nothing gives it a height, it takes up to ten rows", async () => {
  const app = await renderApp(
    <box>
      <VirtualList count={50} renderRow={row} />
      <text>after</text>
    </box>,
  )
  expect(app.find("after").y).toBe(10)
})

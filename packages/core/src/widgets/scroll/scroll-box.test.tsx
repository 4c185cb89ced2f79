import { renderApp } from "@quoin/testing"
import { createRef } from "react"
import { expect, test } from "vitest"

const lines = (count) =>
  Array.from({ length: count }, (_, index) => `L${index + 1}`).map((name) => <text key={name}>{name}</text>)
const topOf = (app) => app.rows()[0].split(" ")[0]
const size = { width: 8, height: 4 }

test("it scrolls by keys, within its ends, and its bar follows", async () => {
  const app = await renderApp(<scrollbox focused>{lines(12)}</scrollbox>, size)
  expect(app.rows()).toEqual(["L1     █", "L2     │", "L3     │", "L4     │"])
  const tops = []
  for (const key of ["up", "down", "pagedown", "end", "down", "pageup", "home"]) {
    await app.press(key)
    tops.push(topOf(app))
  }
  expect(tops).toEqual(["L1", "L2", "L6", "L9", "L9", "L5", "L1"])
})

test("it scrolls by the wheel, by dragging the thumb and by pressing the track", async () => {
  const app = await renderApp(<scrollbox>{lines(12)}</scrollbox>, size)
  await app.wheel("L1", "down")
  expect(topOf(app)).toBe("L4")
  await app.drag("┃", { x: 0, y: 3 })
  expect(topOf(app)).toBe("L9")
  await app.click({ x: 7, y: 0 })
  expect(topOf(app)).toBe("L1")
})

test("it fills what a header and a footer leave, and has no bar while all shows", async () => {
  const view = (count) => (
    <>
      head
      <box flexGrow={1}>
        <scrollbox flexGrow={1}>{lines(count)}</scrollbox>
      </box>
      foot
    </>
  )
  const app = await renderApp(view(1), size)
  expect(app.rows()).toEqual(["head", "L1", "", "foot"])
  await app.rerender(view(9))
  expect(app.rows()).toEqual(["head", "L1     ┃", "L2     │", "foot"])
})

test("scrollTo counts rows that have not been drawn yet", async () => {
  const ref = createRef()
  const app = await renderApp(<scrollbox ref={ref}>{lines(2)}</scrollbox>, size)
  await app.rerender(<scrollbox ref={ref}>{lines(30)}</scrollbox>)
  await app.act(() => ref.current.scrollTo(20))
  expect([topOf(app), ref.current.scrollTop, ref.current.scrollHeight]).toEqual(["L21", 20, 30])
})

test("a sticky view follows the end only while it is there", async () => {
  const ref = createRef()
  const view = (count) => (
    <scrollbox ref={ref} stickyScroll stickyStart="bottom">
      {lines(count)}
    </scrollbox>
  )
  const app = await renderApp(view(20), size)
  expect(topOf(app)).toBe("L17")
  await app.act(() => ref.current.scrollBy(-3))
  await app.rerender(view(25))
  expect(topOf(app)).toBe("L14")
  await app.act(() => ref.current.scrollTo(99))
  await app.rerender(view(26))
  expect(topOf(app)).toBe("L23")
  await app.rerender(view(3))
  expect(topOf(app)).toBe("L1")
})

test("it scrolls sideways", async () => {
  const app = await renderApp(
    <scrollbox focused scrollX>
      {"abcdefghijklm\n1\n2\n3\n4"}
    </scrollbox>,
    size,
  )
  await app.press("right", "right")
  expect(app.rows()[0]).toBe("cdefghi█")
  await app.wheel({ x: 0, y: 0 }, "down", { shift: true })
  expect(app.rows()[0]).toBe("fghijkl█")
})

test("an inner box at its end leaves the wheel to the outer one", async () => {
  const app = await renderApp(
    <scrollbox>
      <scrollbox height={3}>{lines(5)}</scrollbox>
      {"a\nb\nc\nd"}
    </scrollbox>,
    size,
  )
  await app.wheel({ x: 0, y: 0 }, "down")
  expect(topOf(app)).toBe("L3")
  await app.wheel({ x: 0, y: 0 }, "down")
  expect(topOf(app)).toBe("a")
})

test("Tab passes over the box to what it holds, and scrolls to it", async () => {
  const app = await renderApp(
    <scrollbox gap={1}>
      {lines(6)}
      <input placeholder="last" />
    </scrollbox>,
    size,
  )
  await app.press("tab")
  expect([app.find("last"), app.cursor]).toEqual([
    { x: 0, y: 3 },
    { x: 0, y: 3 },
  ])
})

const named = (names, tall) =>
  names.map((name) => (
    <text key={name} height={name === tall ? 3 : 1}>
      {name}
    </text>
  ))
const upTo = (count) => Array.from({ length: count }, (_, index) => `L${index + 1}`)

test("a view that has left the end holds still, whatever changes above or below it", async () => {
  const ref = createRef()
  const view = (count, tall) => (
    <scrollbox ref={ref} stickyScroll="bottom">
      {named(upTo(count), tall)}
    </scrollbox>
  )
  const app = await renderApp(view(20), { width: 8, height: 5 })
  const tops = [topOf(app)]
  for (const step of [
    () => app.act(() => ref.current.scrollBy(-3)),
    () => app.rerender(view(25)),
    () => app.rerender(view(25, "L2")),
    () => app.act(() => ref.current.scrollTo(99)).then(() => app.rerender(view(26, "L2"))),
    () => app.rerender(view(3, "L2")),
  ]) {
    await step()
    tops.push(topOf(app))
  }
  expect(tops).toEqual(["L16", "L13", "L13", "L13", "L22", "L1"])
})

test.each([
  ["a log drops a row above and gains one below", upTo(21).slice(1), "L11"],
  ["rows are put in front", ["A", "B", ...upTo(20)], "L11"],
  ["the top row goes, with all above it", upTo(20).slice(11), "L12"],
  ["the rows are sorted the other way", upTo(20).reverse(), "L10"],
])("the anchor, within a box, when %s", async (_, names, top) => {
  const ref = createRef()
  const view = (rows) => (
    <scrollbox ref={ref}>
      <box>{named(rows)}</box>
    </scrollbox>
  )
  const app = await renderApp(view(upTo(20)), size)
  await app.act(() => ref.current.scrollTo(10))
  await app.rerender(view(names))
  expect(topOf(app)).toBe(top)
})

test("with dragToScroll the content follows the pointer, and onScroll tells where it is", async () => {
  const states = []
  const app = await renderApp(
    <scrollbox dragToScroll onScroll={(state) => states.push(state)}>
      {lines(7)}
    </scrollbox>,
    size,
  )
  await app.drag("L4", "L1")
  expect(topOf(app)).toBe("L4")
  expect(states).toMatchObject([{ scrollTop: 3, scrollHeight: 7, viewportHeight: 4, atTop: false, atBottom: true }])
})

import { renderApp } from "@quoin/testing"
import fc from "fast-check"
import { expect, test, vi } from "vitest"

// At 100 frames a second, a frame falls on every tenth millisecond.
const options = { width: 14, height: 4, targetFps: 100, maxFps: 100 }
const glide = { duration: 100, ease: "linear" }
const at = (left, transition = glide) => (
  <text marginLeft={left} transition={transition}>
    x
  </text>
)

test("a move glides without a layout, goes on from where it is when interrupted, and then the frames stop", async () => {
  const app = await renderApp(at(0), options)
  await app.rerender(at(10))
  const { layouts } = app.renderer.stats
  expect(app.find("x").x).toBe(0)
  await app.advance(60)
  expect([app.find("x").x, app.renderer.stats.layouts]).toEqual([6, layouts])
  await app.rerender(at(2))
  expect(app.find("x").x).toBe(6)
  await app.advance(50)
  expect(app.find("x").x).toBe(4)
  await app.advance(50)
  const { frames } = app.renderer.stats
  await app.advance(1000)
  expect([app.text(), app.renderer.stats.frames, app.renderer.isRunning]).toEqual(["  x", frames, false])
})

test("size and colour glide, and what a box holds does not stick out meanwhile", async () => {
  const box = (width, color) => (
    <box width={width} backgroundColor={color} transition={glide}>
      <text wrapMode="none">{"#".repeat(width)}</text>
    </box>
  )
  const app = await renderApp(box(2, "#000000"), options)
  await app.rerender(box(12, "#c80000"))
  await app.advance(50)
  expect([app.text(), String(app.cell("#").bg)]).toEqual(["#######", "#640000"])
  await app.advance(50)
  expect([app.text(), String(app.cell("#").bg)]).toEqual(["#".repeat(12), "#c80000"])
})

test("only the listed properties glide, and a handler decides the pace", async () => {
  const app = await renderApp(at(0), options)
  await app.rerender(at(8, { properties: ["opacity"] }))
  expect(app.find("x").x).toBe(8)
  await app.rerender(at(0, { handler: (elapsed) => ({ progress: -0.5, done: elapsed >= 500 }) }))
  await app.advance(400)
  expect(app.find("x").x).toBe(12)
  await app.advance(100)
  expect(app.find("x").x).toBe(0)
})

const list = (names, onClick, exitOrder) =>
  names.map((name) => (
    <box
      key={name}
      focusable
      onClick={() => onClick?.(name)}
      transition={{ ...glide, enter: { x: 10 }, exit: { x: 10 }, exitOrder }}
    >
      <text>{name}</text>
    </box>
  ))

test("an element enters, and leaves after React has dropped it, taking no input on its way", async () => {
  const onClick = vi.fn()
  const app = await renderApp(list(["a", "b"], onClick), options)
  expect(app.find("a").x).toBe(10)
  await app.advance(110)
  await app.press("tab", "tab")
  const leaving = app.renderer.currentFocusedRenderable
  await app.rerender(list(["a"], onClick))
  await app.advance(50)
  expect(app.text()).toBe("a\n     b")
  await app.click("b")
  expect([onClick.mock.calls, leaving.focused]).toEqual([[], false])
  await app.advance(60)
  expect([app.text(), leaving.isDestroyed, app.renderer.isRunning]).toEqual(["a", true, false])
})

test.each([
  ["below", "b"],
  ["above", "a"],
])("one that leaves %s its siblings", async (exitOrder, shown) => {
  const view = (hasA) => [
    hasA && (
      <text key="a" transition={{ exit: { x: 9 }, exitOrder }}>
        a
      </text>
    ),
    <text key="b">b</text>,
  ]
  const app = await renderApp(view(true), options)
  await app.rerender(view(false))
  expect(app.text()).toBe(shown)
})

test.each([{ reducedMotion: true }, { env: { QUOIN_REDUCED_MOTION: "1" } }, { interactive: false }])(
  "nothing moves with %o",
  async (config) => {
    const app = await renderApp(list(["a", "b"]), { ...options, ...config })
    await app.rerender(list(["b"]))
    expect(app.renderer.root.getChildren().map(({ x, y }) => [x, y])).toEqual([[0, 0]])
    expect(app.renderer.isRunning).toBe(false)
  },
)

test.each([
  [{ ease: "outWobble" }, '"outWobble" is not an easing'],
  [{ duration: -1 }, "duration must be 0 or more"],
  [{ enter: { left: 1 } }, 'but got "left"'],
])("%o is refused", async (transition, message) => {
  await expect(renderApp(at(0, transition), options)).rejects.toThrow(message)
})

test("an element that was hidden from the start appears in its place", async () => {
  const view = (visible) => (
    <text visible={visible} marginLeft={5} transition={glide}>
      x
    </text>
  )
  const app = await renderApp(view(false), options)
  await app.rerender(view(true))
  expect(app.text()).toBe("     x")
})

test("whenever changes come, each frame is what a full repaint gives, and the last is what no motion gives", async () => {
  const card = fc.record({
    id: fc.nat(4),
    width: fc.nat(12),
    height: fc.nat(4),
    color: fc.constantFrom("red", "#0000ff80", undefined),
  })
  const step = fc.tuple(fc.uniqueArray(card, { selector: ({ id }) => id }), fc.nat(12))
  const transition = { ...glide, ease: "outBack", enter: { height: 0, opacity: 0 }, exit: { x: -4, width: 0 } }
  const view = (cards) =>
    cards.map(({ id, width, height, color }) => (
      <box key={id} border {...{ width, height, transition }} backgroundColor={color}>
        <text transition={glide}>漢字 card {id}</text>
      </box>
    ))
  const size = { ...options, height: 10 }
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 5 }), async (steps) => {
      const app = await renderApp(null, size)
      for (const [cards, frames] of steps) {
        await app.rerender(view(cards))
        await app.advance(10 * frames)
        const { cells } = app.renderer.capture()
        await app.act(() => app.renderer.requestRender())
        expect(app.renderer.capture().cells).toEqual(cells)
      }
      await app.advance(200)
      const still = await renderApp(view(steps.at(-1)[0]), { ...size, reducedMotion: true })
      expect(app.renderer.capture().cells).toEqual(still.renderer.capture().cells)
      expect(app.renderer.isRunning).toBe(false)
    }),
    { seed: 8, numRuns: 40 },
  )
})

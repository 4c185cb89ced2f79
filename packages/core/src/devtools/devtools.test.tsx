import { ConsolePosition, createKeymap, DebugOverlayCorner } from "@quoin/core"
import { renderApp } from "@quoin/testing"
import { expect, test } from "vitest"

const size = { width: 20, height: 10 }
const heightOf = (app) => app.rows().length - app.find("Console").y

test("the console follows the log, resizes, closes and gives the focus back; the log is printed at the end", async () => {
  const app = await renderApp(<input focused />, { ...size, consoleOptions: { sizePercent: 40 } })
  const { console } = app.renderer
  await app.act(() => {
    for (let line = 1; line <= 3000; line++) console.write(`\x1b[33m${line}\x1b[39m\n`)
    console.toggle()
  })
  await app.act(() => ["ba", "d\x1b[2J\n"].forEach((text) => void console.write(text, "stderr")))
  expect(
    app
      .rows()
      .slice(7, 9)
      .map((row) => row.slice(1, 12).trimEnd()),
  ).toEqual(["  3000", "! bad"])
  await app.press("+", "home")
  expect([heightOf(app), app.rows()[6].slice(1, 7)]).toEqual([5, "  2002"])
  await app.press("escape", "x")
  expect(app.text()).toBe("x")
  await app.destroy()
  expect(app.takeOutput()).toContain("\x1b[33m1\x1b[39m\n")
})

test("with openConsoleOnError, a handler that throws opens the console and the app runs on", async () => {
  const onClick = () => {
    throw new Error("boom")
  }
  const consoleOptions = { position: ConsolePosition.RIGHT, sizePercent: 50 }
  const app = await renderApp(<text onClick={onClick}>go</text>, { openConsoleOnError: true, consoleOptions })
  await app.click("go")
  await app.press("home")
  expect([app.find("Error: boom").x, app.renderer.isDestroyed]).toEqual([43, false])
})

test("the statistics stand in their corner and cause no frames", async () => {
  const app = await renderApp(null, { width: 40, height: 10, env: { QUOIN_SHOW_STATS: "true" } })
  expect(app.find("fps")).toEqual({ x: 22, y: 1 })
  await app.act(() => app.renderer.configureDebugOverlay({ corner: DebugOverlayCorner.bottomLeft }))
  expect(app.find("fps")).toEqual({ x: 2, y: 4 })
  const { frames } = app.renderer.stats
  await app.advance(5000)
  expect(app.renderer.stats.frames).toBe(frames)
  await app.act(() => app.renderer.toggleDebugOverlay())
  expect(app.text()).toBe("")
})

test("the inspector shows the element under the pointer, and what the app repainted", async () => {
  const view = (word) => (
    <box id="card" width={10} padding={1}>
      <text fg="red">{word}</text>
    </box>
  )
  const app = await renderApp(view("hi"), { width: 60, height: 14 })
  await app.act(() => createKeymap(app.renderer).dispatchCommand("debug.inspector"))
  await app.hover("hi")
  await app.rerender(view("ho"))
  expect(
    app
      .rows()
      .slice(1, 9)
      .map((row) => row.slice(26, 58).trimEnd()),
  ).toEqual([
    "repainted 10 cells in 1 rows",
    "",
    "  Root #root",
    "   Box #card",
    '>   Text "ho"',
    "",
    "8x1 at 1,1",
    "fg: #ff0000",
  ])
  const { frames } = app.renderer.stats
  await app.advance(1000)
  expect(app.renderer.stats.frames).toBe(frames)
})

test("QUOIN_DEBUG lists input in a console that leaves the app its keys, and never prints it", async () => {
  const app = await renderApp(<input focused />, { ...size, env: { QUOIN_DEBUG: "1", QUOIN_SHOW_CONSOLE: "1" } })
  await app.type("q")
  expect([app.rows()[0], app.rows()[8]]).toEqual(["q", expect.stringContaining('input "q"')])
  app.takeOutput()
  await app.destroy()
  expect(app.takeOutput()).not.toContain("input")
})

test("a variable goes before the app's option, and a bad value is named", async () => {
  const app = await renderApp("x", { useAlternateScreen: true, env: { QUOIN_USE_ALTERNATE_SCREEN: "false" } })
  expect(app.takeOutput()).not.toContain("\x1b[?1049h")
  await expect(renderApp("x", { env: { QUOIN_SHOW_STATS: "maybe" } })).rejects.toThrow(
    'QUOIN_SHOW_STATS must be true or false, but is "maybe"',
  )
})

test("the title stays text, and the user's own comes back", async () => {
  const app = await renderApp(null, size)
  app.takeOutput()
  app.renderer.setTerminalTitle("a\x07\x1b]52;b\x9c")
  expect(app.takeOutput()).toBe("\x1b[22;2t\x1b]2;a]52;b\x1b\\")
  await app.destroy()
  expect(app.takeOutput()).toContain("\x1b[23;2t")
})

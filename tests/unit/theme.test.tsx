import "@quoin/content"
import { BoxRenderable, RGBA, SelectRenderable, setTheme, TextRenderable } from "@quoin/core"
import { runImmediate } from "@quoin/immediate"
import { Badge, ThemeProvider } from "@quoin/react"
import { createTestRenderer, renderApp } from "@quoin/testing"
import { memo, useState } from "react"
import { expect, test } from "vitest"

const [RED, GREEN, BLUE] = ["#ff0000", "#00ff00", "#0000ff"]
const colorOf = (app, text) => app.cell(text).fg.toString()

test.each([
  ["text", <text key="">word</text>, "word"],
  ["text", <input key="" value="word" />, "word"],
  ["muted", <textarea key="" placeholder="word" />, "word"],
  ["accent", <select key="" options={["word"]} />, "word"],
  ["muted", <select key="" options={[{ name: "a", description: "word" }]} />, "word"],
  ["accent", <tab-select key="" options={["word"]} />, "word"],
  ["accent", <slider key="" value={50} />, "●"],
  ["text", <drag-number key="" value={7} />, "7"],
  ["border", <box key="" border height={3} />, "┌"],
  ["border", <scrollbar key="" height={5} scrollSize={50} viewportSize={5} />, "│"],
  ["accent", <markdown key="" content="# word" />, "word"],
  ["text", <code key="" content="word" />, "word"],
])("an element takes the %s colour from a provider (%#)", async (token, element, text) => {
  const app = await renderApp(<ThemeProvider theme={{ colors: { [token]: RED } }}>{element}</ThemeProvider>)
  expect(colorOf(app, text)).toBe(RED)
})

test("a provider reaches only what is below it, adds no box, and yields to props and inner providers", async () => {
  const app = await renderApp(
    <box flexDirection="row" columnGap={1}>
      <ThemeProvider theme={{ colors: { text: RED } }}>
        <text>one</text>
        <text fg={BLUE}>two</text>
        <ThemeProvider theme={{ colors: { text: GREEN } }}>
          <text>three</text>
        </ThemeProvider>
      </ThemeProvider>
      <text>four</text>
    </box>,
  )
  expect(app.text()).toBe("one two three four")
  expect(["one", "two", "three"].map((text) => colorOf(app, text))).toEqual([RED, BLUE, GREEN])
  expect(app.cell("four").fg).toEqual(RGBA.default)
})

test("another theme changes elements that are not rendered again, in size too", async () => {
  const Still = memo(() => (
    <box flexDirection="row" alignItems="flex-start">
      <select options={["tea"]} />
      <markdown content="# word" />
    </box>
  ))
  let setOverrides
  function App() {
    const [theme, set] = useState({ colors: { accent: RED } })
    setOverrides = set
    return (
      <ThemeProvider theme={theme}>
        <Still />
      </ThemeProvider>
    )
  }
  const app = await renderApp(<App />)
  await app.act(() => setOverrides({ colors: { accent: BLUE }, marks: { pointer: "-->" } }))
  expect(app.rows()[0]).toMatch(/^--> tea.*word/)
  expect([colorOf(app, "tea"), colorOf(app, "word")]).toEqual([BLUE, BLUE])

  const { paints } = app.renderer.stats
  await app.act(() => setOverrides({ colors: { accent: BLUE }, marks: { pointer: "-->" } }))
  expect(app.renderer.stats.paints).toBe(paints)
})

test("setTheme themes a part of a tree without a framework, over the theme around it", async () => {
  const screen = await createTestRenderer()
  const { renderer } = screen
  const panel = new BoxRenderable(renderer, { border: true })
  panel.add(new SelectRenderable(renderer, { options: ["tea", "milk"] }))
  await screen.act(() => {
    renderer.root.add(panel, new TextRenderable(renderer, { content: "outside" }))
    setTheme(renderer.root, { colors: { text: GREEN } })
    setTheme(panel, (outer) => ({ colors: { accent: outer.colors.text, text: RED }, borderStyle: "double" }))
  })
  expect(["tea", "milk", "outside"].map((text) => colorOf(screen, text))).toEqual([GREEN, RED, GREEN])
  expect(screen.text()).toContain("╔")
  await screen.act(() => setTheme(panel, undefined))
  expect([colorOf(screen, "milk"), screen.text()[0]]).toEqual([GREEN, "┌"])
})

test("the root's theme reaches components and immediate mode", async () => {
  const app = await renderApp(<Badge>new</Badge>)
  await app.act(() => setTheme(app.renderer.root, { colors: { accent: RED } }))
  expect(colorOf(app, "new")).toBe(RED)

  const screen = await createTestRenderer()
  await runImmediate((ui) => ui.checkbox("tea", true), screen.renderer)
  await screen.act(() => setTheme(screen.renderer.root, { marks: { checked: "(yes)" } }))
  expect(screen.text()).toContain("(yes) tea")
})

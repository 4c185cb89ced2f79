import { CommandPalette, useBindings } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { useState } from "react"
import { expect, test } from "vitest"

const TITLES = { "file.save": "Save file", "file.open": "Open\x1b[2J file", "view.split": "Split view" }
const SIZE = { width: 30, height: 6 }

function App(props) {
  const [ran, setRan] = useState("")
  useBindings(() => ({
    commands: Object.entries(TITLES).map(([name, title]) => ({ name, title, run: () => setRan(`${ran}${name};`) })),
    bindings: [{ key: "ctrl+s", cmd: "file.save" }],
  }))
  return (
    <box>
      <textarea focused initialValue="one two" />
      <text>{ran}</text>
      <CommandPalette {...props} />
    </box>
  )
}

const appOnly = ({ name }) => name in TITLES

test("it runs a widget's command where the focus was, even if the keys come before the search has loaded", async () => {
  const app = await renderApp(<App />, SIZE)
  await app.send("\x10select all\r")
  await app.waitFor(() => app.text() === "one two")
  await app.type("x")
  expect(app.text()).toBe("x")
})

test("it filters, shows keys, and runs the highlighted command once", async () => {
  const app = await renderApp(<App filter={appOnly} />, SIZE)
  await app.press("ctrl+p", "s", "v", "f")
  await app.waitFor("1/3")
  expect(app.rows().slice(0, 5)).toEqual([
    "╭────────────────────────────╮",
    "│   svf                  1/3 │",
    "│────────────────────────────│",
    "│ › Save file         ctrl+s │",
    "╰────────────────────────────╯",
  ])
  await app.press("z", "enter")
  expect(app.text()).toContain("No command matches")
  await app.press("ctrl+u", "down", "down", "down", "enter")
  expect(app.text()).toBe("one two\nview.split;")
  expect(app.takeOutput()).not.toContain("Open\x1b[2J")
})

test("the wheel scrolls it, a click runs a command, and Escape or a click beside it closes it", async () => {
  const app = await renderApp(<App filter={appOnly} />, {
    width: 70,
    height: 6,
    env: { TERM: "xterm", LANG: "C", NO_COLOR: "1" },
  })
  await app.press("ctrl+p")
  expect(app.text()).toMatch(/^[ -~\n]*> Save file[ -~\n]*$/)
  await app.wheel("Open", "down")
  await app.wheel("Open", "down")
  await app.click("Split")
  await app.press("ctrl+p", "escape", "ctrl+p")
  await app.click({ x: 0, y: 5 })
  expect(app.text()).toBe("one two\nview.split;")
})

import { useBindings, WhichKey } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { useState } from "react"
import { expect, test } from "vitest"

const KEYS = { "<leader> f": "find", "<leader> W": "write", "<leader> g s": "status", g: "go", "g g": "top" }

function App() {
  const [last, setLast] = useState("none")
  useBindings(() => ({
    commands: Object.values(KEYS).map((name) => ({ name, run: () => setLast(name) })),
    bindings: Object.entries(KEYS).map(([key, cmd]) => ({ key, cmd })),
  }))
  return (
    <>
      <text>{last}</text>
      <WhichKey />
    </>
  )
}

test("it lists the next keys for as long as the user reads, and takes clicks", async () => {
  const app = await renderApp(<App />, { width: 24, height: 5 })
  await app.press("space")
  await app.advance(5000)
  expect(app.rows()).toEqual([
    "none",
    "╭─ space ──────────────╮",
    "│ f find    g more …   │",
    "│ W write              │",
    "╰──────────────────────╯",
  ])
  await app.click("more")
  await app.click("status")
  expect(app.text()).toBe("status")
})

test("it is ASCII where the locale is, and does not hold a key that has a command of its own", async () => {
  const app = await renderApp(<App />, { width: 12, height: 4, env: { TERM: "xterm", LANG: "C" } })
  await app.press("g")
  expect(app.rows()).toEqual(["none", "+- g ------+", "| g top    |", "+----------+"])
  await app.advance(1000)
  expect(app.text()).toBe("go")
})

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, onTestFinished, test } from "vitest"
import { root } from "../../scripts/project.js"
import { Pty } from "../support/pty.js"
import { RUNTIMES } from "../support/runtimes.js"

// None awaits its end at the top of the module: Bun would put the reload off until then.
const APPS = {
  React: `import { render, useKeyboard } from "quoin/react"
    function App() {
      useKeyboard((key) => key.name === "x" && console.log("key of WORD"))
      return <text>WORD</text>
    }
    const exit = (await render(<App />, { useAlternateScreen: false })).waitUntilExit()`,
  Ink: `import { render, Text, useInput } from "quoin/ink"
    function App() {
      useInput((input) => input === "x" && console.log("key of WORD"))
      return <Text>WORD</Text>
    }
    const exit = render(<App />).waitUntilExit()`,
  "no framework": `import { createCliRenderer, TextRenderable } from "quoin/core"
    const exit = new Promise(async (onDestroy) => {
      const renderer = await createCliRenderer({ useAlternateScreen: false, onDestroy })
      renderer.root.add(new TextRenderable(renderer, { content: "WORD" }))
      renderer.keyInput.on("keypress", (key) => key.name === "x" && console.log("key of WORD"))
    })`,
}

test.each(Object.entries(APPS))("under bun --hot, a save replaces the app, and Ctrl+C ends it: %s", async (_, app) => {
  mkdirSync(join(root, ".cache"), { recursive: true })
  const folder = mkdtempSync(join(root, ".cache", "hot-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const save = (word) =>
    writeFileSync(
      join(folder, "app.tsx"),
      `${app}\nexit.then(() => console.log("end of WORD"))`.replaceAll("WORD", word),
    )
  save("first")
  const pty = new Pty([RUNTIMES.Bun, "--hot", "--no-clear-screen", "app.tsx"], { cwd: folder, underShell: true })
  await pty.waitFor("first")
  save("second")
  await pty.waitFor("second")
  pty.send("x")
  await pty.waitFor("key of second")
  pty.send("\x03")
  const { status, sttyBefore, sttyAfter } = await pty.aftermath()
  expect([status, sttyAfter, pty.changedModes()]).toEqual([0, sttyBefore, []])
  expect(pty.history().filter((line) => line.includes(" of "))).toEqual(["key of second", "end of second"])
})

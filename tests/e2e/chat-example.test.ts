import { readdirSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { compileApp } from "../../scripts/compile-app.js"
import { Pty } from "../support/pty.js"
import { scratchFolder } from "../support/scratch-app.js"

const CHAT = compileApp("examples/chat/index.tsx")

test("an answer, a permission and a tool's output each stand once in the history", async () => {
  const pty = new Pty([process.execPath, CHAT], { width: 70, height: 16, env: { CHAT_PACE_MS: "1" } })
  await pty.waitFor("Ask anything")
  pty.send("Hello\r")
  await pty.waitFor("Run the tests?")
  pty.resize(56, 16)
  await pty.waitFor(/╭─{54}╮/)
  pty.send("\r")
  await pty.waitFor("PASS totals.test (10 tests)")
  pty.send("/q\t\r")
  expect(await pty.exited).toEqual({ status: 0, signal: 0 })
  const history = pty.history().join("\n")
  const counts = [
    "› Hello",
    "The plan",
    "func total",
    "│ Ctrl+R",
    "╰────────┴",
    "│ Note",
    "PASS",
    "Run the tests?",
    "#.",
  ]
  expect(counts.map((text) => history.split(text).length - 1)).toEqual([1, 1, 1, 1, 1, 1, 1, 0, 0])
  expect(pty.changedModes()).toEqual([])
})

test.each([
  ["is saved", 'printf " and more\\n" >> "$2"', "› $(draft) and more"],
  ["fails", "exit 3", /› \$\(draft\) .*ended with status 3/s],
])("Ctrl+G opens $EDITOR, which %s, and leaves no file", async (_, script, expected) => {
  const { folder } = scratchFolder({ "editor.sh": script })
  const env = { VISUAL: "", EDITOR: `sh "${join(folder, "editor.sh")}" --wait`, TMPDIR: folder }
  const pty = new Pty([process.execPath, CHAT], { env, width: 140 })
  await pty.waitFor("Ask anything")
  pty.send("$(draft)\x07")
  await pty.waitFor(expected)
  expect(readdirSync(folder).filter((name) => name.startsWith("quoin-"))).toEqual([])
})

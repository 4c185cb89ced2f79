import { cpSync, mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { describe, expect, onTestFinished, test } from "vitest"
import { compileApp } from "../../scripts/compile-app.js"
import { Pty } from "../support/pty.js"
import { RUNTIMES } from "../support/runtimes.js"

const [APP, WIZARD, PLAIN] = ["app", "wizard", "plain"].map((name) => compileApp(`tests/compat/${name}.tsx`))

describe.each(Object.entries(RUNTIMES))("on %s", (_, runtime) => {
  test("an app with a form, a plugin and a stored keymap runs", async () => {
    const pty = new Pty([runtime, APP, "tests/compat/keymap-1.json"])
    await pty.waitFor(/count 0.*ready/s)
    pty.send("\x0e\x18a")
    await pty.waitFor("count 2")
    pty.send("Ada\t36\r")
    expect(await pty.exited).toEqual({ status: 0, signal: 0 })
    expect([pty.history(), pty.changedModes()]).toEqual([['{"user":{"name":"Ada"},"age":36}'], []])
  })

  test("a stored draft opens whole", async () => {
    const folder = mkdtempSync(join(tmpdir(), "quoin-compat-"))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    cpSync("tests/compat/draft-1.json", join(folder, "draft.json"))
    const pty = new Pty([runtime, WIZARD, join(folder, "draft.json")], { width: 200 })
    await pty.waitFor("Continue where you left off?")
    pty.send("\r")
    await pty.waitFor("Review")
    pty.send("\r")
    await pty.exited
    expect(JSON.parse(pty.history().at(-1)).values).toEqual({
      name: "Zoë's app",
      db: true,
      pg: { port: 6543 },
      extras: ["cache"],
      hosts: [{ address: "a.example", since: "2026-03-04" }],
    })
  })

  test("Ink's components, constructs and frames draw", async () => {
    const pty = new Pty([runtime, PLAIN])
    await pty.exited
    expect(pty.history()).toEqual(["from Ink", " from constructs", "  from frames"])
  })
})

import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { PathInput } from "@quoin/react"
import { afterAll, expect, onTestFinished, test, vi } from "vitest"
import { showControl } from "../../controlled.test.support.js"

const cwd = mkdtempSync(join(tmpdir(), "quoin-paths-"))
mkdirSync(join(cwd, "source"))
for (const file of ["note10.md", "note2.md", "---.JSON", ".env", "source/main.ts"]) writeFileSync(join(cwd, file), "")
symlinkSync("source", join(cwd, "link"))
symlinkSync("loop", join(cwd, "loop"))
afterAll(() => rmSync(cwd, { recursive: true }))

const listed = (app) => app.rows().flatMap((row) => /^│ [ ›] (\S+)/.exec(row)?.[1] ?? [])

async function open(props, options) {
  const shown = await showControl(PathInput, { cwd, value: "", ...props }, options)
  await shown.app.press("down")
  await shown.app.waitFor(() => !shown.app.text().includes("Loading"))
  return shown
}

test.each([
  [{}, ["link/", "source/", "---.JSON", "loop", "note2.md", "note10.md"]],
  [{ foldersOnly: true }, ["link/", "source/"]],
  [{ extensions: ["json"] }, ["link/", "source/", "---.JSON"]],
  [{ value: ".e" }, [".env"]],
  [{ value: `${cwd}/link/` }, ["main.ts"]],
  [{ value: "missing/" }, []],
])("case %# lists what it should", async (props, names) => {
  expect(listed((await open(props)).app)).toEqual(names)
})

test("Tab completes as far as it can, and then leaves", async () => {
  const { app, changes } = await open()
  await app.type("n\t")
  expect(changes.at(-1)).toBe("note")
  await app.press("ctrl+u", "s", "tab")
  await app.waitFor("main.ts")
  await app.type("m\t\tx")
  expect(app.text()).toBe("› source/main.ts\nx")
})

test("taking a folder lists it, and taking a file closes the list", async () => {
  const { app } = await open()
  await app.click("source/")
  await app.waitFor("main.ts")
  await app.press("down", "enter")
  expect(app.text()).toBe("› source/main.ts\nnext")
})

test("a tilde stands for the home folder, and stays in the value", async () => {
  vi.stubEnv("HOME", join(cwd, "source"))
  onTestFinished(() => vi.unstubAllEnvs())
  const { app, changes } = await open({ value: "~" })
  await app.click("main.ts")
  expect(changes).toEqual(["~/main.ts"])
})

test("a folder that cannot be read says why", async () => {
  const { app } = await open({ value: "loop/" }, { width: 50 })
  expect(app.text()).toContain("✗ Cannot read this folder (ELOOP)")
})

import { execFile, spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { promisify } from "node:util"
import { describe, expect, onTestFinished, test } from "vitest"
import { compileApp } from "../../scripts/compile-app.js"
import { Pty } from "../support/pty.js"
import { RUNTIMES } from "../support/runtimes.js"

const [FAILING, RELOADING, COUNTING] = ["failing", "reloading", "counting"].map((name) =>
  compileApp(`tests/fixtures/plugins/${name}-host.tsx`),
)
const run = promisify(execFile)

function newFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "quoin-plugins-")))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

const PLUGIN = `
import { readFile } from "node:fs"
import { useKeyboard } from "quoin/react"
import { useEffect } from "react"
const fail = (message) => () => { throw new Error(message) }
setTimeout(fail("top"), 100)
export default {
  id: "p",
  setup({ events, refuse }) {
    events.on("e", fail("listener"))
    queueMicrotask(fail("microtask"))
    readFile("/no/such/file", fail("io"))
    setTimeout(() => { throw "string" })
    Promise.reject("rejection")
    refuse()
  },
  slots: {
    main(context, { breakHost }) {
      useEffect(() => void setTimeout(() => { throw "effect" }), [])
      const actions = { t: context.failInTimer, p: context.failInPromise, r: () => setTimeout(breakHost) }
      useKeyboard(({ name }) => void actions[name]?.())
    },
  },
}`

describe.each(Object.entries(RUNTIMES))("on %s", (_, runtime) => {
  test.each([
    ["a timer", "t"],
    ["a promise", "p"],
    ["an effect's timer", "r"],
  ])("the app outlives a plugin's errors, and ends on its own in %s that the plugin sets off", async (_, key) => {
    const folder = newFolder()
    writeFileSync(join(folder, "p.ts"), PLUGIN)
    const pty = new Pty([runtime, FAILING, folder], { width: 160 })
    await pty.waitFor("keys 0")
    pty.send("e")
    await pty.waitFor(/keys 1 (p(\.ts)?:(effect|io|listener|microtask|refused|rejection|string|top) ?){8}/)
    pty.send(key)
    expect((await pty.exited).status).toBe(1)
    expect(pty.history().join("\n")).toContain("The host has failed.")
  })
})

test("after 1,000 reloads, nothing of an old copy is left but its code", async () => {
  const { stdout } = await run(process.execPath, ["--expose-gc", RELOADING, newFolder(), "1000"])
  const { before, after } = JSON.parse(stdout)
  expect(before.counts).toMatchObject({ timers: 1, keys: 2, slots: 1, errors: 0 })
  expect(after.counts).toEqual(before.counts)
  // React's spare tree points to the last copies that it drew, until it has rendered again.
  expect(after.states.filter((version) => version < 998)).toEqual([])
  // Each copy holds 80 kB of its own while it runs.
  expect((after.heap - before.heap) / 1000).toBeLessThan(20_000)
})

const storedIn = (folder) => JSON.parse(readFileSync(join(folder, "count.json"), "utf8")).values.count

test("processes that update one storage at once lose no change", async () => {
  const folder = newFolder()
  await Promise.all(Object.values(RUNTIMES).map((runtime) => run(runtime, [COUNTING, folder, "100"])))
  expect(storedIn(folder)).toBe(300)
})

test("a process that is killed while it stores loses nothing that it was told is stored, and blocks nobody", async () => {
  const folder = newFolder()
  for (let round = 0; round < 5; round++) {
    const child = spawn(process.execPath, [COUNTING, folder, "Infinity"])
    let told = ""
    child.stdout.on("data", (chunk) => {
      told += chunk
      if (told.length > 40) child.kill("SIGKILL")
    })
    expect(await once(child, "close")).toEqual([null, "SIGKILL"])
    expect([0, 1]).toContain(storedIn(folder) - Number(told.trim().split("\n").at(-1)))
  }
  await run(process.execPath, [COUNTING, folder, "1"])
  expect(readdirSync(folder)).toEqual(["count.json"])
})

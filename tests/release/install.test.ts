// Each way of installing is done once. To test more, add a program to fixtures/consumer and a test that runs it.
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join, posix } from "node:path"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { compileApp } from "../../scripts/compile-app.js"
import { manifest, root } from "../../scripts/project.js"
import { installConsumer, packTarball, run, snapshotRepository } from "../support/consumer.js"
import { Pty } from "../support/pty.js"

const INSTALL_LIMIT_MS = 300_000
const TSC = join(root, "node_modules", "typescript", "bin", "tsc")
const ENTRY_POINTS = Object.keys(manifest.exports)
  .filter((path) => path !== "./package.json")
  .map((path) => posix.join(manifest.name, path))

describe.each([
  ["npm pack", packTarball],
  ["a git URL", snapshotRepository],
])("installed from %s", (_, publish) => {
  let scratch: string
  let project: string
  const node = (...args: string[]) => run(project, process.execPath, ...args)

  beforeAll(async () => {
    scratch = mkdtempSync(join(tmpdir(), "quoin-install-"))
    project = join(scratch, "consumer")
    await installConsumer(project, await publish(join(scratch, "quoin")))
    const exports = ENTRY_POINTS.map((name, index) => `export * as entry${index} from "${name}"\n`)
    writeFileSync(join(project, "entry-points.ts"), exports.join(""))
    await node(TSC, "--noCheck")
  }, INSTALL_LIMIT_MS)

  afterAll(() => rmSync(scratch, { recursive: true, force: true }))

  test("it holds the build and no sources", () => {
    const files = readdirSync(join(project, "node_modules", manifest.name))
    expect(files.filter((file) => !/^(README|LICENSE)/.test(file))).toEqual(["dist", "docs", "package.json"])
  })

  test("an app and every entry point type-check strictly, without Node's types", async () => {
    expect(existsSync(join(project, "node_modules", "@types", "node"))).toBe(false)
    expect(await node(TSC, "--noEmit")).toEqual({ stdout: "", stderr: "" })
  })

  test("every entry point loads, and does nothing yet", async () => {
    expect(await node("entry-points.js")).toEqual({ stdout: "", stderr: "" })
  })

  test("the entry points share one core", async () => {
    expect((await node("one-core.js")).stdout.trim()).toBe("true")
  })

  test("a Solid app is reactive on plain Node", async () => {
    cpSync(compileApp("examples/solid/index.tsx"), join(project, "solid.js"))
    const pty = new Pty([process.execPath, "solid.js"], { cwd: project })
    await pty.waitFor("1 to do")
    pty.send("Water the plants\r")
    await pty.waitFor(/\[ \] Water the plants.*2 to do/s)
    pty.send("\t\t ")
    await pty.waitFor(/\[x\] Water the plants.*1 to do/s)
    pty.send("\x04")
    await pty.waitFor(() => !pty.rows().join().includes("Water"))
  })

  test("without the sound libraries, mixing works and the rest says what to install", async () => {
    expect((await node("no-sound.js")).stdout.split("\n")).toEqual([
      "2 samples",
      "Playback needs an optional library. Install it with: npm install node-web-audio-api",
      "MIDI needs an optional library. Install it with: npm install @julusian/midi",
      "",
    ])
  })

  test("the quoin command is there", async () => {
    const schema = join(root, "tests", "fixtures", "ask", "service.yaml")
    const settings = ["name=api", "region=eu", "database.host=db"].flatMap((setting) => ["--set", setting])
    const { stdout } = await run(project, join(project, "node_modules", ".bin", "quoin"), "ask", schema, ...settings)
    expect(JSON.parse(stdout).database).toEqual({ host: "db", port: 5432 })
  })

  test("an app runs in a terminal", async () => {
    const pty = new Pty([process.execPath, "greeting.js"], { cwd: project })
    await pty.waitFor("Hello, you")
    pty.send("Ada")
    await pty.waitFor(/Hello, Ada.*\n│Ada/)
    expect(pty.rows().slice(0, 4)).toEqual([
      "╭──────────────╮",
      "│Hello, Ada    │",
      "│Ada           │",
      "╰──────────────╯",
    ])
    pty.send("\r")
    expect(await pty.exited).toEqual({ status: 0, signal: 0 })
  })

  test("the pager example colours a piped patch with the shipped grammars, and takes keys from the terminal", async () => {
    cpSync(compileApp("examples/pager/index.tsx"), join(project, "pager.js"))
    writeFileSync(join(project, "change.patch"), "--- a/x.js\n+++ b/x.js\n@@ -1 +1,2 @@\n let a\n+let b\n")
    const pty = new Pty(["sh", "-c", 'cat change.patch | "$0" pager.js', process.execPath], { cwd: project })
    await pty.waitFor("1 1   let a")
    await pty.waitFor(() => !pty.emulator.buffer.active.getLine(3)?.getCell(6)?.isFgDefault())
    pty.send("s")
    await pty.waitFor(/│2 \+ let b/)
    pty.send("q")
    expect(await pty.exited).toEqual({ status: 0, signal: 0 })
  })

  test("the chat example streams a reply", async () => {
    cpSync(compileApp("examples/chat/index.tsx"), join(project, "chat.js"))
    const pty = new Pty([process.execPath, "chat.js"], { cwd: project })
    await pty.waitFor("Ask anything")
    pty.send("Hello\r")
    await pty.waitFor(/│ Note.*Run the tests\?/s)
    pty.send("\x03")
    expect(await pty.exited).toEqual({ status: 0, signal: 0 })
  })

  test("the workbench example runs plugins from outside the app, and follows an edit of one", async () => {
    const plugins = join(scratch, "plugins")
    const greeting = join(plugins, "greeting.tsx")
    cpSync(join(root, "examples", "workbench", "plugins"), plugins, { recursive: true })
    cpSync(compileApp("examples/workbench/index.tsx"), join(project, "workbench.js"))
    const pty = new Pty([process.execPath, "workbench.js", plugins], { cwd: project })
    await pty.waitFor(/Hello from a plugin.*weather failed.*broken on purpose/s)
    pty.send("\thttp://proxy.test\x18")
    await pty.waitFor("w wave")
    pty.send("w")
    await pty.waitFor("A plugin waves back")

    writeFileSync(greeting, readFileSync(greeting, "utf8").replace("Hello from a plugin", "Edited live"))
    await pty.waitFor("Edited live")
    pty.send("\r")
    await pty.waitFor(/Saved .*"url":"http:\/\/proxy.test".*saves: 1/)
    pty.send("\x10")
    await pty.waitFor("Type a command")
    pty.send("quit\r")
    expect(await pty.exited).toEqual({ status: 0, signal: 0 })
  })
})

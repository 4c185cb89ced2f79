import { execFileSync, spawn, spawnSync } from "node:child_process"
import { once } from "node:events"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { appCommand } from "../support/app-command.js"
import { Pty } from "../support/pty.js"

const command = (...args) => appCommand("tests/fixtures/inline.tsx", ...args)
const lines = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix} ${index + 1}`)
const box = (width) => [`┌${"─".repeat(width - 2)}┐`, `│${"boxed".padEnd(width - 2)}│`, `└${"─".repeat(width - 2)}┘`]

async function quit(pty) {
  pty.send("q")
  expect((await pty.exited).status).toBe(0)
  expect(pty.changedModes()).toEqual([])
  expect(pty.output).not.toMatch(/\x1b\[[23]J|\x1b\[\?(1049|1000)h/)
}

test("an app taller than the window shows its end, and leaves the history alone", async () => {
  const pty = new Pty(command("tall", "30"), { width: 40, height: 10 })
  for (let step = 0; step <= 20; step++) {
    await pty.waitFor(`step ${step} row 25`)
    expect(pty.rows()[0]).toBe(`step ${step} row 16`)
    pty.send("x")
  }
  await pty.waitFor("done")
  await quit(pty)
  expect(pty.history()).toEqual([...lines("before", 30), "done"])
  expect(pty.cursor).toMatchObject({ x: 0, y: 1 })
})

test("a tall last frame stays whole", async () => {
  const pty = new Pty(command("tall", "2"), { width: 40, height: 10 })
  await pty.waitFor("row 25")
  await quit(pty)
  expect(pty.history()).toEqual([...lines("before", 2), ...lines("step 0 row", 25)])
})

test("a tall app keeps the focused element in view", async () => {
  const pty = new Pty(command("fields"), { width: 20, height: 5 })
  await pty.waitFor(() => pty.rows()[0] === "field 1")
  pty.send("\t".repeat(7))
  await pty.waitFor("field 8")
  expect([pty.rows()[0], pty.cursor]).toEqual(["field 4", { x: 0, y: 4, visible: true }])
})

test("static items and logs go above it, once and in order, however tall", async () => {
  const pty = new Pty(command("log", "1"), { width: 30, height: 6 })
  await pty.waitFor("live 0")
  pty.send("xlx")
  await pty.waitFor("live 2")
  pty.send("lx")
  await pty.waitFor("live 3")
  await quit(pty)
  expect(pty.history()).toEqual([
    "before 1",
    "item 1 line 1",
    "logged 1",
    ...lines("item 2 line", 300),
    "logged 2",
    "item 3 line 1",
    "live 3",
  ])
})

test("an unfinished line before it is kept", async () => {
  const pty = new Pty(command("log", "partial"))
  await pty.waitFor("live 0")
  await quit(pty)
  expect(pty.history()).toEqual(["unfinished", "live 0"])
})

test("the mouse, when asked for, reaches the right row", async () => {
  const pty = new Pty(command("click", "4"))
  await pty.waitFor(() => pty.output.includes("\x1b[6n") && pty.rows()[5] === "two")
  pty.send("\x1b[<0;1;6M\x1b[<0;1;6m")
  await pty.waitFor("[two]")
})

test("around another program it steps aside, and comes back below", async () => {
  const pty = new Pty(command("editor", "1"))
  await pty.waitFor("live 0")
  pty.send("e")
  await pty.waitFor("editing")
  pty.send("typed\r")
  await pty.waitFor("live 0")
  await quit(pty)
  expect(pty.history()).toEqual(["before 1", "editing", "typed", "live 0"])
})

test.each([
  ["inline", command("log"), "live 0"],
  ["full-screen", appCommand("examples/signup/index.tsx"), "Create your account"],
])("Ctrl+Z hands an %s app's terminal to the shell, and fg brings it back", async (_, argv, shown) => {
  const pty = new Pty(["sh", "-i"], { env: { PS1: "ready> ", ENV: "" } })
  pty.send(`${argv.join(" ")}\r`)
  await pty.waitFor(shown)
  pty.send("\x1a")
  await pty.waitFor(/Stopped[\s\S]*ready>/)
  expect(pty.changedModes()).toEqual([])
  expect(pty.rows().join("\n")).not.toContain(shown)
  pty.send("fg\r")
  await pty.waitFor(shown)
  pty.send("\x03")
  await pty.waitFor(() => pty.changedModes().length === 0)
})

describe.each([
  ["box", []],
  ["prompt", ["caret"]],
])("a resize of the %s", (name, below) => {
  const expected = (width) => [...lines("before", 5), ...box(width), ...below]

  test("leaves the history once, and one whole frame", async () => {
    const pty = new Pty(command(name, "5"), { width: 60, height: 20 })
    for (const width of [60, 30, 60]) {
      pty.resize(width, 20)
      await pty.waitFor(() => pty.history().join() === expected(width).join())
    }
  })

  test.skipIf(spawnSync("tmux", ["-V"]).status !== 0)("does so in tmux too", async () => {
    const tmux = (...args) =>
      execFileSync("tmux", ["-u", "-L", `quoin-${process.pid}-${name}`, "-f", "/dev/null", ...args], {
        encoding: "utf8",
      })
    tmux("new-session", "-d", "-x", "60", "-y", "20", "env", "-u", "CI", "LC_ALL=C.UTF-8", ...command(name, "5"))
    onTestFinished(() => void tmux("kill-server"))
    for (const width of [60, 30, 60]) {
      tmux("resize-window", "-x", String(width), "-y", "20")
      const history = () => tmux("capture-pane", "-p", "-S", "-").trimEnd().split("\n")
      await vi.waitFor(() => expect(history()).toEqual(expected(width)), 20_000)
    }
  })
})

describe("where nobody watches", () => {
  test("in a pipe, only the last frame is printed", () => {
    const [node, ...args] = command("spinner")
    expect(spawnSync(node, args, { encoding: "utf8", input: "x" })).toMatchObject({
      status: 0,
      stdout: "ok\n",
      stderr: "",
    })
  })

  test.each([{ CI: "true" }, { TERM: "dumb" }])("nor is there any escape sequence with %j", async (env) => {
    const pty = new Pty(command("spinner", "1"), { env })
    expect((await pty.exited).status).toBe(0)
    expect(pty.output).toBe("before 1\r\nok\r\n")
  })

  test("static items come as they are made, and a closed pipe ends the app quietly", async () => {
    const [node, ...args] = command("endless")
    const child = spawn(node, args)
    onTestFinished(() => void child.kill("SIGKILL"))
    const stderr = child.stderr.toArray()
    expect(String((await once(child.stdout, "data"))[0])).toMatch(/^item 1\n/)
    child.stdout.destroy()
    expect([await once(child, "exit"), await stderr]).toEqual([[0, null], []])
  })
})

test("a drop-down takes rows below the app, works by mouse there, and leaves nothing behind", async () => {
  const pty = new Pty(command("select", "20"), { width: 30, height: 10 })
  await pty.waitFor("foot")
  pty.send(" ")
  await pty.waitFor("╯")
  expect(pty.rows()[8]).toMatch(/^│ +milk +│$/)
  // The app learns where it now stands from the terminal's answer, which is ahead of this key.
  pty.send("\x1b[B")
  await pty.waitFor("› coffee")
  pty.send("\x1b[<0;6;9M\x1b[<0;6;9m")
  await pty.waitFor("› milk ↓")
  pty.send("\x03")
  await pty.exited
  expect(pty.history()).toEqual([...lines("before", 20), "› milk ↓", "under", "foot"])
})

test("a drop-down that is open at the end stays whole", async () => {
  const pty = new Pty(command("select"), { width: 30, height: 10 })
  await pty.waitFor("foot")
  pty.send(" ")
  await pty.waitFor("╯")
  const shown = pty.history()
  pty.send("\x03")
  await pty.exited
  expect(pty.history()).toEqual(shown)
})

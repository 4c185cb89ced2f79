import { mkdtempSync, readFileSync, rmSync } from "node:fs"
import { constants, tmpdir } from "node:os"
import { join } from "node:path"
import { beforeAll, describe, expect, onTestFinished, test } from "vitest"
import { appCommand } from "../support/app-command.js"
import { Pty } from "../support/pty.js"

const CTRL_C = "\x03"
const CTRL_E = "\x05"

const fixture = (name: string, ...args: string[]) => appCommand(`tests/fixtures/leaving/${name}.tsx`, ...args)

/** Waits for the end of the program, checks that its shell has the terminal back as it was, and returns the status. */
async function leftCleanly(pty: Pty) {
  const { status, sttyBefore, sttyAfter, strayInput } = await pty.aftermath()
  expect(pty.changedModes()).toEqual([])
  expect(pty.cursor.visible).toBe(true)
  expect(sttyAfter).toBe(sttyBefore)
  expect(strayInput).toBe("")
  return status
}

describe("every way out restores the terminal and cleans up once", () => {
  const ONCE_EACH = ["effect", "onDestroy"]
  let command: string[]

  beforeAll(() => {
    command = fixture("ways-out")
  })

  async function start({ underShell = true } = {}) {
    const folder = mkdtempSync(join(tmpdir(), "quoin-leaving-"))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const notes = join(folder, "clean-ups")
    // SIGQUIT may leave a core dump in the working folder.
    const pty = new Pty([...command, notes], { underShell, cwd: folder })
    await pty.waitFor("ready")
    await pty.waitFor(() => pty.changedModes().includes("cursor style"))
    expect(pty.changedModes()).toEqual(expect.arrayContaining(["?1049h", "?1006h", "?2004h", "?25l", "kitty keyboard"]))
    return { pty, cleanUps: () => readFileSync(notes, "utf8").trim().split("\n").sort() }
  }

  test.each([
    ["destroying the renderer", "q", 0],
    ["unmounting the app", "u", 0],
    ["Ctrl+C", CTRL_C, 0],
    ["process.exit(3)", "x", 3],
    ["three ways at once", "a", 4],
  ])("%s", async (_, key, status) => {
    const { pty, cleanUps } = await start()
    pty.send(key)
    expect(await leftCleanly(pty)).toBe(status)
    expect(pty.history()).toEqual([])
    expect(cleanUps()).toEqual(ONCE_EACH)
  })

  test.each([
    ["a timer", "t"],
    ["a promise", "p"],
    ["a render", "r"],
    ["a key handler", "k"],
    ["a render, while the exit is awaited", "wr"],
  ])("an error in %s is printed once on the main screen", async (_, keys) => {
    const { pty, cleanUps } = await start()
    pty.send(keys)
    expect(await leftCleanly(pty)).toBe(1)
    expect(pty.history().filter((line) => line.includes("Error: It broke"))).toEqual(["Error: It broke"])
    expect(cleanUps()).toEqual(ONCE_EACH)
  })

  test.each(["SIGTERM", "SIGINT", "SIGHUP", "SIGQUIT"] as const)("%s, of which the process dies", async (signal) => {
    const { pty, cleanUps } = await start()
    pty.kill(signal)
    expect(await leftCleanly(pty)).toBe(128 + constants.signals[signal])
    expect(cleanUps()).toEqual(ONCE_EACH)
  })

  test("a closed terminal", async () => {
    const { pty, cleanUps } = await start({ underShell: false })
    pty.hangUp()
    expect((await pty.exited).signal).toBe(constants.signals.SIGHUP)
    expect(cleanUps()).toEqual(ONCE_EACH)
  })

  test.each([
    ["quitting", "q", 0],
    ["process.exit", "x", 3],
    ["a crash", "t", 1],
  ])("what was logged meanwhile is printed after %s", async (_, key, status) => {
    const { pty } = await start()
    pty.send(`l${key}`)
    expect(await leftCleanly(pty)).toBe(status)
    expect(pty.history().slice(0, 3)).toEqual(["first line", "second line", "third line"])
    expect(pty.output.indexOf("first line")).toBeGreaterThan(pty.output.indexOf("\x1b[?1049l"))
  })
})

test.each([60, "never"] as const)("no reply lands in the shell when its delay is %s", async (replyDelay) => {
  const pty = new Pty(fixture("brief"), { underShell: true, replyDelay })
  expect(await leftCleanly(pty)).toBe(0)
  expect(pty.history()).toEqual(["left"])
})

test("a second app in the same process takes input as the first did", async () => {
  const pty = new Pty(fixture("twice"), { underShell: true })
  await pty.waitFor("first?")
  pty.send("tea")
  await pty.waitFor("tea")
  pty.send("\r")
  await pty.waitFor("second?")
  pty.send("coffee")
  await pty.waitFor("coffee")
  pty.send("\r")
  expect(await leftCleanly(pty)).toBe(0)
  expect(pty.history()).toEqual(["first: tea", "second: coffee"])
})

test.each(["async", "sync"])("an editor (%s) gets every key, and then the app is redrawn whole", async (how) => {
  const pty = new Pty(fixture("editor", how), { underShell: true })
  await pty.waitFor("notes")
  pty.send("ab")
  await pty.waitFor("│ab ")
  const before = { rows: pty.rows(), modes: pty.changedModes() }

  pty.send(CTRL_E)
  await pty.waitFor("editing")
  expect(pty.changedModes()).toEqual([])
  pty.send("one\r")
  await pty.waitFor("one")
  pty.send("two\r")
  await pty.waitFor("╯")
  expect({ rows: pty.rows(), modes: pty.changedModes() }).toEqual(before)

  pty.send("c")
  await pty.waitFor("│abc ")
  pty.send(CTRL_C)
  expect(await leftCleanly(pty)).toBe(0)
  expect(pty.history()).toEqual(["editing", "one", "two", "saved one two"])
})

test("a pty that reports 0x0 is laid out at 80x24", async () => {
  const unsized = ["sh", "-c", 'stty rows 0 cols 0 && exec "$@"', "sh"]
  const pty = new Pty([...unsized, ...fixture("size")], { width: 100, height: 30 })
  await pty.waitFor("╯")
  expect(pty.rows()[1]).toBe(`│${"80x24".padEnd(78)}│`)
  expect(pty.rows().slice(23, 25)).toEqual([`╰${"─".repeat(78)}╯`, ""])
})

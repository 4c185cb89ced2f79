import { expect, test } from "vitest"
import { appCommand } from "../support/app-command.js"
import { Pty } from "../support/pty.js"

const COMMAND = appCommand("tests/fixtures/ink-live.tsx")
const boxOf = (count) => ["╭────────╮", `│${count} done  │`, "╰────────╯"]

async function start(mode = "inline", env = {}): Promise<Pty> {
  const pty = new Pty([...COMMAND, mode], { width: 40, height: 12, env, underShell: true })
  await pty.waitFor("0 done")
  return pty
}

async function send(pty: Pty, input: string, expected: string): Promise<void> {
  pty.send(input)
  await pty.waitFor(expected)
}

/** The lines that the app has left, once it has ended with the terminal restored. */
async function leftBehind(pty: Pty): Promise<string[]> {
  const { status, sttyBefore, sttyAfter, strayInput } = await pty.aftermath()
  expect([status, sttyAfter, strayInput, pty.changedModes()]).toEqual([0, sttyBefore, "", []])
  return pty.history().filter(Boolean)
}

test("what is printed goes above the app, and the last frame stays", async () => {
  const pty = await start()
  await pty.waitFor(() => pty.cursor.visible)
  expect(pty.cursor).toEqual({ x: 2, y: 1, visible: true })
  await send(pty, "a", "1 done")
  await send(pty, "l", "logged")
  await send(pty, "w", "written")
  pty.send("t")
  await pty.waitFor(() => pty.output.includes("\x1b]0;a title\x07"))
  await send(pty, "\x1b[200~q q\x1b[201~", "2 done")
  pty.send("q")
  expect(await leftBehind(pty)).toEqual(["did a", "logged", "written", "did q q", ...boxOf(2), "exit: finished"])
})

test("an app that waits for nothing ends by itself, and its text cannot command the terminal", async () => {
  const pty = new Pty([...COMMAND, "still"], { underShell: true })
  expect(await leftBehind(pty)).toEqual(["no keys", "exit: undefined"])
  expect(pty.output).not.toMatch(/\x1b\[2J|\x1b\]52/)
})

test("the alternate screen and the kitty protocol are left on Ctrl+C", async () => {
  const pty = await start("alternate")
  expect(pty.output).toContain("\x1b[>1u")
  pty.send("\x1b[99;5u")
  expect(await leftBehind(pty)).toEqual(["exit: undefined"])
})

test("another program gets the terminal and its keys, and clear leaves no frame", async () => {
  const pty = await start()
  await send(pty, "s", "name?")
  await send(pty, "Ada\r", "0 done")
  pty.send("c")
  expect(await leftBehind(pty)).toEqual(["name?", "Ada", "hello Ada", "exit: cleared"])
})

test("an error in a render is shown, and rejects waitUntilExit", async () => {
  const pty = await start()
  pty.send("!")
  const lines = await leftBehind(pty)
  expect([lines[0].trim(), lines.at(-1)]).toEqual(["ERROR  It broke", "exit: failed, It broke"])
})

test("in CI, only what is printed and the last frame are written", async () => {
  const pty = new Pty([...COMMAND, "still"], { env: { CI: "true" }, underShell: true })
  await pty.aftermath()
  expect(pty.output).toMatch(/^no keys\r\nexit: undefined/)
})

test("a screen reader gets words in place of the box", async () => {
  const pty = await start("inline", { INK_SCREEN_READER: "true" })
  await send(pty, "a", "1 done")
  pty.send("q")
  expect(await leftBehind(pty)).toEqual(["did a", "1 done", "exit: finished"])
})

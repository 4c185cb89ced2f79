import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { describe, expect, onTestFinished, test } from "vitest"
import { appCommand } from "../support/app-command.js"
import { Pty } from "../support/pty.js"

const COMMAND = appCommand("tests/fixtures/questions.tsx")

async function resultOf(pty) {
  expect(await pty.exited).toEqual({ status: 0, signal: 0 })
  return JSON.parse(pty.history().at(-1))
}

describe.each([
  ["drawn", {}, []],
  ["drawn, with a pipe for stdin", {}, ["sh", "-c", 'true | "$@"', "sh"]],
  ["in lines", { TERM: "dumb" }, []],
])("questions in a row, %s", (_, env, wrapper) => {
  async function start(steps, first, more = {}) {
    const pty = new Pty([...wrapper, ...COMMAND, ...steps], { env: { ...env, ...more } })
    await pty.waitFor(first)
    return pty
  }

  test("each get their part of one write, and the password never shows", async () => {
    const pty = await start(["text", "password", "text"], "Name")
    pty.send("ann\rhunter2\rbo")
    await pty.waitFor(/[›>] bo/)
    pty.send("b\r")
    expect(await resultOf(pty)).toEqual(["ann", "hunter2", "bob"])
    expect(pty.output.split("hunter2")).toHaveLength(2)
  })

  test("print what they return", async () => {
    const pty = await start(["confirm", "confirm"], "Sure?")
    pty.send("n\ry\r")
    expect(await resultOf(pty)).toEqual([false, true])
    expect(pty.history().join("\n")).toMatch(/(No|> n)\n.*(Yes|> y)\n/s)
  })

  test("drop what follows a refused answer", async () => {
    const pty = await start(["text", "password"], "Name")
    pty.send("\rhunter2\r")
    await pty.waitFor("Required")
    pty.send("ann\rother\r")
    expect(await resultOf(pty)).toEqual(["ann", "other"])
    expect(pty.output).not.toContain("hunter2")
  })

  test.each(["\r", "y\r", "y"])("never take %j, typed while the script was busy, for a confirmation", async (typed) => {
    const folder = mkdtempSync(join(tmpdir(), "quoin-busy-"))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const pty = await start(["busy", "confirm"], "Busy", { UNTIL: join(folder, "done") })
    const before = pty.output.length
    pty.send(typed)
    await pty.waitFor(() => pty.output.length > before)
    writeFileSync(join(folder, "done"), "")
    await pty.waitFor("Sure?")
    pty.send("n\r")
    expect(await resultOf(pty)).toEqual(["rested", false])
  })

  test("are cancelled by Ctrl+C during onSubmit, which is aborted", async () => {
    const pty = await start(["deploy"], "Name")
    pty.send("web\r")
    await pty.waitFor("Deploying")
    pty.send("\x03")
    expect(await resultOf(pty)).toEqual([["cancelled", true]])
  })

  test.skipIf(wrapper.length > 0)("share the terminal with readline and with a child", async () => {
    const pty = await start(["text", "readline", "text", "child", "text"], "Name")
    pty.send("ann\rline\r")
    await pty.waitFor(/Line\? line.*Name/s)
    pty.send("bob\rcy")
    await pty.waitFor("Child?")
    pty.send("kid\r")
    await pty.waitFor(/[›>] cy/)
    pty.send("\r")
    expect(await resultOf(pty)).toEqual(["ann", "line", "bob", "kid", "cy"])
  })
})

test("in lines, Backspace, Ctrl+W and Ctrl+U edit what shows, and a signal leaves the terminal as it was", async () => {
  const pty = new Pty([...COMMAND, "text", "text"], { env: { TERM: "dumb" }, underShell: true })
  await pty.waitFor("Name")
  pty.send("junk\x15ann lee\x17日本\x7f\rx")
  await pty.waitFor("> x")
  expect(pty.history()).toContain("> ann 日")
  pty.kill("SIGHUP")
  const { sttyBefore, sttyAfter } = await pty.aftermath()
  expect(sttyAfter).toBe(sttyBefore)
})

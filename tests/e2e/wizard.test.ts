import { spawnSync } from "node:child_process"
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { PassThrough } from "node:stream"
import { setTimeout as delay } from "node:timers/promises"
import { defineWizard, field, runWizard } from "@quoin/forms"
import { expect, onTestFinished, test } from "vitest"
import { appCommand } from "../support/app-command.js"
import { Pty } from "../support/pty.js"

const [NODE, APP] = appCommand("tests/fixtures/wizard.tsx")

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "quoin-draft-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

test("back is never blocked by a required step, which then leaves the result", async () => {
  const pty = new Pty([NODE, APP, "branching"])
  await pty.waitFor("More?")
  pty.send("yes\r")
  await pty.waitFor("Detail")
  pty.send("\r")
  await pty.waitFor("Required")
  pty.send("\x1b[Z\x15no\r")
  expect(await pty.exited).toEqual({ status: 0, signal: 0 })
  expect(pty.history()).toEqual(["✓ More?  no", '{"status":"submitted","values":{"more":"no"}}'])
  expect(pty.changedModes()).toEqual([])
})

test("with no terminal, a required question is an error that names it, though stdin stays open", async () => {
  const pty = new Pty(["sh", "-c", '"$@" 0<> "$0" 2>&1 | cat', fifo(), NODE, APP, "login"])
  await pty.exited
  expect(pty.history().join("\n")).toMatch(/AnswersError: An answer is missing or wrong:\n {2}user: Required/)
})

function fifo() {
  const path = join(scratchFolder(), "fifo")
  spawnSync("mkfifo", [path])
  return path
}

test("questions follow one another, and each leaves one line", async () => {
  const pty = new Pty([NODE, APP, "ask"])
  await pty.waitFor("Name")
  pty.send("Ada\r")
  await pty.waitFor("Sure?")
  pty.send("y\r")
  await pty.exited
  expect(pty.history()).toEqual(["✓ Name  Ada", "✓ Sure?  Yes", '["Ada",true]'])
})

test("a dumb terminal is asked in lines, with no escape sequence and no echo of a password", async () => {
  const pty = new Pty([NODE, APP, "login"], { env: { TERM: "dumb" }, underShell: true })
  await pty.waitFor("User (required)\n>")
  pty.send("ada\r")
  await pty.waitFor("Secret (hidden as you type)\n>")
  pty.send("hunterx\x7f2\r")
  const { status, sttyBefore, sttyAfter } = await pty.aftermath()
  expect([status, sttyAfter]).toEqual([0, sttyBefore])
  expect(pty.history().slice(-2)).toEqual([">", '{"status":"submitted","values":{"user":"ada","secret":"hunter2"}}'])
  expect(pty.output).not.toContain("\x1b")
})

test.each([
  ["a question", ""],
  ["a password", "ada\r"],
])("Ctrl+C at %s in lines cancels", async (_, typed) => {
  const pty = new Pty([NODE, APP, "login"], { env: { QUOIN_SCREEN_READER: "1" } })
  await pty.waitFor("User (required)\n>")
  pty.send(typed)
  if (typed) await pty.waitFor("as you type)\n>")
  pty.send("\x03")
  expect(await pty.exited).toEqual({ status: 0, signal: 0 })
  expect(pty.history().slice(-2)).toEqual(["Cancelled.", '{"status":"cancelled"}'])
})

test("SIGTERM saves what was typed last", async () => {
  const draftFile = join(scratchFolder(), "draft.json")
  const pty = new Pty([NODE, APP, "login", draftFile])
  await pty.waitFor("User")
  pty.send("ada\thunter2")
  await pty.waitFor("•••••••")
  pty.kill("SIGTERM")
  await pty.exited
  expect(JSON.parse(readFileSync(draftFile, "utf8")).answers).toEqual({ user: "ada" })
})

test("whenever SIGKILL comes, the draft opens", async () => {
  const folder = scratchFolder()
  const draftFile = join(folder, "draft.json")
  const filler = "x".repeat(200_000)
  for (let moment = 0; moment < 12; moment++) {
    const pty = new Pty([NODE, APP, "login", draftFile])
    await pty.waitFor(moment === 0 ? "User" : "Continue where you left off?")
    // A long answer makes each save long, and each Enter or Shift+Tab saves.
    pty.send(moment === 0 ? `\x1b[200~${filler}\x1b[201~\r` : "\r")
    await pty.waitFor(() => existsSync(draftFile) && pty.rows().join().includes("Secret"))
    pty.send("\x1b[Za\r".repeat(200))
    // Any moment will do: none is waited for.
    await delay(moment * 7)
    pty.kill("SIGKILL")
    await pty.exited
  }
  const definition = defineWizard({ id: "login", steps: [{ fields: { user: field.text() } }] })
  const stdin = new PassThrough().end("yes\n")
  const { values } = await runWizard(definition, {
    mode: "plain",
    draftFile,
    stdin,
    stdout: new PassThrough().resume(),
  })
  expect(values.user.replace(/a+$/, "")).toBe(filler)
  expect(readdirSync(folder)).toEqual([])
})

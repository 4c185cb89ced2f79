import { spawnSync } from "node:child_process"
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { parseColor } from "@quoin/core"
import { toSvg } from "@quoin/immediate"
import { beforeEach, expect, test } from "vitest"
import { root } from "../../scripts/project.js"
import { appCommand } from "../support/app-command.js"
import { run } from "../support/consumer.js"
import { cellsOf } from "../support/emulated-cells.js"
import { Pty } from "../support/pty.js"

const SETUP = appCommand("examples/setup/index.tsx")
let folder: string
let env: Record<string, string>

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "quoin-setup-"))
  env = { INIT_CWD: folder, XDG_STATE_HOME: join(folder, "state") }
  return () => rmSync(folder, { recursive: true })
})

/** Compiles and starts a new project. Links to the checkout stand in for its `npm install`. */
async function startProject(name: string): Promise<Pty> {
  const project = join(folder, name)
  mkdirSync(join(project, "node_modules"))
  symlinkSync(root, join(project, "node_modules", "quoin"))
  for (const part of ["react", "@types"])
    symlinkSync(join(root, "node_modules", part), join(project, "node_modules", part))
  await run(project, process.execPath, join(root, "node_modules", "typescript", "bin", "tsc"))
  return new Pty([process.execPath, "dist/index.js"], { cwd: project })
}

test("the wizard refuses a folder that exists, and writes an app that works", async () => {
  mkdirSync(join(folder, "taken"))
  const pty = new Pty(SETUP, { env })
  await pty.waitFor("1/4 Project")
  pty.send("\r\x15taken\r")
  await pty.waitFor("That exists already")
  pty.send("\x15fresh\r" + "\r\r\r" + "\x155\r")
  await pty.waitFor("● npm")
  pty.send("\r")
  await pty.waitFor("Review")
  pty.send("\r")
  expect(await pty.exited).toEqual({ status: 0, signal: 0 })
  expect(readdirSync(join(folder, "taken"))).toEqual([])

  const app = await startProject("fresh")
  await app.waitFor("Count: 0")
  app.send("\x1b[A")
  await app.waitFor("Count: 5")
  app.send("q")
  expect(await app.exited).toEqual({ status: 0, signal: 0 })
})

// `npm run pictures` makes it anew.
test("the README's picture shows the wizard as it is", async () => {
  const pty = new Pty(SETUP, { height: 17, env: { ...env, COLORFGBG: "15;0" } })
  await pty.waitFor("1/4 Project")
  pty.send("\r\r")
  await pty.waitFor(/2\/4 App.*space choose/s)
  const cells = cellsOf(pty.emulator).map((row) =>
    row.map((cell) => ({ ...cell, fg: parseColor(cell.fg), bg: parseColor(cell.bg) })),
  )
  const margin = cells[0].map((cell) => ({ ...cell, text: " " }))
  await expect(toSvg({ cells: [margin, ...cells] })).toMatchFileSnapshot("../../docs/wizard.svg")
})

test("an answers file writes the form", async () => {
  writeFileSync(join(folder, "answers.yaml"), "template: form\ninline: yes\nfields: [email, password, age, birthday]\n")
  const { status } = spawnSync(SETUP[0]!, [SETUP[1]!, "--answers", "answers.yaml"], { env: { ...process.env, ...env } })
  expect(status).toBe(0)
  const app = await startProject("my-app")
  await app.waitFor("Birthday")
  app.send("a@example.com\tx\t7\t2026-01-02\r")
  await app.waitFor(/age: .*7.*birthday: .*2026-01-02/s)
})

test("with no terminal, npm start shows what the default answers would write", () => {
  const options = { encoding: "utf8", env: { ...process.env, ...env } } as const
  const { status, stdout } = spawnSync(process.execPath, ["scripts/start.js"], options)
  expect(status).toBe(0)
  expect(stdout).toMatch(/my-app.package\.json.*my-app.index\.tsx/s)
  expect(readdirSync(folder)).toEqual([])
})

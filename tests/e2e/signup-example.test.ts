import { spawnSync } from "node:child_process"
import { expect, test } from "vitest"
import { appCommand } from "../support/app-command.js"
import { Pty } from "../support/pty.js"

test("the sign-up form validates, checks the name, survives a resize and prints its values", async () => {
  const pty = new Pty(appCommand("examples/signup/index.tsx"))
  await pty.waitFor("Create your account")
  pty.send("admin\tnot-an-address\t")
  await pty.waitFor("Must be an email address")
  await pty.waitFor("That name is taken")
  pty.resize(40, 12)
  pty.send("password1\tpassword1\x1b[Z\x1b[Z\x15ann@example.com\r")
  await pty.waitFor(/┃ Username[\s\S]*┃ ✗ That name is taken/)
  // Enter comes while the new name is still being checked.
  pty.send("\x15ann\r")
  expect(await pty.exited).toEqual({ status: 0, signal: 0 })
  expect(pty.history().join("").replace(/\s/g, "")).toBe(
    "{username:'ann',email:'ann@example.com',password:'*********'}",
  )
  expect(pty.changedModes()).toEqual([])
})

test("with no terminal, an example prints its first screen and exits", () => {
  const { status, stdout } = spawnSync(process.execPath, ["scripts/start.js", "signup"], { encoding: "utf8" })
  expect(status).toBe(0)
  expect(stdout).toMatch(/Create your account[\s\S]*Sign up/)
  expect(stdout).not.toContain("\x1b")
})

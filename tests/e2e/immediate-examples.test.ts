import { execFileSync } from "node:child_process"
import { expect, test } from "vitest"
import { appCommand } from "../support/app-command.js"
import { Pty } from "../support/pty.js"

test("the frames example takes keys and clicks, and restores the terminal itself", async () => {
  const pty = new Pty(appCommand("examples/frames/index.tsx"))
  await pty.waitFor("1 of 4")
  pty.send(" \x1b[<0;10;5M\x1b[<0;10;5m")
  await pty.waitFor(/\[x\] Lay it out.*\[x\] Write the bytes.*3 of 4/s)
  pty.send("q")
  expect(await pty.exited).toEqual({ status: 0, signal: 0 })
  expect(pty.changedModes()).toEqual([])
})

test.each([
  ["html", /^<div .*data-id="progress"/s],
  ["svg", /^<svg .*>Lay it out<\/text>/s],
])("it prints its screen as %s", (format, expected) => {
  const [node, ...args] = appCommand("examples/frames/index.tsx", format)
  expect(execFileSync(node, args, { encoding: "utf8" })).toMatch(expected)
})

test("the immediate-mode example follows its widgets", async () => {
  const pty = new Pty(appCommand("examples/immediate/index.tsx"))
  await pty.waitFor("#a78bfa")
  pty.send("\t\t\t\x1b[F")
  await pty.waitFor("#ff8bfa")
  pty.send("\x1b[Z\x1b[Z\x1b[Zhello\r")
  await pty.waitFor(/│hello.*Type, then Enter/s)
  pty.send("\x03")
  await pty.exited
  expect(pty.changedModes()).toEqual([])
})

import { expect, test } from "vitest"
import { appCommand } from "../support/app-command.js"
import { Pty } from "../support/pty.js"

test("the motion example animates, shows its log, copies a selection and prints the log on exit", async () => {
  const pty = new Pty(appCommand("examples/motion/index.tsx"))
  await pty.waitFor("close ranks")
  pty.send("a")
  await pty.waitFor(/^│Card 4 {24}│/m)
  pty.send("c")
  await pty.waitFor(/Console[\s\S]*Added card 4/)
  pty.send("\x1b[27u]")
  await pty.waitFor("1. A quoin")
  pty.send("\x1b[<0;7;5M\x1b[<32;11;5M\x1b[<0;11;5m")
  await pty.waitFor('Copied: "quoin"')
  pty.send("\x03")
  expect(await pty.exited).toEqual({ status: 0, signal: 0 })
  expect(pty.history().join("\n").trim()).toBe("Added card 4")
  expect(pty.changedModes()).toEqual([])
})

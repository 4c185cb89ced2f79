import { expect, test } from "vitest"
import { appCommand } from "../support/app-command.js"
import { Pty } from "../support/pty.js"

test("pop-ups show whole under an inline form at the foot of the terminal, and leave nothing behind", async () => {
  const pty = new Pty(appCommand("tests/fixtures/inline-pickers.tsx"), { width: 50, height: 14 })
  await pty.waitFor("YYYY-MM-DD")
  pty.send(" ")
  await pty.waitFor(/March 2027[\s\S]*29 {2}30 {2}31[\s\S]*╰─+╯/)
  pty.send("\r\t ")
  await pty.waitFor(/H ●[\s\S]*A ━+● 255[\s\S]*╰─+╯/)
  pty.send("\x1b[B\r\r")
  await pty.exited
  expect(pty.history()).toEqual([
    ...Array.from({ length: 20 }, (_, index) => `line ${index + 1}`),
    '{"day":"2027-03-04","ink":"#f20000"}',
    expect.stringMatching(/^ {2}› 2027-03-04 +↓$/),
    "",
    expect.stringMatching(/^┃ › #f20000 +↓$/),
  ])
})

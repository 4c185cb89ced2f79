import { expect, test } from "vitest"
import { appCommand } from "../support/app-command.js"
import { Pty } from "../support/pty.js"

const NEXT_TAB = "\x1b[6;5~"

test("a customer is loaded, refused by the form and by the server, and saved", async () => {
  const pty = new Pty(appCommand("examples/customer/index.tsx"))
  await pty.waitFor("Example Ltd")
  pty.send(`${NEXT_TAB}\t\t `)
  await pty.waitFor("Nantes")
  pty.send(`\x1b[Zjap\r${NEXT_TAB}\t\t\x15ops@example.org\r`)
  await pty.waitFor(/┃ City[\s\S]*✗ Required/)

  pty.send(" ")
  await pty.waitFor("Kyoto")
  pty.resize(40, 10)
  pty.send("\r\r")
  await pty.waitFor(/ops@example.org[\s\S]*✗ Mail to this domain bounces/)
  pty.send("\x7f\x7f\x7fcom\r")
  await pty.waitFor("saved, version 2")
  pty.send("\x03")
  expect([await pty.exited, pty.changedModes()]).toEqual([{ status: 0, signal: 0 }, []])
})

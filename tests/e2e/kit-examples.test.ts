import { cpus, totalmem } from "node:os"
import { expect, test } from "vitest"
import { appCommand } from "../support/app-command.js"
import { Pty } from "../support/pty.js"

const [RIGHT, END, F10, NEXT_TAB, ESCAPE] = ["\x1b[C", "\x1b[F", "\x1b[21~", "\x1b[6;5~", "\x1b[27u"]

test("every page of the gallery works, and its menu quits", async () => {
  const pty = new Pty(appCommand("examples/gallery/index.tsx"))
  const steps: [keys: string, expected: string | RegExp][] = [
    ["", /MB\/s · \d+s left/],
    [RIGHT, /Layout +48 ms █/],
    [RIGHT, /This folder[\s\S]*▸ \S/],
    [`\t\t\t${END}`, "› Row 1,000,000"],
    [NEXT_TAB, "Mercury"],
    ["\ts", /Planet ↑.*\n.*\n.*Earth/],
    [NEXT_TAB, /╭─+┬─+┬─+┬─+╮/],
    [RIGHT, "Popover"],
    ["\t\r", "Move notes.txt"],
    ["\r", "✓ Archived notes.txt"],
    [NEXT_TAB, "Gain ‹ 40 ›"],
    [RIGHT, "With milk"],
    [F10, /about +f1/],
  ]
  for (const [keys, expected] of steps) {
    pty.send(keys)
    await pty.waitFor(expected)
  }
  pty.send(`${END}\r`)
  expect(await pty.exited).toEqual({ status: 0, signal: 0 })
  expect(pty.changedModes()).toEqual([])
})

test("the dashboard shows this machine, with the process of this test", async () => {
  const pty = new Pty(appCommand("examples/dashboard/index.tsx"), { height: 60 })
  await pty.waitFor(`of ${(totalmem() / 2 ** 30).toFixed(1)} GiB`)
  expect(pty.rows().filter((row) => /core \d+ +\d+%/.test(row))).toHaveLength(Math.min(8, cpus().length))
  pty.send(`p${RIGHT}ss`)
  await pty.waitFor(/paused[\s\S]*Memory ↓/)
  await pty.waitFor(new RegExp(`^. +${process.pid} .*\\d [MG]iB`, "m"))
  pty.send("\r")
  await pty.waitFor(/Process \d+ holds/)
  pty.send(`${ESCAPE}q`)
  expect(await pty.exited).toEqual({ status: 0, signal: 0 })
})

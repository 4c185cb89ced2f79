import { existsSync, readdirSync } from "node:fs"
import { join } from "node:path"
import fc from "fast-check"
import { expect, test } from "vitest"
import { root } from "../../scripts/project.js"
import { appCommand } from "../support/app-command.js"
import { Pty } from "../support/pty.js"
import { soundHome } from "../support/pulse-server.js"
import { QUOIN } from "../support/scratch-app.js"

const EXAMPLES = readdirSync(join(root, "examples")).filter((name) =>
  existsSync(join(root, "examples", name, "index.tsx")),
)
const ARGUMENTS = { create: ["--dry-run"], pager: [join(root, "docs", "content.md")] }
const ACTIONS = process.env.FUZZ_SECONDS ? 3000 : 200
const LEAST_STEPS_A_START = 20

// Nothing here quits or stops an app, or makes a path that leads out of its folder.
const text = fc.string({ unit: fc.constantFrom(..."abjkhlxny019 -+?,é漢", "👩‍💻", "\u0301"), maxLength: 6 })
const key = fc.constantFrom(
  ..."\t\t\t\r\r\x7f\x01\x05\x0b\x10\x15\x17\x18",
  ...["A", "B", "C", "D", "Z", "H", "F", "3~", "5~", "6~", "21~", "1;2A", "1;2C", "1;3B", "27u"].map(
    (end) => `\x1b[${end}`,
  ),
)
const cell = fc.tuple(fc.integer({ min: 1, max: 90 }), fc.integer({ min: 1, max: 28 })).map((at) => at.join(";"))
const button = fc.constantFrom(0, 0, 0, 2)
const action = fc.oneof(
  { arbitrary: key, weight: 8 },
  { arbitrary: text, weight: 2 },
  { arbitrary: fc.tuple(button, cell).map(([which, at]) => `\x1b[<${which};${at}M\x1b[<${which};${at}m`), weight: 4 },
  fc.tuple(cell, cell).map(([from, to]) => `\x1b[<0;${from}M\x1b[<32;${to}M\x1b[<0;${to}m`),
  fc.tuple(fc.constantFrom(35, 64, 65), cell).map(([code, at]) => `\x1b[<${code};${at}M`),
  text.map((pasted) => `\x1b[200~${pasted}\n\x1b[2J${pasted}\x1b[201~`),
  fc.tuple(fc.constantFrom(1, 2, 9, 40, 80, 80), fc.constantFrom(1, 3, 12, 24, 24)),
)

/** Gives an example the steps, up to where it ends by itself, as a form does. Returns those that are left. */
async function play(name, steps, screens) {
  const { home, env } = soundHome()
  const command = name === "create" ? [process.execPath, QUOIN, name] : appCommand(`examples/${name}/index.tsx`)
  const pty = new Pty([...command, ...(ARGUMENTS[name] ?? [])], {
    underShell: true,
    cwd: home,
    env: { ...env, XDG_STATE_HOME: home },
  })
  const isRunning = () => pty.changedModes().length > 0
  await pty.waitFor(() => isRunning() && pty.rows().some(Boolean))
  const left = [...steps]
  while (left.length > 0 && isRunning()) {
    const step = left.shift()
    if (typeof step === "string") pty.send(step)
    else pty.resize(...step)
    await new Promise((resolve) => setTimeout(resolve, 2))
    screens.add(pty.rows().join("\n"))
  }
  // Ctrl+C comes behind all of that in the input. It is sent as the key, and never becomes a signal to the shell.
  if (isRunning()) pty.send(name === "frames" ? "q" : "\x1b[99;5u")
  const { status, sttyBefore, sttyAfter } = await pty.aftermath()
  expect([0, 130], pty.history().join("\n")).toContain(status)
  expect([pty.changedModes(), sttyAfter]).toEqual([[], sttyBefore])
  return left
}

test.each([...EXAMPLES, "create"])(
  "random keys, clicks, pastes and resizes neither crash %s nor leave the terminal broken",
  async (name) => {
    const screens = new Set()
    let steps = fc.sample(action, { seed: 12, numRuns: ACTIONS })
    // An example that ends is started again, so that each gets every step. One that ends at once runs out of starts.
    for (let starts = 0; steps.length > 0 && starts < ACTIONS / LEAST_STEPS_A_START; starts++) {
      steps = await play(name, steps, screens)
    }
    expect(steps).toEqual([])
    expect(screens.size).toBeGreaterThan(1)
  },
)

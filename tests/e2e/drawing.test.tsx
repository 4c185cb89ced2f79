import { execFileSync } from "node:child_process"
import { renderApp } from "@quoin/testing"
import xterm from "@xterm/headless"
import { expect, test } from "vitest"
import { appCommand } from "../support/app-command.js"
import { capturedCells, emulatedCells } from "../support/emulated-cells.js"
import { createEmulator } from "../support/emulator.js"

const ROWS = ["ab", "⏳x", "⚠️x", "漢x", "👩‍💻x"]
const bordered = (
  <box border width={8}>
    {ROWS.map((row) => (
      <text key={row}>{row}</text>
    ))}
  </box>
)

test("a terminal that knows graphemes shows exactly the cells that were painted", async () => {
  const app = await renderApp(bordered, { width: 10, height: 7 })
  const { cells } = app.renderer.capture()
  expect(cells.slice(1, 6).map((row) => row.findIndex(({ text }, x) => x > 0 && text === " "))).toEqual([3, 4, 4, 4, 4])
  expect(await emulatedCells(createEmulator(10, 7), app.takeOutput())).toEqual(capturedCells(cells))
})

test("a terminal that has other widths for emoji still keeps the borders in their columns", async () => {
  const app = await renderApp(bordered, { width: 10, height: 7 })
  const cells = await emulatedCells(new xterm.Terminal({ cols: 10, rows: 7, allowProposedApi: true }), app.takeOutput())
  expect(cells.slice(1, 6).map((row) => row[0][0] + row[7][0])).toEqual(ROWS.map(() => "││"))
})

test.each([undefined, "production"])(
  "20,000 different strings in one text leave the heap flat, with NODE_ENV %s",
  (NODE_ENV) => {
    const [node, ...args] = appCommand("tests/fixtures/many-strings.tsx")
    const growth = Number(
      execFileSync(node, ["--expose-gc", ...args], { env: { ...process.env, NODE_ENV }, encoding: "utf8" }),
    )
    expect(growth).toBeLessThan(3_000_000)
  },
)

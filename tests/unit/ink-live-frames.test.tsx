import { EventEmitter } from "node:events"
import { Box, render } from "ink"
import { expect, test } from "vitest"
import { randomTree } from "../../bench/parity/random-tree.js"
import { createEmulator, rowsOf } from "../support/emulator.js"

const [COLUMNS, ROWS] = [50, 20]
const streamTo = (write) => Object.assign(new EventEmitter(), { columns: COLUMNS, rows: ROWS + 1, isTTY: true, write })

// Only what has changed is painted, and Ink's texts draw past their boxes: no old cell may be left behind.
test("as one random tree replaces another, a terminal shows what the debug frame holds", async () => {
  const emulator = createEmulator(COLUMNS, ROWS + 1)
  let frame = ""
  const live = render(null, {
    stdout: streamTo((data) => emulator.write(data)),
    interactive: true,
    patchConsole: false,
  })
  const debug = render(null, { stdout: streamTo((text) => (frame = text)), debug: true })
  for (let seed = 0; seed < 150; seed++) {
    const tree = (
      <Box width={COLUMNS} height={ROWS} flexDirection="column" overflow="hidden">
        {randomTree(seed, false)}
      </Box>
    )
    live.rerender(tree)
    debug.rerender(tree)
    await live.waitUntilRenderFlush()
    await new Promise((resolve) => emulator.write("", resolve))
    const expected = frame.replace(/\x1b\[[\d;]*m|\x1b\]8;.*?\x07/g, "").split("\n")
    const trimmed = (rows) =>
      rows
        .slice(0, ROWS)
        .map((row) => row.trimEnd())
        .join("\n")
        .trimEnd()
    expect(trimmed(rowsOf(emulator)), `seed ${seed}`).toBe(trimmed(expected))
  }
  live.unmount()
  debug.unmount()
})

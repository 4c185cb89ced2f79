// A busy app on a stream that takes 10 kB a second skips frames, and ends on its newest.
import { setTimeout as sleep } from "node:timers/promises"
import { useKeyboard } from "quoin/react"
import { type ReactNode, useState } from "react"
import { logLine } from "../harness/log-line.js"
import { range } from "../harness/range.js"
import { MB, retainedMemory } from "./harness/memory.js"
import { report } from "./harness/report.js"
import { startApp } from "./harness/start-app.js"

const BYTES_PER_SECOND = 10_000
const ROWS = 40

function rowsAt(step: number): string[] {
  return range(ROWS).map((row) => logLine(step * ROWS + row))
}

function App(): ReactNode {
  const [step, setStep] = useState(0)
  useKeyboard(() => setStep(step + 1))
  const lines = rowsAt(step)
  return range(ROWS).map((row) => <text key={row}>{lines[row]}</text>)
}

const { terminal } = await startApp(<App />, { rows: ROWS, bytesPerSecond: BYTES_PER_SECOND, records: true })
let steps = 0
let backlog = 0

async function keepBusy(count: number): Promise<void> {
  for (const last = steps + count; steps < last; steps++) {
    terminal.input.write("x")
    await sleep(1)
    backlog = Math.max(backlog, terminal.writableLength)
  }
}

await keepBusy(1000)
const before = await retainedMemory()
await keepBusy(2000)
const after = await retainedMemory()
const growth = after.heap + after.external - before.heap - before.external
report("Memory growth over 2,000 busy steps", growth / MB, { unit: " MB", limit: 1 })
report("Longest backlog", backlog / BYTES_PER_SECOND, { unit: " s", limit: 3 })

// Time for the backlog that is allowed, and for the frame that was held back.
await sleep(4000)
const shown = await terminal.screen()
const stale = rowsAt(steps).filter((line, row) => line !== shown[row])
report("Rows that are not of the newest frame", stale.length, { limit: 0 })
terminal.destroy()

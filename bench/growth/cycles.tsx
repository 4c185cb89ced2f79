// Mounting and unmounting over and over leaks nothing.
import { MB, retainedMemory } from "./harness/memory.js"
import { report } from "./harness/report.js"
import { startApp } from "./harness/start-app.js"
import { Toggle } from "./harness/toggle.js"
import { Tree } from "./harness/tree.js"

const { terminal } = await startApp(
  <Toggle>
    <input focused />
    <scrollbox height={3}>
      <Tree elements={32} />
    </scrollbox>
  </Toggle>,
)

async function cycle(times: number): Promise<void> {
  for (let press = 0; press < times * 2; press++) await terminal.press("x")
}

// Compiled code and its feedback go on growing for some thousands of cycles.
await cycle(5000)
const before = await retainedMemory()
await cycle(10_000)
const after = await retainedMemory()
report("Heap growth over 10,000 cycles", (after.heap - before.heap) / MB, { unit: " MB", limit: 1 })
report("Growth of Yoga's memory and buffers", (after.external - before.external) / MB, { unit: " MB", limit: 1 })

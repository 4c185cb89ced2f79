// The memory that an element takes, React's share included.
import { retainedMemory } from "./harness/memory.js"
import { report } from "./harness/report.js"
import { startApp } from "./harness/start-app.js"
import { Toggle } from "./harness/toggle.js"
import { Tree } from "./harness/tree.js"

/** So many that the room with which Yoga starts, and the steps by which it grows, matter little. */
const ELEMENTS = 200_000

const { terminal } = await startApp(
  <Toggle>
    <Tree elements={ELEMENTS} />
  </Toggle>,
)
const before = await retainedMemory()
await terminal.press("x")
const after = await retainedMemory()
report("Heap for each element", (after.heap - before.heap) / ELEMENTS, { unit: " B" })
report("Yoga's memory and buffers for each element", (after.external - before.external) / ELEMENTS, { unit: " B" })

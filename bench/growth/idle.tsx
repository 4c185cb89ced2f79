// An app in which nothing happens uses no CPU.
import { setTimeout as sleep } from "node:timers/promises"
import { retainedMemory } from "./harness/memory.js"
import { report } from "./harness/report.js"
import { startApp } from "./harness/start-app.js"
import { Tree } from "./harness/tree.js"

const SECONDS = 3

const { terminal, renderer } = await startApp(
  <box>
    <input focused />
    <Tree elements={400} />
  </box>,
)
await terminal.press("x")
// The collector and the compiler finish their own work first.
await retainedMemory()
await sleep(1000)

const before = { cpu: process.cpuUsage(), frames: renderer.stats.frames }
await sleep(SECONDS * 1000)
const { user, system } = process.cpuUsage(before.cpu)
// The limit leaves room for this benchmark's own timer.
report("CPU time in an idle second", (user + system) / 1000 / SECONDS, { unit: " ms", limit: 0.5 })
report("Frames while idle", renderer.stats.frames - before.frames, { limit: 0 })

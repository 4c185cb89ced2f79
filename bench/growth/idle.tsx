// An app in which nothing happens uses no CPU.
import { createHook } from "node:async_hooks"
import { retainedMemory } from "./harness/memory.js"
import { report } from "./harness/report.js"
import { startApp } from "./harness/start-app.js"
import { Tree } from "./harness/tree.js"

const SECONDS = 3

const { terminal } = await startApp(
  <box>
    <input focused />
    <Tree elements={400} />
  </box>,
)
await terminal.press("x")
// The collector and the compiler finish their own work first.
await retainedMemory()
setTimeout(watch, 1000)

/** Uses no promises, as their callbacks would be counted. */
function watch(): void {
  let callbacks = 0
  createHook({ before: () => callbacks++ }).enable()
  const start = process.cpuUsage()
  setTimeout(() => {
    const { user, system } = process.cpuUsage(start)
    report("Callbacks while idle, besides the one that reports", callbacks - 1, { limit: 0 })
    // A process that does nothing but wait for this timer takes about a third of the limit.
    report("CPU time in an idle second", (user + system) / 1000 / SECONDS, { unit: " ms", limit: 2 })
  }, SECONDS * 1000)
}

// The time to lay a large tree out afresh. A new width moves every element, and the frame is small.
import { report } from "./harness/report.js"
import { startApp } from "./harness/start-app.js"
import { timeInTurns } from "./harness/time.js"
import { Tree } from "./harness/tree.js"

const { terminal } = await startApp(<Tree elements={8192} />, { rows: 1 })
// No width comes twice, so Yoga has none in its cache.
const [time] = await timeInTurns([() => terminal.resize(terminal.columns + 7)], 24)
report("Laying out 8,192 elements", time, { unit: " ms" })

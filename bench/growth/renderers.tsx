// 100 renderers in one process do not disturb one another.
import { useTerminalDimensions } from "quoin/react"
import type { ReactNode } from "react"
import { range } from "../harness/range.js"
import { report } from "./harness/report.js"
import { startApp } from "./harness/start-app.js"

function App({ id }: { id: number }): ReactNode {
  const { width } = useTerminalDimensions()
  return (
    <box>
      <text>{`app ${id} at ${width}`}</text>
      <input focused />
    </box>
  )
}

let warnings = 0
process.on("warning", () => warnings++)

const apps = await Promise.all(
  range(100).map(async (id) => ({ id, ...(await startApp(<App id={id} />, { columns: 40, rows: 2, records: true })) })),
)
await Promise.all(apps.map(({ id, terminal }) => terminal.press(`${id} 漢`)))
await Promise.all(apps.map(({ id, terminal }) => terminal.resize(41 + id)))

const [leaving, staying] = [apps.filter(({ id }) => id % 10 === 0), apps.filter(({ id }) => id % 10 !== 0)]
for (const { renderer } of leaving) renderer.destroy()
await Promise.all(staying.map(({ terminal }) => terminal.press("!")))

let wrong = 0
for (const { id, terminal, renderer } of apps) {
  const expected = renderer.isDestroyed ? "\n" : `app ${id} at ${41 + id}\n${id} 漢!`
  if ((await terminal.screen()).join("\n") !== expected) wrong++
}
report("Wrong screens among 100, after typing, resizing and ten exits", wrong, { limit: 0 })
report("Warnings from the runtime", warnings, { limit: 0 })

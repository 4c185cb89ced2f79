// A select opens and moves at the cost of its visible rows. Only filtering looks at every option.
import { Select } from "quoin/react"
import { type ReactNode, useState } from "react"
import { range } from "../harness/range.js"
import { reportGrowth } from "./harness/report-growth.js"
import { type RunningApp, startApp } from "./harness/start-app.js"
import { timeInTurns } from "./harness/time.js"

const OPTIONS = 10_000
const DOWN = "\x1b[B"
const BACKSPACE = "\x7f"

function App({ options }: { options: readonly string[] }): ReactNode {
  const [value, setValue] = useState<string>()
  return <Select autoFocus options={options} value={value} onChange={setValue} />
}

const start = (count: number): Promise<RunningApp> =>
  startApp(<App options={range(count).map((index) => `package number ${index}`)} />)
const [small, large] = [await start(OPTIONS), await start(OPTIONS * 10)]

async function compare(what: string, keys: readonly string[], turns: number, limit: number): Promise<void> {
  const pressIn = (app: RunningApp) => async (): Promise<void> => {
    for (const key of keys) await app.terminal.press(key)
  }
  reportGrowth(what, OPTIONS, await timeInTurns([pressIn(small), pressIn(large)], turns), limit)
}

await compare("Open, move and choose among options", [" ", DOWN, "\r"], 400, 1.5)
for (const { terminal } of [small, large]) await terminal.press(" ")
await compare("One step down among options", [DOWN], 1500, 1.5)
await compare("Type a letter that all match, and delete it", ["p", BACKSPACE], 20, 20)

// One changed cell costs about the same in a tree of any size.
import { useKeyboard } from "quoin/react"
import { type ReactNode, useState } from "react"
import { reportGrowth } from "./harness/report-growth.js"
import { startApp } from "./harness/start-app.js"
import { timeInTurns } from "./harness/time.js"
import { Tree } from "./harness/tree.js"

const ELEMENTS = 2000

function App({ elements }: { elements: number }): ReactNode {
  const [count, setCount] = useState(0)
  useKeyboard(() => setCount(count + 1))
  return (
    <box>
      <text>{`digit ${count % 10}`}</text>
      <Tree elements={elements} />
    </box>
  )
}

const small = await startApp(<App elements={ELEMENTS} />)
const large = await startApp(<App elements={ELEMENTS * 10} />)
const times = await timeInTurns([() => small.terminal.press("x"), () => large.terminal.press("x")], 2000)
reportGrowth("One changed cell among elements", ELEMENTS, times, 1.5)

// A scroll step costs about the same however many rows there are.
import type { ScrollBoxRenderable } from "quoin/core"
import { useKeyboard } from "quoin/react"
import { type ReactNode, useRef } from "react"
import { logLine } from "../harness/log-line.js"
import { range } from "../harness/range.js"
import { reportGrowth } from "./harness/report-growth.js"
import { startApp } from "./harness/start-app.js"
import { timeInTurns } from "./harness/time.js"

const ROWS = 2000

function App({ rows }: { rows: number }): ReactNode {
  const box = useRef<ScrollBoxRenderable>(null)
  useKeyboard(() => box.current?.scrollBy(1))
  return (
    <scrollbox ref={box} height={47}>
      {range(rows).map((row) => (
        <text key={row}>{logLine(row)}</text>
      ))}
    </scrollbox>
  )
}

const small = await startApp(<App rows={ROWS} />)
const large = await startApp(<App rows={ROWS * 10} />)
const times = await timeInTurns([() => small.terminal.press("x"), () => large.terminal.press("x")], 1500)
reportGrowth("One scroll step among rows", ROWS, times, 1.5)

// A scroll step through highlighted, numbered code costs about the same however many lines there are.
import "quoin/content"
import { setTimeout as sleep } from "node:timers/promises"
import type { CodeRenderable } from "quoin/content"
import { createRef } from "react"
import { range } from "../harness/range.js"
import { report } from "./harness/report.js"
import { startApp } from "./harness/start-app.js"
import { timeInTurns } from "./harness/time.js"

const STEPS = 900

async function file(lines: number): Promise<() => Promise<unknown>> {
  const code = createRef<CodeRenderable>()
  const content = range(lines)
    .map((line) => `const value${line} = compute("text", ${line}) // a comment`)
    .join("\n")
  const { terminal } = await startApp(
    <scrollbox focused height={47} stickyScroll="bottom">
      <line-number>
        <code ref={code} content={content} filetype="typescript" />
      </line-number>
    </scrollbox>,
  )
  do await sleep(50)
  while (code.current?.isHighlighting)
  return () => terminal.press("\x1b[A")
}

const [small, large] = await timeInTurns([await file(1000), await file(100_000)], STEPS)
report("One scroll step among 1,000 lines of code", small * 1000, { unit: " µs" })
report("One scroll step among 100,000 lines of code", large * 1000, { unit: " µs" })
report("One scroll step, for a hundred times as many lines", large / small, { unit: "x", limit: 1.5 })

// A key in an editor costs about the same however many lines it holds.
import { logLine } from "../harness/log-line.js"
import { range } from "../harness/range.js"
import { report } from "./harness/report.js"
import { startApp } from "./harness/start-app.js"
import { timeInTurns } from "./harness/time.js"

/** Returns a step that types or deletes in the middle of the text. */
async function editorOf(lines: number): Promise<() => Promise<unknown>> {
  const text = range(lines).map(logLine).join("\n")
  const { terminal } = await startApp(
    <textarea
      focused
      height={47}
      initialValue={text}
      ref={(editor) => {
        if (editor) editor.cursorOffset = text.length >> 1
      }}
    />,
  )
  let presses = 0
  return () => terminal.press(presses++ % 2 === 0 ? "x" : "\x7f")
}

const [small, large] = await timeInTurns([await editorOf(1000), await editorOf(100_000)], 1500)
report("One key in an editor, at 1,000 lines", small * 1000, { unit: " µs" })
report("One key in an editor, at 100,000 lines", large * 1000, { unit: " µs" })
report("One key in an editor, for a hundred times as many", large / small, { unit: "x", limit: 2 })

// Adding to a stream of Markdown costs about the same however long it is.
import "quoin/content"
import type { MarkdownRenderable } from "quoin/content"
import { createRef } from "react"
import { reportGrowth } from "./harness/report-growth.js"
import { startApp } from "./harness/start-app.js"
import { timeInTurns } from "./harness/time.js"

const BYTES = 100_000
const SECTION =
  "## Notes\n\nSome **bold** text with `code`, in a line of a usual length.\n\n- one\n- two\n\n| a | b |\n|---|---|\n| 1 | 2 |\n\n"

async function stream(bytes: number): Promise<() => Promise<unknown>> {
  const markdown = createRef<MarkdownRenderable>()
  const { terminal } = await startApp(
    <scrollbox height={47} stickyScroll="bottom">
      <markdown ref={markdown} content={SECTION.repeat(Math.ceil(bytes / SECTION.length))} streaming />
    </scrollbox>,
  )
  let count = 0
  return () => terminal.frameAfter(() => markdown.current?.append(++count % 20 ? `word${count} ` : "end.\n\n"))
}

reportGrowth(
  "One append to bytes of Markdown",
  BYTES,
  await timeInTurns([await stream(BYTES), await stream(BYTES * 10)], 1000),
  2,
)

// Adding to a stream of Markdown costs about the same however long it is.
import "quoin/content"
import type { MarkdownRenderable, MarkdownStreamRenderable } from "quoin/content"
import { createRef } from "react"
import { reportGrowth } from "./harness/report-growth.js"
import { startApp } from "./harness/start-app.js"
import { timeInTurns } from "./harness/time.js"

const BYTES = 100_000
const SECTION =
  "## Notes\n\nSome **bold** text with `code`, in a line of a usual length.\n\n- one\n- two\n\n| a | b |\n|---|---|\n| 1 | 2 |\n\n"

type Add = (markdown: MarkdownRenderable, text: string) => void

async function stream(bytes: number, add: Add): Promise<() => Promise<unknown>> {
  const markdown = createRef<MarkdownRenderable>()
  const { terminal } = await startApp(
    <scrollbox height={47} stickyScroll="bottom">
      <markdown ref={markdown} content={SECTION.repeat(Math.ceil(bytes / SECTION.length))} streaming />
    </scrollbox>,
  )
  let count = 0
  return () => terminal.frameAfter(() => add(markdown.current!, ++count % 20 ? `word${count} ` : "end.\n\n"))
}

const compare = async (add: Add): Promise<readonly [number, number]> =>
  timeInTurns([await stream(BYTES, add), await stream(BYTES * 10, add)], 600)

reportGrowth("One append to bytes of Markdown", BYTES, await compare((markdown, text) => markdown.append(text)), 2)

const assigning = await compare((markdown, text) => {
  markdown.content += text
})
reportGrowth("The same by assigning content", BYTES, assigning, 1.5)

// The engine copies a string made with `+` when it is first read. A slice needs no copy, which leaves Quoin's own cost.
const WORDS = `${"word ".repeat(19)}end.\n\n`.repeat(500)
const wholes = new Map<MarkdownRenderable, string>()
const slicing = await compare((markdown, text) => {
  if (!wholes.has(markdown)) wholes.set(markdown, markdown.content + WORDS)
  markdown.content = wholes.get(markdown)!.slice(0, markdown.content.length + text.length)
})
reportGrowth("The same by assigning slices of one string", BYTES, slicing, 1.5)

async function flow(bytes: number): Promise<() => Promise<unknown>> {
  const markdown = createRef<MarkdownStreamRenderable>()
  const { terminal } = await startApp(<markdown-stream ref={markdown} />, { useAlternateScreen: false })
  await terminal.frameAfter(() => markdown.current!.append(SECTION.repeat(Math.ceil(bytes / SECTION.length))))
  let count = 0
  return () => terminal.frameAfter(() => markdown.current!.append(++count % 20 ? `word${count} ` : "end.\n\n"))
}

const flowing = await timeInTurns([await flow(BYTES / 10), await flow(BYTES * 10)], 600)
reportGrowth("One token that flows into the scrollback, after bytes", BYTES / 10, flowing, 1.5, 100)

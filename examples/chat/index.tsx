// A chat view whose replies stream in as Markdown.
import "quoin/content"
import { HelpLine, render, useTheme } from "quoin/react"
import { type ReactNode, useEffect, useState } from "react"
import { reply } from "./reply.js"

function Exchange({ question }: { question: string }): ReactNode {
  const { colors, marks } = useTheme()
  const [answer, setAnswer] = useState("")
  const [isStreaming, setStreaming] = useState(true)
  useEffect(() => {
    const pieces = reply()
    const follow = async (): Promise<void> => {
      for await (const piece of pieces) setAnswer((text) => text + piece)
      setStreaming(false)
    }
    void follow()
    return () => void pieces.return(undefined)
  }, [])
  return (
    <box gap={1} marginTop={1} paddingX={1}>
      <text fg={colors.muted}>{`${marks.pointer} ${question}`}</text>
      <markdown content={answer} streaming={isStreaming} />
    </box>
  )
}

function Chat(): ReactNode {
  const { colors, borderStyle } = useTheme()
  const [questions, setQuestions] = useState<readonly { id: number; text: string }[]>([])
  const [draft, setDraft] = useState("")
  const ask = (text: string): void => {
    if (text.trim()) setQuestions([...questions, { id: questions.length, text }])
    setDraft("")
  }
  return (
    <>
      <scrollbox stickyScroll="bottom" flexGrow={1} flexBasis={0}>
        <ascii-font text="Quoin" font="block" color={["#a78bfa", "#22b8cf"]} marginLeft={1} />
        {questions.map(({ id, text }) => (
          <Exchange key={id} question={text} />
        ))}
      </scrollbox>
      <box border borderStyle={borderStyle} borderColor={colors.border} paddingX={1}>
        <input focused placeholder="Ask anything" value={draft} onInput={setDraft} onSubmit={ask} />
      </box>
      <HelpLine />
    </>
  )
}

await render(<Chat />)

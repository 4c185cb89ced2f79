// A coding agent's screen: a prompt, an answer that flows into the scrollback, and a tool that asks permission.
import "quoin/content"
import { spawn } from "node:child_process"
import { readdir } from "node:fs/promises"
import type { Completer } from "quoin/react"
import {
  Ansi,
  Button,
  Dialog,
  HelpLine,
  PromptEditor,
  render,
  Static,
  useCommands,
  useRenderer,
  useTheme,
} from "quoin/react"
import { type ReactNode, useState } from "react"
import { answer, TESTS } from "./model.js"

type Entry = { kind: "question" | "output" | "note"; text: string }
type Step = { kind: "answering"; source: AsyncIterable<string> } | { kind: "asking" } | { kind: "running"; log: string }

const COMPLETERS: Completer[] = [
  { trigger: "/", atStart: true, options: [{ value: "quit", description: "Ends the chat" }] },
  { trigger: "@", options: async (query) => (await readdir(".")).filter((name) => name.includes(query)) },
]

function Line({ kind, text }: Entry): ReactNode {
  const { colors, marks } = useTheme()
  if (kind === "output") return <Ansi marginTop={1}>{text}</Ansi>
  if (kind === "question") return <text fg={colors.accent} marginY={1}>{`${marks.pointer} ${text}`}</text>
  return <text fg={colors.muted} marginTop={1} content={text} />
}

function Chat(): ReactNode {
  const renderer = useRenderer()
  const [entries, setEntries] = useState<readonly Entry[]>([])
  const [step, setStep] = useState<Step>()
  const record = (entry: Entry, next?: Step): void => {
    setEntries((earlier) => [...earlier, entry])
    setStep(next)
  }
  const send = (text: string): boolean => {
    if (text.trim() === "/quit") renderer.destroy()
    else if (!step) record({ kind: "question", text }, { kind: "answering", source: answer() })
    return !step
  }
  const ask = (): void => {
    setStep({ kind: "asking" })
    renderer.notify("May I run the tests?", { title: "Chat" })
  }
  const refuse = (): void => record({ kind: "note", text: "The tests were not run." })
  const run = (): void => {
    let log = ""
    setStep({ kind: "running", log })
    renderer.setTerminalProgress("indeterminate")
    const child = spawn(process.execPath, ["--input-type=module", "-e", TESTS], { stdio: ["ignore", "pipe", "ignore"] })
    child.stdout.setEncoding("utf8").on("data", (piece) => {
      log += piece
      setStep({ kind: "running", log })
    })
    child.on("close", () => {
      renderer.setTerminalProgress(undefined)
      record({ kind: "output", text: log })
    })
  }
  useCommands(
    { "chat.stop": { title: "stop", keys: ["escape"], run: () => record({ kind: "note", text: "Stopped." }) } },
    { enabled: step?.kind === "answering" },
  )
  return (
    <>
      <Static items={entries}>{(entry) => <Line {...entry} />}</Static>
      {step?.kind === "answering" && <markdown-stream source={step.source} onEnd={ask} />}
      {step?.kind === "running" && <Line kind="output" text={step.log} />}
      {step?.kind === "asking" && (
        <Dialog
          inline
          title="Run the tests?"
          marginTop={1}
          onClose={refuse}
          actions={
            <>
              <Button primary onPress={run}>
                Allow
              </Button>
              <Button onPress={refuse}>Refuse</Button>
            </>
          }
        >
          <text>This starts a program on your computer.</text>
        </Dialog>
      )}
      <PromptEditor marginTop={1} placeholder="Ask anything" completers={COMPLETERS} onSubmit={send} />
      <HelpLine />
    </>
  )
}

await render(<Chat />, { useAlternateScreen: false })

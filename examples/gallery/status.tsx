import { Badge, Divider, ProgressBar, Row, Spinner, type Task, TaskList } from "quoin/react"
import { type ReactNode, useEffect, useState } from "react"
import { Page } from "./page.js"

const SIZE = 240
const TONES = ["accent", "success", "warning", "error", "muted"] as const
const TASKS: Task[] = [
  { title: "Install", status: "done", detail: "1.2s" },
  {
    title: "Check",
    status: "running",
    tasks: [
      { title: "Types", status: "warning", detail: "1 unused export" },
      { title: "Lint", status: "failed", detail: "2 errors" },
      { title: "Spelling", status: "skipped" },
    ],
  },
  { title: "Publish" },
]

function Download(): ReactNode {
  const [done, setDone] = useState(0)
  useEffect(() => {
    if (done === SIZE) return
    const timer = setTimeout(() => setDone(done + 3), 200)
    return () => clearTimeout(timer)
  }, [done])
  return (
    <ProgressBar label="Fetch" value={done} max={SIZE} format={(mb) => `${mb.toFixed(0)} MB`} showRate showTimeLeft />
  )
}

export function Status(): ReactNode {
  return (
    <Page>
      <Row columnGap={1} flexWrap="wrap">
        {TONES.map((tone) => (
          <Badge key={tone} tone={tone}>
            {tone}
          </Badge>
        ))}
      </Row>
      <Divider title="Progress" />
      <box>
        <Download />
        <ProgressBar label="Index" />
        <Spinner label="Waiting for the server" />
      </box>
      <Divider title="Tasks" />
      <TaskList tasks={TASKS} />
    </Page>
  )
}

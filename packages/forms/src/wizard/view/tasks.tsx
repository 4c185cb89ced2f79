import { ProgressBar, TaskList } from "@quoin/react"
import { type ReactNode, useCallback, useSyncExternalStore } from "react"
import type { Submitter } from "../run/submitter.js"
import { WizardNotice } from "./questions.js"

/** The tasks of `onSubmit`. Only this renders again as they make progress. */
export function Tasks({ submitter, isRunning }: { submitter: Submitter; isRunning: boolean }): ReactNode {
  const subscribe = useCallback((listener: () => void) => submitter.events.subscribe("task", listener), [submitter])
  const tasks = useSyncExternalStore(subscribe, () => submitter.tasks)
  return (
    <box flexShrink={0}>
      {tasks.map(({ title, status, percent, message }, index) => (
        <box key={index}>
          <TaskList
            tasks={[
              status === "cancelled"
                ? { title, status: "skipped", detail: "cancelled" }
                : { title, status, detail: status === "running" ? message : undefined },
            ]}
          />
          {status === "running" && percent !== undefined && (
            <ProgressBar value={percent} paddingLeft={2} maxWidth={48} />
          )}
        </box>
      ))}
      {isRunning && !tasks.some(({ status }) => status === "running") && (
        <WizardNotice kind="pending" message="Submitting" />
      )}
    </box>
  )
}

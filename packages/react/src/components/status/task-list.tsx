import type { ReactNode } from "react"
import { useTheme } from "../../theme/theme-provider.js"
import type { OuterProps } from "../props.js"
import { Spinner } from "./spinner.js"

export interface Task {
  readonly title: string
  /** Defaults to `pending`. */
  readonly status?: "pending" | "running" | "done" | "warning" | "failed" | "skipped" | undefined
  /** Follows the title, as its time or its error. */
  readonly detail?: string | undefined
  /** Its steps. */
  readonly tasks?: readonly Task[] | undefined
}

export interface TaskListProps extends OuterProps {
  tasks: readonly Task[]
}

const LOOKS = {
  pending: { mark: "radioOff", tone: "muted" },
  done: { mark: "success", tone: "success" },
  warning: { mark: "warning", tone: "warning" },
  failed: { mark: "error", tone: "error" },
  skipped: { mark: "down", tone: "muted" },
} as const

function TaskLine({ title, status = "pending", detail }: Task): ReactNode {
  const { colors, marks } = useTheme()
  const look = status === "running" ? undefined : LOOKS[status]
  if (!look && status !== "running")
    throw new TypeError(
      `The task "${title}" has the status "${status}". Use running, ${Object.keys(LOOKS).join(", ")}.`,
    )
  const label = [title, status, detail].filter(Boolean).join(", ")
  return (
    <box aria-role="listitem" aria-label={label} flexDirection="row" columnGap={1}>
      {look ? (
        <text flexShrink={0} fg={colors[look.tone]}>
          {marks[look.mark]}
        </text>
      ) : (
        <Spinner flexShrink={0} />
      )}
      <text fg={look?.tone === "muted" ? colors.muted : colors.text}>
        {title}
        {detail && <span fg={status === "failed" ? colors.error : colors.muted}>{`  ${detail}`}</span>}
      </text>
    </box>
  )
}

/** Steps of work, each with a mark for how it stands. */
export function TaskList({ tasks, ...outer }: TaskListProps): ReactNode {
  return (
    <box aria-role="list" {...outer}>
      {tasks.map((task, index) => (
        <box key={index}>
          <TaskLine {...task} />
          {task.tasks && <TaskList tasks={task.tasks} paddingLeft={2} />}
        </box>
      ))}
    </box>
  )
}

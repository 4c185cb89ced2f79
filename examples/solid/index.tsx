/** @jsxImportSource quoin/solid */
import { createSignal, createStore, For, type JSX, render, useBindings } from "quoin/solid"

interface Task {
  title: string
  isDone: boolean
}

const ACCENT = "ansi-magenta"
const MUTED = "ansi-bright-black"

function TaskLine(props: { task: Task; onToggle(): void }): JSX.Element {
  const [isFocused, setFocused] = createSignal(false)
  return (
    <text
      focusable
      fg={isFocused() ? ACCENT : props.task.isDone ? MUTED : undefined}
      onFocus={() => setFocused(true)}
      onBlur={() => setFocused(false)}
      onClick={props.onToggle}
      onKeyDown={(key) => key.name === "space" && props.onToggle()}
    >
      {isFocused() ? "›" : " "} [{props.task.isDone ? "x" : " "}] {props.task.title}
    </text>
  )
}

function Tasks(): JSX.Element {
  const [tasks, setTasks] = createStore<Task[]>([{ title: "Try Solid in a terminal", isDone: false }])
  const [draft, setDraft] = createSignal("")
  const open = (): Task[] => tasks.filter((task) => !task.isDone)
  const add = (title: string): void => {
    if (title.trim()) setTasks(tasks.length, { title, isDone: false })
    setDraft("")
  }
  useBindings(() => ({
    priority: 1,
    commands: [{ name: "tasks.clear", title: "clear what is done", run: () => setTasks(open()) }],
    bindings: [{ key: "ctrl+d", cmd: "tasks.clear" }],
  }))
  return (
    <box
      border
      borderStyle="rounded"
      borderColor={MUTED}
      title=" Tasks "
      titleColor={ACCENT}
      paddingX={1}
      maxWidth={64}
    >
      <input
        focused
        value={draft()}
        onInput={setDraft}
        onSubmit={add}
        placeholder="A new task, then Enter"
        marginBottom={1}
      />
      <For each={tasks}>
        {(task, index) => <TaskLine task={task} onToggle={() => setTasks(index(), "isDone", !task.isDone)} />}
      </For>
      <text fg={MUTED} marginTop={1}>
        {open().length} to do · tab next · space toggle · ctrl+d clear
      </text>
    </box>
  )
}

await render(() => <Tasks />)

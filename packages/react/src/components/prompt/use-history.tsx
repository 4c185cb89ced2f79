import type { EditorMark, TextareaRenderable } from "@quoin/core"
import { ENTER_KEYS } from "@quoin/core/widget"
import { type ReactNode, type RefObject, useRef, useState } from "react"
import type { ElementRef } from "../../keymap/live-layer.js"
import { useCommands } from "../../keymap/use-bindings.js"
import { useTheme } from "../../theme/theme-provider.js"
import { replaceAll } from "./folded-text.js"

interface History {
  add(entry: string): void
  /** The line of the reverse search, while there is one. */
  readonly search: ReactNode
}

interface Snapshot {
  readonly text: string
  readonly marks: readonly EditorMark[]
}

/** Up and Down at the edges of the text, and a reverse search. What was typed into an entry or the draft is kept. */
export function useHistory(
  editor: RefObject<TextareaRenderable | null>,
  targetRef: ElementRef,
  given: readonly string[] | undefined,
  onRecall: () => void,
): History {
  const [sent, setSent] = useState<readonly string[]>([])
  const [isSearching, setSearching] = useState(false)
  const entries = given ?? sent
  /** `age` counts back from the draft, which is 0. */
  const visit = useRef({ age: 0, edits: new Map<number, Snapshot>() })

  const recall = (age: number): boolean => {
    if (age < 0 || age > entries.length) return false
    const input = editor.current!
    const { edits } = visit.current
    edits.set(visit.current.age, { text: input.plainText, marks: input.marks })
    visit.current.age = age
    const { text, marks } = edits.get(age) ?? { text: entries.at(-age) ?? "", marks: [] }
    replaceAll(input, text)
    for (const { start, end, data } of marks) input.replaceRange(start, end, text.slice(start, end), { mark: data })
    input.cursorOffset = text.length
    onRecall()
    return true
  }
  const step = (by: number) => (): boolean => recall(visit.current.age + by)
  useCommands(
    {
      "prompt.older": { title: "older entry", hint: false, keys: ["up", "ctrl+p"], run: step(1) },
      "prompt.newer": { title: "newer entry", hint: false, keys: ["down", "ctrl+n"], run: step(-1) },
      "prompt.search": { title: "search the history", hint: false, keys: ["ctrl+r"], run: () => setSearching(true) },
    },
    { targetRef, enabled: !isSearching },
  )

  const endSearch = (age: number | undefined): void => {
    setSearching(false)
    editor.current!.focus()
    if (age !== undefined) recall(age)
  }
  return {
    add(entry) {
      visit.current = { age: 0, edits: new Map() }
      if (!given) setSent((earlier) => (earlier.at(-1) === entry ? earlier : [...earlier, entry]))
    },
    search: isSearching && <HistorySearch entries={entries} onEnd={endSearch} />,
  }
}

interface HistorySearchProps {
  entries: readonly string[]
  /** With the age of the entry that was taken, if one was. */
  onEnd(age: number | undefined): void
}

function HistorySearch({ entries, onEnd }: HistorySearchProps): ReactNode {
  const { colors } = useTheme()
  const targetRef = useRef(null)
  const [{ query, skipped }, setSearch] = useState({ query: "", skipped: 0 })
  const wanted = query.toLowerCase()
  const matches = [...new Set(entries.toReversed())].filter((entry) => entry.toLowerCase().includes(wanted))
  const match = matches[skipped]
  const skip = (by: number) => (): void => {
    if (matches[skipped + by] !== undefined) setSearch({ query, skipped: skipped + by })
  }
  const take = (): void => onEnd(match === undefined ? undefined : entries.length - entries.lastIndexOf(match))
  useCommands(
    {
      "history.take": { title: "take", keys: [...ENTER_KEYS, "tab"], run: take },
      "history.older": { title: "older", keys: ["ctrl+r", "up"], run: skip(1) },
      "history.newer": { title: "newer", hint: false, keys: ["ctrl+s", "down"], run: skip(-1) },
      "history.cancel": { title: "cancel", keys: ["escape", "ctrl+g"], run: () => onEnd(undefined) },
    },
    { targetRef, priority: 1 },
  )
  const line = match?.split("\n").find((part) => part.toLowerCase().includes(wanted)) ?? match
  return (
    <box ref={targetRef}>
      <box flexDirection="row" columnGap={1}>
        <text fg={colors.muted}>Search:</text>
        <input
          focused
          flexGrow={1}
          aria-label="Search the history"
          onInput={(text) => setSearch({ query: text, skipped: 0 })}
        />
      </box>
      <text truncate fg={match === undefined ? colors.muted : colors.accent} aria-role="status" onClick={take}>
        {line ?? "No entry matches"}
      </text>
    </box>
  )
}

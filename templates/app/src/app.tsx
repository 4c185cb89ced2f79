import { HelpLine, useCommands, useRenderer, useTheme } from "quoin/react"
import { useState } from "react"

export function App() {
  const renderer = useRenderer()
  const { colors } = useTheme()
  const [notes, setNotes] = useState<string[]>([])
  const [draft, setDraft] = useState("")

  useCommands({
    "notes.clear": { title: "clear", keys: ["ctrl+r"], run: () => setNotes([]) },
    "app.quit": { title: "quit", keys: ["ctrl+q"], run: () => renderer.destroy() },
  })

  function add() {
    if (draft.trim() !== "") setNotes([...notes, draft])
    setDraft("")
  }

  return (
    <>
      <box border borderStyle="rounded" borderColor={colors.accent} title=" Notes " flexGrow={1} paddingX={1}>
        <scrollbox flexGrow={1} stickyScroll stickyStart="bottom">
          <text>{notes.map((note) => `• ${note}`).join("\n") || "Nothing yet."}</text>
        </scrollbox>
        <input focused placeholder="Type a note, then Enter" value={draft} onInput={setDraft} onSubmit={add} />
      </box>
      <HelpLine paddingX={1} />
    </>
  )
}

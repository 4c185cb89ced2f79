import { type Renderable, TextFinder } from "@quoin/core"
import { ENTER_KEYS } from "@quoin/core/widget"
import { type ReactNode, type RefObject, useEffect, useRef, useState } from "react"
import { FocusScope } from "../keymap/focus-scope.js"
import { useCommands } from "../keymap/use-bindings.js"
import { useTheme } from "../theme/theme-provider.js"
import type { OuterProps } from "./props.js"

export interface FindBarProps extends OuterProps {
  /** What to search, such as a scroll box of text, code, Markdown or diffs. */
  target: RefObject<Renderable | null>
  /** Called on Escape. The focus goes back once the bar is no longer rendered. */
  onClose(): void
}

/** One line that finds text as it is typed, with keys and buttons for the next and the previous match. */
export function FindBar({ target, onClose, ...outer }: FindBarProps): ReactNode {
  const { colors, marks } = useTheme()
  const targetRef = useRef(null)
  const finder = useRef<TextFinder>(undefined)
  const [status, setStatus] = useState("")
  const query = useRef("")
  useEffect(() => () => finder.current?.clear(), [])

  const act = (action: (found: TextFinder) => void): void => {
    if (!target.current) return
    finder.current ??= new TextFinder(target.current)
    action(finder.current)
    const { index, count } = finder.current
    setStatus(count > 0 ? `${index + 1} of ${count}` : query.current && "No match")
  }
  const next = (): void => act((found) => found.next())
  const previous = (): void => act((found) => found.previous())
  const onInput = (text: string): void => {
    query.current = text
    act((found) => found.find(text))
  }
  useCommands(
    {
      "find.next": { title: "next", keys: [...ENTER_KEYS, "down", "ctrl+n"], run: next },
      "find.previous": { title: "previous", keys: ["up", "shift+return", "ctrl+p"], run: previous },
    },
    { targetRef, priority: 1 },
  )
  return (
    <FocusScope ref={targetRef} flexDirection="row" flexShrink={0} columnGap={1} onDismiss={onClose} {...outer}>
      <text fg={colors.accent}>Find:</text>
      <input flexGrow={1} flexBasis={0} aria-label="Find" onInput={onInput} />
      <text fg={colors.muted} aria-role="status">
        {status}
      </text>
      <text onClick={previous} aria-hidden>
        {marks.up}
      </text>
      <text onClick={next} aria-hidden>
        {marks.down}
      </text>
    </FocusScope>
  )
}

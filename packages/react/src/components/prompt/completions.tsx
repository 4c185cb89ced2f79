import { type BoxRenderable, type Option, stringWidth, type TextareaRenderable } from "@quoin/core"
import { clamp } from "@quoin/core/widget"
import { type ReactNode, type RefObject, useLayoutEffect, useMemo, useState } from "react"
import { useTerminalDimensions } from "../../hooks/use-renderer.js"
import { useCommands } from "../../keymap/use-bindings.js"
import { useTheme } from "../../theme/theme-provider.js"
import { FuzzySearch } from "../lists/options/fuzzy-search.js"
import { OptionList } from "../lists/options/option-list.js"
import { choiceAt, nearestChoice, rowsOf } from "../lists/options/rows.js"
import { useSource } from "../lists/suggestions/use-source.js"
import { Popup } from "../overlays/popup.js"

/** What completes the words that begin with a trigger. */
export interface Completer {
  /** Such as `/` or `@`. It stays in front of the value that is taken. */
  readonly trigger: string
  /** Only at the very start of the text, as for commands. */
  readonly atStart?: boolean | undefined
  /** A list, which is searched, or a function of what follows the trigger. An overtaken call is aborted and ignored. */
  readonly options:
    | readonly Option[]
    | ((query: string, signal: AbortSignal) => readonly Option[] | Promise<readonly Option[]>)
}

export interface Caret {
  readonly text: string
  readonly offset: number
}

interface CompletionsProps {
  editor: RefObject<TextareaRenderable | null>
  /** The box that this is rendered in. */
  within: RefObject<BoxRenderable | null>
  caret: Caret
  completers: readonly Completer[]
}

/** The list for the word before the caret, if that begins with a trigger. */
export function Completions({ caret: { text, offset }, completers, ...rest }: CompletionsProps): ReactNode {
  let start = offset
  while (start > 0 && /\S/.test(text[start - 1]!)) start--
  const word = text.slice(start, offset)
  const completer = completers.find(({ trigger, atStart }) => word.startsWith(trigger) && !(atStart && start > 0))
  if (!completer) return null
  return <CompletionList key={`${start} ${completer.trigger}`} {...{ completer, start, word }} {...rest} />
}

interface CompletionListProps extends Pick<CompletionsProps, "editor" | "within"> {
  completer: Completer
  start: number
  word: string
}

const MAX_ROWS = 8
const WIDTH = 48
/** The border, the padding and the pointer before a label. */
const INSET = 4
const NO_OPTIONS: readonly Option[] = []

function CompletionList({ editor, within, completer, start, word }: CompletionListProps): ReactNode {
  const { colors, marks } = useTheme()
  const screen = useTerminalDimensions()
  const { trigger, options } = completer
  const query = word.slice(trigger.length)
  const isList = typeof options !== "function"
  const { result, failure } = useSource(
    async (asked: string, signal) => (isList ? options : options(asked, signal)),
    isList ? undefined : query,
    0,
  )
  const found = isList ? options : (result ?? NO_OPTIONS)
  const search = useMemo(() => new FuzzySearch(rowsOf(found), true), [found])
  const rows = useMemo(() => (isList ? search.filter(query) : search.mark(query)), [search, query, isList])
  const [moved, setMoved] = useState({ query, place: 0 })
  const cursor = nearestChoice(rows, moved.query === query ? moved.place : 0)
  const choice = choiceAt(rows, cursor)
  const [isDismissed, setDismissed] = useState(false)
  const isLoading = !isList && !result && failure === undefined
  const isShown = !isDismissed && (rows.length > 0 || isLoading || failure !== undefined)

  const [column, setColumn] = useState(0)
  useLayoutEffect(() => {
    const { cursorCell, x } = editor.current!
    setColumn(Math.max(x, (cursorCell?.x ?? x) - stringWidth(query)) - within.current!.x)
  })

  const take = (value: string): void => {
    const input = editor.current!
    const [rest] = /^\S* ?/.exec(input.plainText.slice(start))!
    // A folder leads on to what is in it.
    input.replaceRange(start, start + rest.length, trigger + value + (value.endsWith("/") ? "" : " "))
  }
  // A word that is complete has nothing left to take, so Enter sends it.
  const takesEnter = choice?.value !== query
  const keys = { targetRef: within, priority: 1, enabled: isShown }
  useCommands(
    {
      "completion.take": {
        title: "complete",
        keys: ["tab", "return"],
        run({ event }) {
          const isEnter = event?.name !== "tab"
          if (isEnter && (!choice || !takesEnter)) return false
          return choice && take(choice.value)
        },
      },
      "completion.close": { title: "close", keys: ["escape"], run: () => setDismissed(true) },
    },
    keys,
  )
  if (!isShown) return null
  const width = Math.min(WIDTH, screen.width)
  const notice = failure === undefined ? `${marks.pending} Loading` : `${marks.error} ${failure}`
  return (
    <Popup
      state={{ anchor: within, close: () => setDismissed(true) }}
      offsetX={clamp(column - INSET, 0, screen.width - width - (within.current?.x ?? 0))}
      width={width}
    >
      <OptionList
        rows={rows}
        kind="menu"
        cursor={cursor}
        height={Math.min(MAX_ROWS, screen.height >> 2)}
        keys={{ targetRef: within, priority: 1, enabled: rows.length > 0 }}
        focused
        empty={<span fg={failure === undefined ? colors.muted : colors.error}>{notice}</span>}
        onMove={(place) => setMoved({ query, place })}
        onPick={({ value }) => take(value)}
      />
    </Popup>
  )
}

import type { BoxRenderable, LayoutStyle, MouseEvent } from "@quoin/core"
import { type ReactNode, useMemo, useRef, useState } from "react"
import type { FocusHandle } from "../../../hooks/use-focus.js"
import { useTerminalDimensions } from "../../../hooks/use-renderer.js"
import { useCommands } from "../../../keymap/use-bindings.js"
import { useTheme } from "../../../theme/theme-provider.js"
import { FuzzySearch } from "./fuzzy-search.js"
import { OptionList, type OptionListProps } from "./option-list.js"
import { nearestChoice, type Rows } from "./rows.js"

interface FilterListProps<Value>
  extends Pick<OptionListProps<Value>, "kind" | "disabled" | "empty" | "isChosen" | "onPick" | "onRange"> {
  filter: Filter<Value>
  /** Goes on the filter's input. */
  focus: FocusHandle
  /** How many rows there are without a filter. */
  total: number
  maxRows: number
  /** Tells what is chosen, whenever the list may not. */
  status: string
  layout: LayoutStyle
}

/** A list in place, which typing filters. The filter's line shows only while some rows do not. */
export function FilterList<Value>(props: FilterListProps<Value>): ReactNode {
  const { filter, focus, total, maxRows, status, layout, onPick, ...list } = props
  const { colors } = useTheme()
  const screen = useTerminalDimensions()
  const box = useRef<BoxRenderable>(null)
  const [isAskedFor, setAskedFor] = useState(false)
  const isFiltering = isAskedFor || filter.query !== ""
  const clear = (): void => {
    setAskedFor(false)
    filter.clear()
  }
  const targetRef = focus.elementRef
  useCommands(
    { "filter.start": { title: "filter", keys: ["/"], run: () => setAskedFor(true) } },
    { targetRef, enabled: !isFiltering },
  )
  useCommands(
    { "filter.clear": { title: "clear the filter", hint: "clear", keys: ["escape"], run: clear } },
    { targetRef, enabled: isFiltering },
  )

  const height = Math.min(maxRows, screen.height - 1)
  const onMouseDown = (event: MouseEvent): void => {
    // Left to itself, the press would give the focus to something around the list.
    event.preventDefault()
    targetRef.current?.focus({ preventScroll: true })
  }
  return (
    <box ref={box} onMouseDown={list.disabled ? undefined : onMouseDown} {...layout}>
      {/* The input has the focus even while it has no height, so that the first letter is not lost. */}
      <box flexDirection="row" columnGap={1} height={isFiltering || total > height ? 1 : 0} overflow="hidden">
        <text aria-hidden flexShrink={0} fg={focus.focused ? colors.accent : colors.border}>
          /
        </text>
        <input
          ref={focus.ref}
          aria-role="combobox"
          flexGrow={1}
          value={filter.query}
          onInput={(query) => (query === "" ? clear() : filter.setQuery(query))}
          placeholder="Type to filter"
          textColor={colors.text}
        />
        <text flexShrink={0} maxWidth="50%" truncate fg={colors.muted}>
          {status}
        </text>
      </box>
      {/* It keeps its height under a filter, so that what lies below does not jump. */}
      <box minHeight={Math.min(height, total)}>
        <OptionList
          {...list}
          rows={filter.found}
          cursor={filter.cursor}
          height={height}
          // Above the input, so that Home and End move through the list.
          keys={{ targetRef: box, priority: 1 }}
          focused={focus.focused}
          onMove={filter.moveTo}
          onPick={(choice, index) => {
            filter.moveTo(index)
            onPick(choice, index)
          }}
        />
      </box>
    </box>
  )
}

interface FilterOptions {
  /** Where the cursor is until it is moved, while there is no query. */
  readonly home?: number
  /** Looks at values as well as labels. */
  readonly searchesValues?: boolean
}

export interface Filter<Value> {
  readonly query: string
  readonly found: Rows<Value>
  /** An index into `found`, or `NO_ROW`. */
  readonly cursor: number
  /** Puts the cursor on the best match, or without a query back at home. */
  setQuery(query: string): void
  /** Drops the query, and keeps the cursor on its option. */
  clear(): void
  moveTo(index: number): void
}

/** A query, the rows that it finds, and a cursor among them. */
export function useFilter<Value>(rows: Rows<Value>, { home = 0, searchesValues }: FilterOptions = {}): Filter<Value> {
  const [{ query, place }, setView] = useState<{ query: string; place?: number | undefined }>({ query: "" })
  const search = useMemo(() => new FuzzySearch(rows, searchesValues), [rows, searchesValues])
  const found = useMemo(() => search.filter(query), [search, query])
  const cursor = nearestChoice(found, place ?? (found === rows ? home : 0))
  return {
    query,
    found,
    cursor,
    setQuery: (text) => setView({ query: text }),
    clear: () => setView({ query: "", place: found === rows ? place : found.get(cursor)?.origin }),
    moveTo: (index) => setView({ query, place: index }),
  }
}

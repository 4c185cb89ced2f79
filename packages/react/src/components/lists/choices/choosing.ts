import type { Option } from "@quoin/core"
import { ENTER_KEYS, NO_ROW } from "@quoin/core/widget"
import { useMemo, useState } from "react"
import { type CommandsLayer, useCommands } from "../../../keymap/use-bindings.js"
import { type Choice, type Rows, rowsOf } from "../options/rows.js"

/** What every control with options takes. */
export interface ListProps<Value> {
  /** Keep a long array's identity from render to render, and it is not read again. */
  options: readonly Option<Value>[]
  /** The most options that show at once. Defaults to 8. */
  maxRows?: number | undefined
  /** Shows where there is nothing to list. */
  emptyText?: string | undefined
}

export const DEFAULT_MAX_ROWS = 8

type ListParts<Value, Props> = Omit<Props, keyof ListProps<Value>> & {
  readonly rows: Rows<Value>
  readonly maxRows: number
  readonly empty: string
}

/** A control's props, with those of its list read and their defaults filled in. */
export function useListProps<Value, Props>(props: Props & ListProps<Value>): ListParts<Value, Props> {
  const { options, maxRows = DEFAULT_MAX_ROWS, emptyText, ...others } = props
  const rows = useMemo(() => rowsOf(options), [options])
  return { ...others, rows, maxRows, empty: emptyText ?? (rows.length > 0 ? "No matches" : "No options") }
}

interface SingleChoice<Value> {
  /** Where the value stands among the rows, or `NO_ROW`. */
  readonly index: number
  /** Undefined if no option has the value. */
  readonly label: string | undefined
  isChosen(value: Value): boolean
  /** Reports a choice, if it is a new one. Its index spares a search for it. */
  choose(choice: Choice<Value> | undefined, index: number): void
}

function indexOf<Value>(rows: Rows<Value>, value: Value | undefined, likely: number): number {
  if (value === undefined) return NO_ROW
  const holdsValue = (index: number): boolean => {
    const row = rows.get(index)
    return row?.kind === "choice" && Object.is(row.value, value)
  }
  if (holdsValue(likely)) return likely
  for (let index = 0; index < rows.length; index++) if (holdsValue(index)) return index
  return NO_ROW
}

/** One value among rows. */
export function useSingleChoice<Value>(
  rows: Rows<Value>,
  value: Value | undefined,
  onChange: (value: Value) => void,
): SingleChoice<Value> {
  const [likely, setLikely] = useState(NO_ROW)
  const index = useMemo(() => indexOf(rows, value, likely), [rows, value, likely])
  const isChosen = (other: Value): boolean => Object.is(other, value)
  const choose = (choice: Choice<Value> | undefined, at: number): void => {
    if (!choice) return
    setLikely(choice.origin ?? at)
    if (!isChosen(choice.value)) onChange(choice.value)
  }
  return { index, label: rows.get(index)?.label, isChosen, choose }
}

/**
 * Enter in a list that stands in place: it chooses the highlighted option, and goes on to the form or wizard around.
 * It stops here if `choose` returns false.
 */
export function useAcceptKey(choose: () => boolean, layer: CommandsLayer): void {
  const accept = { title: "choose and go on", hint: false, fallsThrough: true, keys: ENTER_KEYS, run: () => !choose() }
  useCommands({ "select.accept": accept }, layer)
}

/** A value that no option has still shows, if it can be read. */
export function textOfUnlisted(value: unknown): string {
  return Object(value) === value ? "" : String(value ?? "")
}

import { useMemo, useState } from "react"
import { type Choice, NO_ROW, type Rows } from "./rows.js"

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

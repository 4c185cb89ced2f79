import { type ReactNode, useMemo } from "react"
import { useFocus } from "../../../hooks/use-focus.js"
import { useCommands } from "../../../keymap/use-bindings.js"
import type { ControlProps } from "../../props.js"
import { FilterList, useFilter } from "../options/filter-list.js"
import { choiceAt, type Rows } from "../options/rows.js"
import { type ListProps, useListProps } from "./choosing.js"

export interface MultiSelectProps<Value = string> extends ControlProps<readonly Value[]>, ListProps<Value> {
  /** Gets the values in the order of the options. */
  onChange(value: Value[]): void
}

/** Any number of options, from a list that typing filters. */
export function MultiSelect<Value = string>(props: MultiSelectProps<Value>): ReactNode {
  const { value, onChange, rows, maxRows, empty, disabled, autoFocus, ...layout } = useListProps(props)
  if (!Array.isArray(value))
    throw new TypeError(`The value of a multi-select must be an array, but got ${String(value)}.`)
  const focus = useFocus({ autoFocus, disabled })
  const filter = useFilter(rows)
  const chosen = useMemo(() => new Set(value), [value])

  const valuesAt = (indexes: readonly number[]): Value[] =>
    indexes.flatMap((index) => choiceAt(filter.found, index) ?? []).map((choice) => choice.value)
  const change = (added: readonly number[], removed: readonly number[]): void =>
    onChange(changeValues(rows, value, valuesAt(added), valuesAt(removed)))
  // They are added, or taken out if they all are chosen already.
  const toggle = (indexes: readonly number[]): void => {
    const toggled = valuesAt(indexes)
    if (toggled.length === 0) return
    if (toggled.every((other) => chosen.has(other))) change([], indexes)
    else change(indexes, [])
  }
  const toggleAll = (): void => toggle(Array.from({ length: filter.found.length }, (_, index) => index))
  useCommands(
    {
      "multi-select.toggle": { title: "toggle", keys: ["space"], run: () => toggle([filter.cursor]) },
      "multi-select.toggle-all": { title: "toggle all", hint: "all", keys: ["ctrl+a"], run: toggleAll },
    },
    { targetRef: focus.elementRef },
  )
  return (
    <FilterList
      {...{ filter, focus, maxRows, empty, disabled, layout }}
      kind="check"
      total={rows.length}
      status={`${chosen.size} chosen`}
      isChosen={(other) => chosen.has(other)}
      onRange={change}
      onPick={(_, index) => toggle([index])}
    />
  )
}

/** The result is in the order of the rows. Chosen values that no row has are kept, at the end. */
function changeValues<Value>(
  rows: Rows<Value>,
  chosen: readonly Value[],
  added: readonly Value[],
  removed: readonly Value[],
): Value[] {
  const wanted = new Set([...chosen, ...added])
  for (const value of removed) wanted.delete(value)
  const listed: Value[] = []
  for (let index = 0; index < rows.length && wanted.size > 0; index++) {
    const row = rows.get(index)
    if (row?.kind === "choice" && wanted.delete(row.value)) listed.push(row.value)
  }
  return [...listed, ...wanted]
}

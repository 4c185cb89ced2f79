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

  const toggle = (indexes: readonly number[]): void => {
    const toggled = indexes.flatMap((index) => choiceAt(filter.found, index) ?? []).map((choice) => choice.value)
    if (toggled.length > 0) onChange(toggleValues(rows, value, toggled))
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
      onPick={(_, index) => toggle([index])}
    />
  )
}

/**
 * Adds values to those that are chosen, or takes them out if they all are already.
 * The result is in the order of the rows. Chosen values that no row has are kept, at the end.
 */
function toggleValues<Value>(rows: Rows<Value>, chosen: readonly Value[], toggled: readonly Value[]): Value[] {
  const wanted = new Set(chosen)
  const removes = toggled.every((value) => wanted.has(value))
  for (const value of toggled) {
    if (removes) wanted.delete(value)
    else wanted.add(value)
  }
  const listed: Value[] = []
  for (let index = 0; index < rows.length && wanted.size > 0; index++) {
    const row = rows.get(index)
    if (row?.kind === "choice" && wanted.delete(row.value)) listed.push(row.value)
  }
  return [...listed, ...wanted]
}

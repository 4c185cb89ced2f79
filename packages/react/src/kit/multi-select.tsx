import { type ReactNode, useMemo } from "react"
import { useFocus } from "../hooks/use-focus.js"
import { useCommands } from "../keymap/use-commands.js"
import type { ControlProps } from "./control-props.js"
import { FilterList } from "./list/filter-list.js"
import { choiceAt } from "./list/rows.js"
import { toggleValues } from "./list/toggle-values.js"
import { useFilter } from "./list/use-filter.js"
import { type ListProps, useListProps } from "./list/use-list-props.js"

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

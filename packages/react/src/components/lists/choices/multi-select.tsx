import { ENTER_KEYS } from "@quoin/core/widget"
import { type ReactNode, useMemo } from "react"
import { useFocus } from "../../../hooks/use-focus.js"
import { useCommands } from "../../../keymap/use-bindings.js"
import { useDropdown } from "../../overlays/popup.js"
import type { ControlProps } from "../../props.js"
import { FilterDropdown } from "../options/filter-dropdown.js"
import { FilterList, useFilter } from "../options/filter-list.js"
import { type Choice, choiceAt, type Rows } from "../options/rows.js"
import { type ListProps, textOfUnlisted, useListProps } from "./choosing.js"

export interface MultiSelectProps<Value = string> extends ControlProps<readonly Value[]>, ListProps<Value> {
  /** Gets the values in the order of the options. */
  onChange(value: Value[]): void
  /** Shows the list in place. Defaults to true; false makes it a drop-down. */
  expanded?: boolean | undefined
  /** Shows in a drop-down while nothing is chosen. */
  placeholder?: string | undefined
  /** Keeps the chosen text of a drop-down on one line. */
  noWrap?: boolean | undefined
}

/** Any number of options, from a list that typing filters. */
export function MultiSelect<Value = string>({
  expanded = true,
  placeholder = "Choose any",
  noWrap,
  ...props
}: MultiSelectProps<Value>): ReactNode {
  const { value, onChange, rows, maxRows, empty, disabled, autoFocus, ...layout } = useListProps(props)
  if (!Array.isArray(value))
    throw new TypeError(`The value of a multi-select must be an array, but got ${String(value)}.`)
  const focus = useFocus({ autoFocus, disabled })
  const filter = useFilter(rows)
  const dropdown = useDropdown()
  const chosen = useMemo(() => new Set(value), [value])
  const text = useMemo(() => (expanded ? "" : labelsOf(rows, value).join(", ")), [expanded, rows, value])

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
    { targetRef: focus.elementRef, enabled: expanded || dropdown.isOpen },
  )
  // Whoever has typed a name and presses Enter means to have it.
  const finish = (): void => {
    if (filter.query !== "" && !valuesAt([filter.cursor]).every((other) => chosen.has(other)))
      change([filter.cursor], [])
    dropdown.close()
  }
  useCommands(
    { "multi-select.done": { title: "close the list", hint: "done", keys: ENTER_KEYS, run: finish } },
    { targetRef: focus.elementRef, enabled: !expanded && dropdown.isOpen },
  )

  const list = {
    ...{ filter, focus, maxRows, empty, disabled, layout },
    kind: "check" as const,
    isChosen: (other: Value) => chosen.has(other),
    onRange: change,
    onPick(_: unknown, index: number): void {
      filter.moveTo(index)
      toggle([index])
    },
  }
  if (expanded) return <FilterList {...list} total={rows.length} status={`${chosen.size} chosen`} />
  return (
    <FilterDropdown {...list} dropdown={dropdown} text={text || placeholder} isMuted={text === ""} noWrap={noWrap} />
  )
}

/** In the order of the rows. Chosen values that no row has come last. */
function labelsOf<Value>(rows: Rows<Value>, chosen: readonly Value[]): string[] {
  const { listed, unlisted } = findChoices(rows, new Set(chosen))
  return [...listed.map(({ label }) => label), ...unlisted.map(textOfUnlisted).filter(Boolean)]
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
  const { listed, unlisted } = findChoices(rows, wanted)
  return [...listed.map((choice) => choice.value), ...unlisted]
}

/** Reads the rows only as far as the last one that is wanted. */
function findChoices<Value>(rows: Rows<Value>, wanted: Set<Value>): { listed: Choice<Value>[]; unlisted: Value[] } {
  const listed: Choice<Value>[] = []
  for (let index = 0; index < rows.length && wanted.size > 0; index++) {
    const row = rows.get(index)
    if (row?.kind === "choice" && wanted.delete(row.value)) listed.push(row)
  }
  return { listed, unlisted: [...wanted] }
}

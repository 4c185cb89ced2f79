import { ENTER_KEYS } from "@quoin/core/widget"
import type { ReactNode } from "react"
import { useFocus } from "../../../hooks/use-focus.js"
import { useCommands } from "../../../keymap/use-bindings.js"
import { useDropdown } from "../../overlays/popup.js"
import type { ControlProps } from "../../props.js"
import { FilterDropdown } from "../options/filter-dropdown.js"
import { FilterList, useFilter } from "../options/filter-list.js"
import { type Choice, choiceAt } from "../options/rows.js"
import { type ListProps, textOfUnlisted, useAcceptKey, useListProps, useSingleChoice } from "./choosing.js"

export interface SelectProps<Value = string> extends ControlProps<Value | undefined>, ListProps<Value> {
  onChange(value: Value): void
  /** Shows the list in place of a drop-down. */
  expanded?: boolean | undefined
  /** Shows while nothing is chosen. */
  placeholder?: string | undefined
  /** Keeps the chosen text on one line. */
  noWrap?: boolean | undefined
}

/** One of many options, from a list that typing filters. */
export function Select<Value = string>({ expanded, noWrap, ...props }: SelectProps<Value>): ReactNode {
  return expanded ? <ExpandedSelect {...props} /> : <DropdownSelect {...props} noWrap={noWrap} />
}

/** A select whose list stands in place. */
function ExpandedSelect<Value>(props: Omit<SelectProps<Value>, "expanded" | "noWrap">): ReactNode {
  const { value, onChange, rows, maxRows, empty, placeholder, disabled, autoFocus, ...layout } = useListProps(props)
  const focus = useFocus({ autoFocus, disabled })
  const chosen = useSingleChoice(rows, value, onChange)
  const filter = useFilter(rows, { home: chosen.index })
  const highlighted = choiceAt(filter.found, filter.cursor)
  const choose = (): void => chosen.choose(highlighted, filter.cursor)

  const targetRef = focus.elementRef
  useCommands(
    { "select.choose": { title: "choose", keys: ["space"], run: choose } },
    { targetRef, enabled: filter.query === "" },
  )
  useAcceptKey(
    () => {
      choose()
      // To go on from a search that found nothing would accept a value that is out of sight.
      return highlighted !== undefined || filter.query === ""
    },
    { targetRef },
  )
  return (
    <FilterList
      {...{ filter, focus, maxRows, empty, disabled, layout }}
      kind="radio"
      total={rows.length}
      status={chosen.label ?? placeholder ?? ""}
      isChosen={chosen.isChosen}
      onPick={chosen.choose}
    />
  )
}

/** A select on one line, whose list floats. */
function DropdownSelect<Value>({
  placeholder = "Choose one",
  noWrap,
  ...props
}: Omit<SelectProps<Value>, "expanded">): ReactNode {
  const { value, onChange, rows, maxRows, empty, disabled, autoFocus, ...layout } = useListProps(props)
  const chosen = useSingleChoice(rows, value, onChange)
  const filter = useFilter(rows, { home: chosen.index })
  const dropdown = useDropdown()
  const focus = useFocus({ autoFocus, disabled })

  const pick = (choice: Choice<Value> | undefined, index: number): void => {
    if (choice) dropdown.close()
    chosen.choose(choice, index)
  }
  const keys = filter.query === "" ? [...ENTER_KEYS, "space"] : ENTER_KEYS
  useCommands(
    {
      "select.choose": { title: "choose", keys, run: () => pick(choiceAt(filter.found, filter.cursor), filter.cursor) },
    },
    { targetRef: focus.elementRef, enabled: dropdown.isOpen },
  )
  return (
    <FilterDropdown
      {...{ dropdown, filter, focus, maxRows, empty, disabled, noWrap, layout }}
      kind="menu"
      text={chosen.label ?? (textOfUnlisted(value) || placeholder)}
      isMuted={chosen.label === undefined}
      isChosen={chosen.isChosen}
      onPick={pick}
    />
  )
}

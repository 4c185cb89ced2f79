import type { ReactNode } from "react"
import { useFocus } from "../../hooks/use-focus.js"
import { useCommands } from "../../keymap/use-commands.js"
import { FilterList } from "../list/filter-list.js"
import { choiceAt } from "../list/rows.js"
import { useAcceptKey } from "../list/use-accept-key.js"
import { useFilter } from "../list/use-filter.js"
import { useListProps } from "../list/use-list-props.js"
import { useSingleChoice } from "../list/use-single-choice.js"
import type { SelectProps } from "./select-props.js"

/** A select whose list stands in place. */
export function ExpandedSelect<Value>(props: Omit<SelectProps<Value>, "expanded" | "noWrap">): ReactNode {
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

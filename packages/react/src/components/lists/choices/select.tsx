import { TextAttributes } from "@quoin/core"
import { ENTER_KEYS } from "@quoin/core/widget"
import type { ReactNode } from "react"
import { useFocus } from "../../../hooks/use-focus.js"
import { useCommands } from "../../../keymap/use-bindings.js"
import { useTheme } from "../../../theme/theme-provider.js"
import { useDropdown } from "../../overlays/popup.js"
import type { ControlProps } from "../../props.js"
import { Dropdown, useDropdownKeys } from "../options/dropdown.js"
import { FilterList, useFilter } from "../options/filter-list.js"
import { type Choice, choiceAt } from "../options/rows.js"
import { type ListProps, useAcceptKey, useListProps, useSingleChoice } from "./choosing.js"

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

const OPENERS = { hint: "open", keys: ["space", "meta+down"], spareKeys: [...ENTER_KEYS, "down"] }

/** A value that no option has still shows, if it can be read. */
function textOfUnlisted(value: unknown): string {
  return Object(value) === value ? "" : String(value ?? "")
}

/** A select on one line, whose list floats. */
function DropdownSelect<Value>({
  placeholder = "Choose one",
  noWrap,
  ...props
}: Omit<SelectProps<Value>, "expanded">): ReactNode {
  const { value, onChange, rows, maxRows, empty, disabled, autoFocus, ...layout } = useListProps(props)
  const { colors, marks } = useTheme()
  const dropdown = useDropdown()
  const { isOpen, focused, close } = dropdown
  const { ref: inputRef, elementRef: targetRef } = useFocus({ autoFocus, disabled })
  const chosen = useSingleChoice(rows, value, onChange)
  const filter = useFilter(rows, { home: chosen.index })
  if (!isOpen && filter.query !== "") filter.setQuery("")

  const open = (query = ""): void => {
    filter.setQuery(query)
    dropdown.open()
  }
  const pick = (choice: Choice<Value> | undefined, index: number): void => {
    if (choice) close()
    chosen.choose(choice, index)
  }
  useDropdownKeys({ ...OPENERS, targetRef, isOpen, open, close })
  const keys = filter.query === "" ? [...ENTER_KEYS, "space"] : ENTER_KEYS
  useCommands(
    {
      "select.choose": { title: "choose", keys, run: () => pick(choiceAt(filter.found, filter.cursor), filter.cursor) },
    },
    { targetRef, enabled: isOpen },
  )

  const shown = chosen.label ?? (textOfUnlisted(value) || placeholder)
  return (
    <box ref={dropdown.ref} {...layout}>
      <box flexDirection="row" onClick={disabled ? undefined : isOpen ? close : () => open()}>
        <text aria-hidden flexShrink={0} marginRight={1} fg={focused ? colors.accent : colors.border}>
          {marks.pointer}
        </text>
        {/* It has the focus even while it has no width, so that the first letter is not lost. */}
        <input
          ref={inputRef}
          aria-role="combobox"
          aria-label={isOpen ? undefined : shown}
          aria-state={{ expanded: isOpen, disabled }}
          width={0}
          height={1}
          flexGrow={isOpen ? 1 : 0}
          value={filter.query}
          onInput={open}
          placeholder={isOpen ? "Type to filter" : undefined}
          textColor={colors.text}
        />
        {!isOpen && (
          <>
            <text
              aria-hidden
              height={noWrap ? 1 : undefined}
              truncate={noWrap}
              fg={chosen.label === undefined || disabled ? colors.muted : colors.text}
              attributes={disabled ? TextAttributes.DIM : focused ? TextAttributes.BOLD : TextAttributes.NONE}
            >
              {shown}
            </text>
            <text aria-hidden flexShrink={0} marginLeft={1} fg={focused ? colors.accent : colors.muted}>
              {marks.down}
            </text>
          </>
        )}
      </box>
      {isOpen && (
        <Dropdown
          state={dropdown}
          rows={filter.found}
          cursor={filter.cursor}
          height={maxRows}
          // Above the input, so that Home and End move through the list.
          keys={{ targetRef: dropdown.anchor, priority: 1 }}
          empty={empty}
          isChosen={chosen.isChosen}
          onMove={filter.moveTo}
          onPick={pick}
        />
      )}
    </box>
  )
}

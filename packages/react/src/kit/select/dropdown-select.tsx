import { TextAttributes } from "@quoin/core"
import { ENTER_KEYS } from "@quoin/core/internal"
import type { ReactNode } from "react"
import { useFocus } from "../../hooks/use-focus.js"
import { useCommands } from "../../keymap/use-commands.js"
import { useTheme } from "../../theme/theme-provider.js"
import { Dropdown } from "../list/dropdown.js"
import { type Choice, choiceAt } from "../list/rows.js"
import { useDropdown } from "../list/use-dropdown.js"
import { useDropdownKeys } from "../list/use-dropdown-keys.js"
import { useFilter } from "../list/use-filter.js"
import { useListProps } from "../list/use-list-props.js"
import { useSingleChoice } from "../list/use-single-choice.js"
import type { SelectProps } from "./select-props.js"

const OPENERS = { hint: "open", keys: ["space", "meta+down"], spareKeys: [...ENTER_KEYS, "down"] }

/** A value that no option has still shows, if it can be read. */
function textOfUnlisted(value: unknown): string {
  return Object(value) === value ? "" : String(value ?? "")
}

/** A select on one line, whose list floats. */
export function DropdownSelect<Value>({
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

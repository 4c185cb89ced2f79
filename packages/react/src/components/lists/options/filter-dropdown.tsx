import { type LayoutStyle, TextAttributes } from "@quoin/core"
import { ENTER_KEYS } from "@quoin/core/widget"
import { type ReactNode, useLayoutEffect } from "react"
import type { FocusHandle } from "../../../hooks/use-focus.js"
import { useTheme } from "../../../theme/theme-provider.js"
import type { DropdownState } from "../../overlays/popup.js"
import { Dropdown, useDropdownKeys } from "./dropdown.js"
import type { Filter } from "./filter-list.js"
import type { OptionListProps } from "./option-list.js"

interface FilterDropdownProps<Value>
  extends Pick<OptionListProps<Value>, "kind" | "disabled" | "empty" | "isChosen" | "onPick" | "onRange"> {
  dropdown: DropdownState
  filter: Filter<Value>
  /** Goes on the filter's input. */
  focus: FocusHandle
  maxRows: number
  /** Tells what is chosen, while the list is closed. */
  text: string
  isMuted: boolean
  noWrap: boolean | undefined
  layout: LayoutStyle
}

const OPENERS = { hint: "open", keys: ["space", "meta+down"], spareKeys: [...ENTER_KEYS, "down"] }

/** A line that tells what is chosen, and opens a floating list that typing filters. */
export function FilterDropdown<Value>(props: FilterDropdownProps<Value>): ReactNode {
  const { dropdown, filter, focus, maxRows, text, isMuted, noWrap, disabled, layout, ...list } = props
  const { colors, marks } = useTheme()
  const { isOpen, focused, close } = dropdown
  useLayoutEffect(() => {
    if (!isOpen && filter.query !== "") filter.setQuery("")
  })

  const open = (query = ""): void => {
    filter.setQuery(query)
    dropdown.open()
  }
  useDropdownKeys({ ...OPENERS, targetRef: focus.elementRef, isOpen, open, close })
  return (
    <box ref={dropdown.ref} {...layout}>
      <box flexDirection="row" onClick={disabled ? undefined : isOpen ? close : () => open()}>
        <text aria-hidden flexShrink={0} marginRight={1} fg={focused ? colors.accent : colors.border}>
          {marks.pointer}
        </text>
        {/* It has the focus even while it has no width, so that the first letter is not lost. */}
        <input
          ref={focus.ref}
          aria-role="combobox"
          aria-label={isOpen ? undefined : text}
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
              fg={isMuted || disabled ? colors.muted : colors.text}
              attributes={disabled ? TextAttributes.DIM : focused ? TextAttributes.BOLD : TextAttributes.NONE}
            >
              {text}
            </text>
            <text aria-hidden flexShrink={0} marginLeft={1} fg={focused ? colors.accent : colors.muted}>
              {marks.down}
            </text>
          </>
        )}
      </box>
      {isOpen && (
        <Dropdown
          {...list}
          state={dropdown}
          rows={filter.found}
          cursor={filter.cursor}
          height={maxRows}
          // Above the input, so that Home and End move through the list.
          keys={{ targetRef: dropdown.anchor, priority: 1 }}
          onMove={filter.moveTo}
        />
      )}
    </box>
  )
}

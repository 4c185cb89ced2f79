import { type ReactNode, useLayoutEffect, useState } from "react"
import { useTerminalDimensions } from "../../hooks/use-terminal-dimensions.js"
import { Popup } from "../popup.js"
import { OptionList, type OptionListProps } from "./option-list.js"
import type { DropdownState } from "./use-dropdown.js"

interface DropdownProps<Value> extends Omit<OptionListProps<Value>, "kind" | "focused" | "disabled"> {
  state: DropdownState
}

const MIN_WIDTH = 24
const BORDER_ROWS = 2

/** A list in a pop-up, as wide as its control and no taller than the room beside that. */
export function Dropdown<Value>({ state, height, ...list }: DropdownProps<Value>): ReactNode {
  const screen = useTerminalDimensions()
  const [width, setWidth] = useState(MIN_WIDTH)
  const [room, setRoom] = useState(screen.height)
  useLayoutEffect(() => {
    const control = state.anchor.current
    if (!control) return
    setWidth(Math.max(MIN_WIDTH, control.width + 2))
    // A control that has only just got the focus may still have to be scrolled into view.
    const spare = screen.height - control.height
    setRoom(Math.min(spare, Math.max(control.y, spare - control.y)))
  })
  const hasBorder = room > BORDER_ROWS
  return (
    <Popup state={state} width={Math.min(width, screen.width)} border={hasBorder}>
      <OptionList {...list} kind="menu" focused height={Math.min(height, hasBorder ? room - BORDER_ROWS : room)} />
    </Popup>
  )
}

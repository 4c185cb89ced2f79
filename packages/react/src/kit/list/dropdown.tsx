import type { Floating, MouseEvent } from "@quoin/core"
import { type ReactNode, useLayoutEffect, useState } from "react"
import { useListener } from "../../hooks/use-listener.js"
import { useRenderer } from "../../hooks/use-renderer.js"
import { useTerminalDimensions } from "../../hooks/use-terminal-dimensions.js"
import { useTheme } from "../../theme/theme-provider.js"
import { OptionList, type OptionListProps } from "./option-list.js"
import type { DropdownState } from "./use-dropdown.js"

interface DropdownProps<Value> extends Omit<OptionListProps<Value>, "kind" | "focused" | "disabled"> {
  state: DropdownState
}

/** Two cells to the left, which puts the pointer and the labels under those of the control. It lies above dialogs. */
const UNDER_CONTROL: Floating = { attachPoints: { parent: "left-bottom" }, offset: { x: -2 }, zIndex: 2000 }
const MIN_WIDTH = 24
const BORDER_ROWS = 2

/** What lies around the control must neither scroll nor take the focus. */
function contain(event: MouseEvent): void {
  event.preventDefault()
  event.stopPropagation()
}

/** A list that floats below its parent, or above it where there is more room. A press elsewhere closes it. */
export function Dropdown<Value>({ state: { anchor, close }, height, ...list }: DropdownProps<Value>): ReactNode {
  const { colors, borderStyle } = useTheme()
  const screen = useTerminalDimensions()
  const [width, setWidth] = useState(MIN_WIDTH)
  const [room, setRoom] = useState(screen.height)
  useLayoutEffect(() => {
    const control = anchor.current
    if (!control) return
    setWidth(Math.max(MIN_WIDTH, control.width + 2))
    // A control that has only just got the focus may still have to be scrolled into view.
    const spare = screen.height - control.height
    setRoom(Math.min(spare, Math.max(control.y, spare - control.y)))
  })
  useListener<"mouse_down", [MouseEvent]>(useRenderer(), "mouse_down", ({ target }) => {
    if (!anchor.current?.contains(target)) close()
  })
  const hasBorder = room > BORDER_ROWS
  return (
    <box
      floating={UNDER_CONTROL}
      width={Math.min(width, screen.width)}
      border={hasBorder}
      borderStyle={borderStyle}
      borderColor={colors.border}
      backgroundColor={colors.surface}
      onMouse={contain}
    >
      <OptionList {...list} kind="menu" focused height={Math.min(height, hasBorder ? room - BORDER_ROWS : room)} />
    </box>
  )
}

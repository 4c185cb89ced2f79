import { type ReactNode, useLayoutEffect, useState } from "react"
import { useTerminalDimensions } from "../../../hooks/use-renderer.js"
import type { ElementRef } from "../../../keymap/live-layer.js"
import { useBindings, useCommands } from "../../../keymap/use-bindings.js"
import { type DropdownState, Popup } from "../../overlays/popup.js"
import { OptionList, type OptionListProps } from "./option-list.js"

interface DropdownProps<Value> extends Omit<OptionListProps<Value>, "kind" | "focused" | "disabled"> {
  state: DropdownState
  kind?: OptionListProps<Value>["kind"]
}

const MIN_WIDTH = 24
const BORDER_ROWS = 2

/** A list in a pop-up, as wide as its control and no taller than the room beside that. */
export function Dropdown<Value>({ state, height, kind = "menu", ...list }: DropdownProps<Value>): ReactNode {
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
      <OptionList
        {...list}
        kind={kind}
        floats
        focused
        height={Math.min(height, hasBorder ? room - BORDER_ROWS : room)}
      />
    </Popup>
  )
}

interface DropdownKeys {
  readonly targetRef: ElementRef
  readonly isOpen: boolean
  readonly hint: string
  /** Open it. */
  readonly keys: readonly string[]
  /** Open it only where nothing around the control, such as a form, has a use for them. */
  readonly spareKeys: readonly string[]
  open(): void
  close(): void
}

/** The keys that open and close a drop-down. */
export function useDropdownKeys({ targetRef, isOpen, hint, keys, spareKeys, open, close }: DropdownKeys): void {
  useCommands(
    { "dropdown.open": { title: "open the list", hint, keys, run: () => open() } },
    { targetRef, enabled: !isOpen },
  )
  useCommands(
    { "dropdown.close": { title: "close the list", hint: "close", keys: ["escape"], run: () => close() } },
    { targetRef, enabled: isOpen },
  )
  useBindings(() => ({
    targetRef,
    priority: -1,
    enabled: !isOpen,
    bindings: spareKeys.map((key) => ({ key, cmd: "dropdown.open" })),
  }))
}

import type { Renderable } from "@quoin/core"
import { type RefObject, useState } from "react"
import { useFocus } from "../../hooks/use-focus.js"

export interface DropdownState {
  /** Goes on the control's outer box, under which the drop-down hangs. */
  readonly ref: (element: Renderable | null) => void
  readonly anchor: RefObject<Renderable | null>
  readonly focused: boolean
  readonly isOpen: boolean
  open(): void
  close(): void
}

/** Whether a control's drop-down is open. It is so only while the focus is in the control. */
export function useDropdown(): DropdownState {
  const { ref, elementRef: anchor, focused, focus } = useFocus({ within: true })
  const [isOpen, setOpen] = useState(false)
  if (isOpen && !focused) setOpen(false)
  const open = (): void => {
    if (!focused) focus()
    setOpen(true)
  }
  return { ref, anchor, focused, isOpen, open, close: () => setOpen(false) }
}

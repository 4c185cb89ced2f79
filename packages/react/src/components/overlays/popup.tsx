import type { BoxRenderable, Floating, MouseEvent, Renderable } from "@quoin/core"
import { LAYERS } from "@quoin/core/internal"
import { type ReactNode, type RefObject, useMemo, useState } from "react"
import { useListener } from "../../hooks/use-events.js"
import { useFocus } from "../../hooks/use-focus.js"
import { useRenderer } from "../../hooks/use-renderer.js"
import type { ElementProps } from "../../jsx.js"
import { useTheme } from "../../theme/theme-provider.js"

interface PopupProps extends ElementProps<typeof BoxRenderable> {
  state: Pick<DropdownState, "anchor" | "close">
  /** From its parent's left edge. Defaults to -2, which puts its content under that of a control. */
  offsetX?: number | undefined
}

const UNDER_CONTROL: Floating = { attachPoints: { parent: "left-bottom" }, zIndex: LAYERS.dropdown }

/** What lies around the control must neither scroll nor take the focus. */
function contain(event: MouseEvent): void {
  if (!event.target.focusable) event.preventDefault()
  event.stopPropagation()
}

/** A box that floats below its parent, or above it where there is more room. A press elsewhere closes it. */
export function Popup({ state: { anchor, close }, offsetX = -2, ...props }: PopupProps): ReactNode {
  const { colors, borderStyle } = useTheme()
  const floating = useMemo(() => ({ ...UNDER_CONTROL, offset: { x: offsetX } }), [offsetX])
  useListener<"mouse_down", [MouseEvent]>(useRenderer(), "mouse_down", ({ target }) => {
    if (!anchor.current?.contains(target)) close()
  })
  return (
    <box
      floating={floating}
      border
      borderStyle={borderStyle}
      borderColor={colors.border}
      backgroundColor={colors.surface}
      onMouse={contain}
      {...props}
    />
  )
}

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

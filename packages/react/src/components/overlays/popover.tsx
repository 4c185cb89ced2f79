import type { BoxRenderable, Floating } from "@quoin/core"
import { LAYERS } from "@quoin/core/internal"
import { type ReactNode, useRef } from "react"
import { useTerminalDimensions } from "../../hooks/use-renderer.js"
import { FocusScope } from "../../keymap/focus-scope.js"
import type { OuterProps } from "../props.js"
import { Popup } from "./popup.js"

export interface PopoverProps extends OuterProps {
  open: boolean
  /** Called on Escape, or on a press elsewhere. */
  onClose(): void
  /** What floats. It has the focus while it is open. */
  content: ReactNode
  /** What it hangs from. */
  children?: ReactNode
}

const UNDER_PARENT: Floating = { attachPoints: { parent: "left-bottom" }, zIndex: LAYERS.popover }

/** A panel under its children, or above them where there is more room. */
export function Popover({ open, onClose, content, children, ...outer }: PopoverProps): ReactNode {
  const anchor = useRef<BoxRenderable>(null)
  const { width } = useTerminalDimensions()
  return (
    <box ref={anchor} alignSelf="flex-start" {...outer}>
      {children}
      {open && (
        <Popup state={{ anchor, close: onClose }} floating={UNDER_PARENT} maxWidth={width} paddingX={1}>
          <FocusScope aria-role="dialog" onDismiss={onClose}>
            {content}
          </FocusScope>
        </Popup>
      )}
    </box>
  )
}

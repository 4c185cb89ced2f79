import type { Floating, LayoutStyle, MouseEvent } from "@quoin/core"
import type { ReactNode } from "react"
import { useTerminalDimensions } from "../../hooks/use-terminal-dimensions.js"

interface BackdropProps extends LayoutStyle {
  /** Called on a click beside its children. */
  onClose: (() => void) | undefined
  children: ReactNode
}

const OVER_SCREEN: Floating = { attachTo: "root", zIndex: 1000 }

/** Covers the screen, so that the mouse reaches nothing but its children. */
export function Backdrop({ onClose, ...props }: BackdropProps): ReactNode {
  const { width, height } = useTerminalDimensions()
  const onMouse = (event: MouseEvent): void => {
    // The mouse must not reach the elements that it happens to be rendered in.
    event.stopPropagation()
    if (event.type === "click" && event.target.floating === OVER_SCREEN) onClose?.()
  }
  return <box floating={OVER_SCREEN} width={width} height={height} alignItems="center" onMouse={onMouse} {...props} />
}

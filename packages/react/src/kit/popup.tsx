import type { BoxRenderable, Floating, MouseEvent } from "@quoin/core"
import type { ReactNode } from "react"
import { useListener } from "../hooks/use-listener.js"
import { useRenderer } from "../hooks/use-renderer.js"
import type { ElementProps } from "../jsx.js"
import { useTheme } from "../theme/theme-provider.js"
import type { DropdownState } from "./list/use-dropdown.js"

interface PopupProps extends ElementProps<typeof BoxRenderable> {
  state: Pick<DropdownState, "anchor" | "close">
}

/** Two cells to the left, which puts its content under that of the control. It lies above dialogs. */
const UNDER_CONTROL: Floating = { attachPoints: { parent: "left-bottom" }, offset: { x: -2 }, zIndex: 2000 }

/** What lies around the control must neither scroll nor take the focus. */
function contain(event: MouseEvent): void {
  if (!event.target.focusable) event.preventDefault()
  event.stopPropagation()
}

/** A box that floats below its parent, or above it where there is more room. A press elsewhere closes it. */
export function Popup({ state: { anchor, close }, ...props }: PopupProps): ReactNode {
  const { colors, borderStyle } = useTheme()
  useListener<"mouse_down", [MouseEvent]>(useRenderer(), "mouse_down", ({ target }) => {
    if (!anchor.current?.contains(target)) close()
  })
  return (
    <box
      floating={UNDER_CONTROL}
      border
      borderStyle={borderStyle}
      borderColor={colors.border}
      backgroundColor={colors.surface}
      onMouse={contain}
      {...props}
    />
  )
}

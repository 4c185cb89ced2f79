import { stringWidth, TextAttributes } from "@quoin/core"
import { ENTER_KEYS } from "@quoin/core/widget"
import { type ReactNode, useState } from "react"
import { useFocus } from "../../hooks/use-focus.js"
import { useCommands } from "../../keymap/use-bindings.js"
import { useTheme } from "../../theme/theme-provider.js"
import type { OuterProps } from "../props.js"
import { RevealContext, useReveal } from "./reveal.js"

export interface CollapsibleProps extends OuterProps {
  title: string
  /** Without this it keeps track by itself, from `initialOpen` on. */
  open?: boolean | undefined
  initialOpen?: boolean | undefined
  onOpenChange?: ((open: boolean) => void) | undefined
  autoFocus?: boolean | undefined
  children?: ReactNode
}

/** A title that shows or hides what is under it. Hidden children keep their state. */
export function Collapsible(props: CollapsibleProps): ReactNode {
  const { title, open, initialOpen = false, onOpenChange, autoFocus, children, ...outer } = props
  const { colors, marks } = useTheme()
  const { ref, elementRef: targetRef, focused } = useFocus({ autoFocus })
  const [ownOpen, setOwnOpen] = useState(initialOpen)
  const isOpen = open ?? ownOpen
  const toggle = (): void => {
    setOwnOpen(!isOpen)
    onOpenChange?.(!isOpen)
  }
  useCommands(
    { "collapsible.toggle": { title: "open or close", keys: [...ENTER_KEYS, "space"], run: toggle } },
    { targetRef },
  )
  const reveal = useReveal(() => isOpen || toggle())
  const gutter = stringWidth(marks.pointer)
  return (
    <box {...outer}>
      <text
        ref={ref}
        aria-role="button"
        aria-label={title}
        aria-state={{ expanded: isOpen }}
        truncate
        fg={focused ? colors.accent : colors.text}
        attributes={TextAttributes.BOLD}
        onClick={toggle}
      >
        {`${focused ? marks.pointer : " ".repeat(gutter)} ${isOpen ? marks.expanded : marks.collapsed} ${title}`}
      </text>
      <box visible={isOpen} paddingLeft={gutter + stringWidth(marks.expanded) + 2}>
        <RevealContext value={reveal}>{children}</RevealContext>
      </box>
    </box>
  )
}

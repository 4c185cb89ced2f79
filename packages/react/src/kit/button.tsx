import type { AriaProps, LayoutStyle, TextRenderable } from "@quoin/core"
import { ENTER_KEYS, plainTextOf } from "@quoin/core/internal"
import type { ReactNode } from "react"
import { useFocus } from "../hooks/use-focus.js"
import { useCommands } from "../keymap/use-commands.js"
import { useButtonLook } from "./use-button-look.js"

export interface ButtonProps extends LayoutStyle, AriaProps {
  /** Called on Enter, Space or a click. */
  onPress(): void
  /** Marks the main action. */
  primary?: boolean | undefined
  disabled?: boolean | undefined
  autoFocus?: boolean | undefined
  /** The label. */
  children?: ReactNode
}

const KEYS = [...ENTER_KEYS, "space"]

export function Button({ onPress, primary, disabled, autoFocus, children, ...layout }: ButtonProps): ReactNode {
  const { ref, focused, elementRef } = useFocus<TextRenderable>({ autoFocus, disabled })
  useCommands(
    { "button.press": { title: "press the button", hint: "press", keys: KEYS, run: () => void onPress() } },
    { targetRef: elementRef },
  )

  const { look, left, right } = useButtonLook({ focused, primary, disabled })
  return (
    <text
      ref={ref}
      aria-role="button"
      aria-label={plainTextOf(children)}
      aria-state={{ disabled }}
      alignSelf="flex-start"
      flexShrink={0}
      wrapMode="none"
      onClick={disabled ? undefined : () => onPress()}
      {...look}
      {...layout}
    >
      {left}
      {children}
      {right}
    </text>
  )
}

import { type LayoutStyle, parseColor, TextAttributes, type TextRenderable } from "@quoin/core"
import type { ReactNode } from "react"
import { useFocus } from "../hooks/use-focus.js"
import { useRenderer } from "../hooks/use-renderer.js"
import { useBindings } from "../keymap/use-bindings.js"
import { useTheme } from "../theme/theme-provider.js"

export interface ButtonProps extends LayoutStyle {
  /** Called on Enter, Space or a click. */
  onPress(): void
  /** Marks the main action. */
  primary?: boolean | undefined
  disabled?: boolean | undefined
  autoFocus?: boolean | undefined
  /** The label. */
  children?: ReactNode
}

const BINDINGS = ["return", "space", "linefeed"].map((key) => ({ key, cmd: "button.press" }))

export function Button({ onPress, primary, disabled, autoFocus, children, ...layout }: ButtonProps): ReactNode {
  const { colors } = useTheme()
  const { colorDepth } = useRenderer().capabilities
  const { ref, focused, elementRef } = useFocus<TextRenderable>({ autoFocus, disabled })
  useBindings(() => ({
    targetRef: elementRef,
    commands: [{ name: "button.press", title: "press the button", hint: "press", run: () => void onPress() }],
    bindings: BINDINGS,
  }))

  // Where no fill can show its shape, brackets do.
  const isFilled = colorDepth !== "none" && parseColor(colors.highlight).a > 0
  const restColor = disabled ? colors.muted : primary ? colors.accent : colors.text
  const look =
    focused && isFilled
      ? { fg: colors.onAccent, bg: colors.accent, attributes: TextAttributes.BOLD }
      : focused
        ? { fg: colors.accent, attributes: TextAttributes.BOLD | TextAttributes.INVERSE }
        : { fg: restColor, bg: colors.highlight, attributes: disabled ? TextAttributes.DIM : 0 }
  return (
    <text
      ref={ref}
      alignSelf="flex-start"
      flexShrink={0}
      wrapMode="none"
      onClick={disabled ? undefined : () => onPress()}
      {...look}
      {...layout}
    >
      {isFilled ? "  " : "[ "}
      {children}
      {isFilled ? "  " : " ]"}
    </text>
  )
}

import {
  type AriaProps,
  type LayoutStyle,
  parseColor,
  TextAttributes,
  type TextOptions,
  type TextRenderable,
} from "@quoin/core"
import { plainTextOf } from "@quoin/core/internal"
import { ENTER_KEYS } from "@quoin/core/widget"
import type { ReactNode } from "react"
import { useFocus } from "../../hooks/use-focus.js"
import { useRenderer } from "../../hooks/use-renderer.js"
import { useCommands } from "../../keymap/use-bindings.js"
import { useTheme } from "../../theme/theme-provider.js"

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

interface ButtonState {
  readonly focused: boolean
  readonly primary: boolean | undefined
  readonly disabled: boolean | undefined
}

interface ButtonLook {
  readonly look: Pick<TextOptions, "fg" | "bg" | "attributes">
  /** What stands on each side of the label. */
  readonly left: string
  readonly right: string
}

/** How text is made to look like a button. */
export function useButtonLook({ focused, primary, disabled }: ButtonState): ButtonLook {
  const { colors } = useTheme()
  const { colorDepth } = useRenderer().capabilities
  // Where no fill can show its shape, brackets do.
  const isFilled = colorDepth !== "none" && parseColor(colors.highlight).a > 0
  const restColor = disabled ? colors.muted : primary ? colors.accent : colors.text
  const look =
    focused && isFilled
      ? { fg: colors.onAccent, bg: colors.accent, attributes: TextAttributes.BOLD }
      : focused
        ? { fg: colors.accent, attributes: TextAttributes.BOLD | TextAttributes.INVERSE }
        : { fg: restColor, bg: colors.highlight, attributes: disabled ? TextAttributes.DIM : 0 }
  return isFilled ? { look, left: "  ", right: "  " } : { look, left: "[ ", right: " ]" }
}

import { parseColor, TextAttributes, type TextOptions } from "@quoin/core"
import { useRenderer } from "../hooks/use-renderer.js"
import { useTheme } from "../theme/theme-provider.js"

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

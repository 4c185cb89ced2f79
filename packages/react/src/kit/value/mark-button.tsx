import type { ReactNode } from "react"
import { useTheme } from "../../theme/theme-provider.js"

interface MarkButtonProps {
  /** Draws it in the accent colour. */
  active: boolean
  disabled: boolean | undefined
  onPress(): void
  children: string
}

/** A mark that the mouse can press. It takes no focus, as its control has a key for the same thing. */
export function MarkButton({ active, disabled, onPress, children }: MarkButtonProps): ReactNode {
  const { colors } = useTheme()
  return (
    <text
      aria-hidden
      flexShrink={0}
      fg={disabled ? colors.border : active ? colors.accent : colors.muted}
      onClick={disabled ? undefined : () => onPress()}
    >
      {children}
    </text>
  )
}

import type { ReactNode } from "react"
import { useFocus } from "../../hooks/use-focus.js"
import { useTheme } from "../../theme/theme-provider.js"
import type { ControlProps } from "../props.js"

export interface TextInputProps extends ControlProps<string> {
  placeholder?: string | undefined
  /** The most graphemes that can be entered. */
  maxLength?: number | undefined
  /** Hides what is typed. */
  secret?: boolean | undefined
  /** Called on Enter. Without it, Enter goes on to whatever holds the control. */
  onSubmit?: ((value: string) => void) | undefined
}

/** A line of text, after a prompt mark. */
export function TextInput({
  value,
  onChange,
  onSubmit,
  placeholder,
  maxLength,
  secret,
  disabled,
  autoFocus,
  ...layout
}: TextInputProps): ReactNode {
  const { colors, marks } = useTheme()
  const { ref, focused } = useFocus({ autoFocus, disabled })
  return (
    <box flexDirection="row" columnGap={1} {...layout}>
      <text aria-hidden flexShrink={0} fg={focused ? colors.accent : colors.border}>
        {marks.pointer}
      </text>
      <input
        ref={ref}
        aria-state={{ disabled }}
        flexGrow={1}
        value={value}
        onInput={onChange}
        onSubmit={onSubmit}
        placeholder={placeholder}
        maxLength={maxLength}
        mask={secret ? marks.secret : undefined}
        textColor={disabled ? colors.muted : colors.text}
      />
    </box>
  )
}

import { stringWidth, TextAttributes } from "@quoin/core"
import type { ReactNode } from "react"
import { useFocus } from "../../hooks/use-focus.js"
import { useCommands } from "../../keymap/use-bindings.js"
import { useTheme } from "../../theme/theme-provider.js"
import type { ControlProps } from "../props.js"

export interface CheckboxProps extends ControlProps<boolean> {
  /** Text beside the box. */
  label?: ReactNode
  /** Stands under the label. */
  description?: string | undefined
}

/** On or off. */
export function Checkbox({
  value,
  onChange,
  label,
  description,
  disabled,
  autoFocus,
  ...layout
}: CheckboxProps): ReactNode {
  const { colors, marks } = useTheme()
  const { ref, elementRef: targetRef, focused } = useFocus({ autoFocus, disabled })
  const toggle = (): void => void onChange(!value)
  useCommands({ "checkbox.toggle": { title: "toggle", keys: ["space", "x"], run: toggle } }, { targetRef })
  return (
    <box
      ref={ref}
      aria-role="checkbox"
      aria-state={{ checked: value, disabled }}
      flexDirection="row"
      columnGap={1}
      onClick={disabled ? undefined : toggle}
      {...layout}
    >
      <text aria-hidden flexShrink={0} width={stringWidth(marks.pointer)} fg={colors.accent}>
        {focused && marks.pointer}
      </text>
      <text aria-hidden flexShrink={0} fg={value && !disabled ? colors.success : colors.muted}>
        {value ? marks.checked : marks.unchecked}
      </text>
      <box>
        <text
          fg={disabled ? colors.muted : focused ? colors.accent : colors.text}
          attributes={disabled ? TextAttributes.DIM : focused ? TextAttributes.BOLD : TextAttributes.NONE}
        >
          {label}
        </text>
        {description !== undefined && <text fg={colors.muted}>{description}</text>}
      </box>
    </box>
  )
}

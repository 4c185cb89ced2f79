import type { DragNumberRenderable, Steps } from "@quoin/core"
import type { ReactNode } from "react"
import { useFocus } from "../../hooks/use-focus.js"
import { useTheme } from "../../theme/theme-provider.js"
import type { ControlProps } from "../props.js"

export interface DragNumberProps extends ControlProps<number>, Steps {
  /** Text before the number. */
  label?: string | undefined
  format?: ((value: number) => string) | undefined
}

/** A number that changes by a step for each cell that it is dragged sideways, or by the arrows. */
export function DragNumber(props: DragNumberProps): ReactNode {
  const { value, onChange, min, max, step, label, format = String, disabled, autoFocus, ...outer } = props
  const { colors } = useTheme()
  const { ref, elementRef: number, focused } = useFocus<DragNumberRenderable>({ autoFocus, disabled })
  return (
    <box flexDirection="row" columnGap={1} {...outer}>
      {label !== undefined && (
        <text truncate fg={focused ? colors.accent : colors.muted}>
          {label}
        </text>
      )}
      <drag-number
        ref={ref}
        aria-role="spinbutton"
        aria-label={format(value)}
        aria-state={{ disabled }}
        flexShrink={0}
        value={value}
        min={min}
        max={max}
        step={step}
        format={format}
        fg={disabled ? colors.muted : focused ? colors.accent : colors.text}
        onChange={(next) => {
          // It moves only if the parent agrees.
          number.current!.value = value
          onChange(next)
        }}
      />
    </box>
  )
}

import { type ColorInput, type SliderRenderable, type Steps, stringWidth, TextAttributes } from "@quoin/core"
import { stepNumber } from "@quoin/core/widget"
import type { ReactNode } from "react"
import { useFocus } from "../../hooks/use-focus.js"
import { useTheme } from "../../theme/theme-provider.js"
import type { ControlProps } from "../props.js"

export interface SliderProps extends ControlProps<number>, Steps {
  /** Text before the track. */
  label?: string | undefined
  /** Words the value, which stands after the track. */
  format?: ((value: number) => string) | undefined
  /** Colours each cell of the track by the value that it stands for. */
  colorAt?: ((value: number) => ColorInput) | undefined
}

const TRACK_WIDTH = 31
const MIN_TRACK_WIDTH = 3

/** A number on a track, from 0 to 100 by default. */
export function Slider({
  value,
  onChange,
  min = 0,
  max = 100,
  step,
  label,
  format = String,
  colorAt,
  disabled,
  autoFocus,
  ...layout
}: SliderProps): ReactNode {
  const { colors, marks } = useTheme()
  const { ref, elementRef: slider, focused } = useFocus<SliderRenderable>({ autoFocus, disabled })
  const textColor = disabled ? colors.muted : focused ? colors.accent : colors.text
  // Room for the longest value keeps the track from changing its length under the pointer.
  const samples = [value, min, max, stepNumber(max, -1, { min, max, step })]
  const valueWidth = Math.max(...samples.map((sample) => stringWidth(format(sample))))
  return (
    <box flexDirection="row" columnGap={1} {...layout}>
      <text aria-hidden flexShrink={0} width={stringWidth(marks.pointer)} fg={colors.accent}>
        {focused && marks.pointer}
      </text>
      {label !== undefined && (
        <text flexShrink={0} fg={focused ? colors.accent : colors.muted}>
          {label}
        </text>
      )}
      <slider
        ref={ref}
        aria-state={{ disabled }}
        width={TRACK_WIDTH}
        minWidth={MIN_TRACK_WIDTH}
        height={1}
        flexShrink={1}
        min={min}
        max={max}
        step={step}
        value={value}
        marks={marks}
        colorAt={colorAt}
        foregroundColor={disabled ? colors.muted : colorAt ? textColor : colors.accent}
        backgroundColor={colors.border}
        onChange={(next) => {
          // It moves only if the parent agrees.
          slider.current!.value = value
          onChange(next)
        }}
      />
      <text aria-hidden flexShrink={0} width={valueWidth} fg={textColor} attributes={focused ? TextAttributes.BOLD : 0}>
        {format(value)}
      </text>
    </box>
  )
}

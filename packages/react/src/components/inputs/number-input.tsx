import type { InputRenderable, MouseEvent, NumberFormat, Steps } from "@quoin/core"
import { readNumber } from "@quoin/core/internal"
import { stepNumber } from "@quoin/core/widget"
import type { ReactNode } from "react"
import { useFocus } from "../../hooks/use-focus.js"
import { useCommands } from "../../keymap/use-bindings.js"
import { useTheme } from "../../theme/theme-provider.js"
import { MarkButton, TypedInput } from "./typed/typed-input.js"
import { layoutOf, type TypedControlProps, useDraft } from "./typed/use-draft.js"

export interface NumberInputProps extends TypedControlProps<number>, NumberFormat, Steps {
  /** Stands after the number, such as `ms`. */
  unit?: string | undefined
}

const STEPS_PER_LEAP = 10

/** A number that is typed, or stepped by the arrow keys, two buttons or the wheel. */
export function NumberInput(props: NumberInputProps): ReactNode {
  const { min, max, step, integer, decimalSeparator = ".", unit, ...common } = props
  const { value, placeholder, disabled } = common
  const { colors } = useTheme()
  const focus = useFocus<InputRenderable>(common)
  const draft = useDraft(common, {
    read: (text) => readNumber(text, { min, max, integer, decimalSeparator }),
    write: (number) => String(number).replace(".", decimalSeparator),
  })
  // Stops are counted from the lower bound, so for whole numbers that has to be one.
  const steps = integer ? { min: min && Math.ceil(min), max: max && Math.floor(max), step } : { min, max, step }
  if (integer && !Number.isInteger(step ?? 1))
    throw new RangeError(`With integer, step must be whole, but got ${step}.`)

  const stepBy = (count: number): void => {
    focus.focus()
    // A number that is out of bounds is stepped into them. Other text is the user's to mend.
    const from = draft.issue ? readNumber(draft.text, { decimalSeparator }).value : (value ?? 0)
    if (from !== undefined && draft.issue?.code !== "ambiguous") draft.pick(stepNumber(from, count, steps))
  }
  const onWheel = (event: MouseEvent): void => {
    const direction = event.scroll?.direction
    if (!focus.focused || (direction !== "up" && direction !== "down")) return
    event.preventDefault()
    stepBy(direction === "up" ? 1 : -1)
  }
  useCommands(
    {
      "number.increase": { title: "increase", hint: "step", keys: ["up"], run: () => stepBy(1) },
      "number.decrease": { title: "decrease", hint: "step", keys: ["down"], run: () => stepBy(-1) },
      "number.leap-up": {
        title: "increase by ten steps",
        hint: false,
        keys: ["pageup", "shift+up"],
        run: () => stepBy(STEPS_PER_LEAP),
      },
      "number.leap-down": {
        title: "decrease by ten steps",
        hint: false,
        keys: ["pagedown", "shift+down"],
        run: () => stepBy(-STEPS_PER_LEAP),
      },
    },
    { targetRef: focus.elementRef },
  )
  const isAt = (bound: number | undefined): boolean => bound !== undefined && bound === value
  return (
    <box onMouseScroll={onWheel} {...layoutOf(common)}>
      <TypedInput draft={draft} focus={focus} placeholder={placeholder} disabled={disabled}>
        {unit !== undefined && (
          <text flexShrink={0} marginRight={1} fg={colors.muted}>
            {unit}
          </text>
        )}
        <MarkButton active={focus.focused} disabled={disabled || isAt(steps.min)} onPress={() => stepBy(-1)}>
          -
        </MarkButton>
        <MarkButton active={focus.focused} disabled={disabled || isAt(steps.max)} onPress={() => stepBy(1)}>
          +
        </MarkButton>
      </TypedInput>
    </box>
  )
}

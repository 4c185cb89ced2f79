import type { ReactNode } from "react"
import { useFocus } from "../../hooks/use-focus.js"
import { useCommands } from "../../keymap/use-bindings.js"
import { useTheme } from "../../theme/theme-provider.js"
import type { ControlProps } from "../props.js"
import { useButtonLook } from "./button.js"

export interface ConfirmProps extends ControlProps<boolean> {
  /** Defaults to "Yes". */
  yesLabel?: string | undefined
  /** Defaults to "No". */
  noLabel?: string | undefined
}

interface AnswerProps {
  label: string
  isChosen: boolean
  focused: boolean
  disabled: boolean | undefined
  onClick(): void
}

function Answer({ label, isChosen, focused, disabled, onClick }: AnswerProps): ReactNode {
  const { marks } = useTheme()
  const { look, left, right } = useButtonLook({ focused: focused && isChosen, primary: isChosen, disabled })
  return (
    <text
      truncate
      aria-role="radio"
      aria-label={label}
      aria-state={{ checked: isChosen }}
      onClick={disabled ? undefined : onClick}
      {...look}
    >
      {`${left}${isChosen ? marks.radioOn : marks.radioOff} ${label}${right}`}
    </text>
  )
}

/** Yes or no, side by side. */
export function Confirm({
  value,
  onChange,
  yesLabel = "Yes",
  noLabel = "No",
  disabled,
  autoFocus,
  ...layout
}: ConfirmProps): ReactNode {
  const { ref, elementRef: targetRef, focused } = useFocus({ autoFocus, disabled })
  const answer = (wanted: boolean) => (): void => {
    if (wanted !== value) onChange(wanted)
  }
  useCommands(
    {
      "confirm.yes": { title: yesLabel.toLowerCase(), keys: ["y", "shift+y", "left"], run: answer(true) },
      "confirm.no": { title: noLabel.toLowerCase(), keys: ["n", "shift+n", "right"], run: answer(false) },
      "confirm.toggle": { title: "toggle", keys: ["space"], run: answer(!value) },
    },
    { targetRef },
  )
  return (
    <box
      ref={ref}
      aria-role="radiogroup"
      aria-state={{ disabled }}
      flexDirection="row"
      flexWrap="wrap"
      columnGap={2}
      {...layout}
    >
      <Answer label={yesLabel} isChosen={value} focused={focused} disabled={disabled} onClick={answer(true)} />
      <Answer label={noLabel} isChosen={!value} focused={focused} disabled={disabled} onClick={answer(false)} />
    </box>
  )
}

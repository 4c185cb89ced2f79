import type { ReactNode } from "react"
import { useFocus } from "../../../hooks/use-focus.js"
import { useTerminalDimensions } from "../../../hooks/use-renderer.js"
import { useCommands } from "../../../keymap/use-bindings.js"
import type { ControlProps } from "../../props.js"
import { OptionList } from "../options/option-list.js"
import { choiceAt, nearestChoice } from "../options/rows.js"
import { type ListProps, useAcceptKey, useListProps, useSingleChoice } from "./choosing.js"

export interface RadioGroupProps<Value = string> extends ControlProps<Value | undefined>, ListProps<Value> {
  onChange(value: Value): void
}

/** One of a few options, all in view. It is one tab stop, and the arrows choose as they move. */
export function RadioGroup<Value = string>(props: RadioGroupProps<Value>): ReactNode {
  const { value, onChange, rows, maxRows, empty, disabled, autoFocus, ...layout } = useListProps(props)
  const { ref, elementRef: targetRef, focused } = useFocus({ autoFocus, disabled })
  const screen = useTerminalDimensions()
  const chosen = useSingleChoice(rows, value, onChange)
  const cursor = nearestChoice(rows, chosen.index)
  const choose = (index: number): true => {
    chosen.choose(choiceAt(rows, index), index)
    return true
  }
  useCommands(
    { "select.choose": { title: "choose", keys: ["space"], run: () => choose(cursor) } },
    { targetRef, enabled: cursor !== chosen.index },
  )
  useAcceptKey(() => choose(cursor), { targetRef, enabled: chosen.label === undefined })
  return (
    <box ref={ref} aria-role="radiogroup" aria-state={{ disabled }} {...layout}>
      <OptionList
        kind="radio"
        rows={rows}
        cursor={cursor}
        height={Math.min(maxRows, screen.height)}
        keys={{ targetRef }}
        movingChooses
        focused={focused}
        disabled={disabled}
        empty={empty}
        isChosen={chosen.isChosen}
        onMove={choose}
        onPick={chosen.choose}
      />
    </box>
  )
}

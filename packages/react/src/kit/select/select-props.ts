import type { ControlProps } from "../control-props.js"
import type { ListProps } from "../list/use-list-props.js"

export interface SelectProps<Value = string> extends ControlProps<Value | undefined>, ListProps<Value> {
  onChange(value: Value): void
  /** Shows the list in place of a drop-down. */
  expanded?: boolean | undefined
  /** Shows while nothing is chosen. */
  placeholder?: string | undefined
  /** Keeps the chosen text on one line. */
  noWrap?: boolean | undefined
}

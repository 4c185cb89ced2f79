import type { AriaProps, LayoutStyle } from "@quoin/core"

/** What every control takes. Its layout and `aria-*` props go to its outer box. */
export interface ControlProps<Value> extends LayoutStyle, AriaProps {
  value: Value
  /** Called on each edit. */
  onChange(value: Value): void
  /** It then takes neither the focus nor the mouse. */
  disabled?: boolean | undefined
  /** Takes the focus when it appears. */
  autoFocus?: boolean | undefined
}

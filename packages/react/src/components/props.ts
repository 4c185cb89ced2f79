import type { AriaProps, LayoutStyle } from "@quoin/core"

/** The layout and `aria-*` props, which a component hands to its outer box. */
export interface OuterProps extends LayoutStyle, AriaProps {}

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

/** A colour of the theme, by what it means. */
export type Tone = "muted" | "accent" | "success" | "warning" | "error"

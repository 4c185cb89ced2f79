import type { LayoutStyle, ReadingIssue } from "@quoin/core"
import type { ControlProps } from "../control-props.js"

/** What a control takes whose value is read from typed text. Without a value it is empty. */
export interface TypedControlProps<Value> extends ControlProps<Value | undefined> {
  /** Called on each edit. Text that is refused stays on the screen, and gives no value but an issue. */
  onChange(value: Value | undefined, refusal?: { readonly issue: ReadingIssue }): void
  /**
   * For an owner that keeps and shows issues itself, as a form does: whether it still holds the last one.
   * Refused text is cleared when this turns false. Without it, the control shows the issue once it is left.
   */
  refused?: boolean | undefined
  placeholder?: string | undefined
  /** Called on Enter, unless the text is refused. Without it, Enter goes on to whatever holds the control. */
  onSubmit?: ((value: Value | undefined) => void) | undefined
}

/** The props that go to the control's outer box. */
export function layoutOf<Value>(props: TypedControlProps<Value>): LayoutStyle {
  const { value, onChange, onSubmit, refused, placeholder, disabled, autoFocus, ...layout } = props
  return layout
}

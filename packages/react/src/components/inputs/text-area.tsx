import type { KeyBinding, TextareaAction, TextareaRenderable } from "@quoin/core"
import { type ReactNode, useLayoutEffect, useReducer } from "react"
import { useFocus } from "../../hooks/use-focus.js"
import { useTheme } from "../../theme/theme-provider.js"
import type { ControlProps } from "../props.js"

export interface TextAreaProps extends ControlProps<string> {
  placeholder?: string | undefined
  /** The most graphemes that can be entered. */
  maxLength?: number | undefined
  /** Its least height. Defaults to 3. */
  rows?: number | undefined
  /** It grows with its text up to this height, and then scrolls. Defaults to 8. */
  maxRows?: number | undefined
  /** Makes Enter submit. Ctrl+J and Shift+Enter still start a new line. */
  submitOnEnter?: boolean | undefined
  /** Called on Alt+Enter and Ctrl+Enter. Without it, they go on to whatever holds the control. */
  onSubmit?: ((value: string) => void) | undefined
}

const ENTER_SUBMITS: readonly KeyBinding<TextareaAction>[] = [
  { name: "return", action: "submit" },
  // Help shows the first key of a command, and every terminal can send this one.
  { name: "j", ctrl: true, action: "newline" },
]

/** Text of many lines, after a prompt mark. */
export function TextArea({
  value,
  onChange,
  onSubmit,
  placeholder,
  maxLength,
  rows = 3,
  maxRows = 8,
  submitOnEnter,
  disabled,
  autoFocus,
  ...layout
}: TextAreaProps): ReactNode {
  const { colors, marks } = useTheme()
  const { ref, elementRef: editor, focused } = useFocus<TextareaRenderable>({ autoFocus, disabled })
  // An edit that the parent refuses changes no prop, and still has to be taken back.
  const [, renderAgain] = useReducer((count: number) => count + 1, 0)
  useLayoutEffect(() => {
    if (editor.current?.plainText !== value) editor.current?.setText(value)
  })
  return (
    <box flexDirection="row" columnGap={1} {...layout}>
      <text flexShrink={0} fg={focused ? colors.accent : colors.border}>
        {marks.pointer}
      </text>
      <textarea
        ref={ref}
        flexGrow={1}
        flexBasis={0}
        minHeight={rows}
        maxHeight={Math.max(rows, maxRows)}
        placeholder={placeholder}
        maxLength={maxLength}
        keyBindings={submitOnEnter ? ENTER_SUBMITS : undefined}
        textColor={disabled ? colors.muted : colors.text}
        onSubmit={onSubmit}
        onContentChange={() => {
          onChange(editor.current!.plainText)
          renderAgain()
        }}
      />
    </box>
  )
}

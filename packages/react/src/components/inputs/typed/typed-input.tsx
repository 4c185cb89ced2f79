import { type InputRenderable, stringWidth } from "@quoin/core"
import type { ReactNode } from "react"
import type { FocusHandle } from "../../../hooks/use-focus.js"
import { useTheme } from "../../../theme/theme-provider.js"
import type { Draft } from "./use-draft.js"

interface TypedInputProps {
  draft: Pick<Draft<unknown>, "text" | "edit" | "tidy" | "submit" | "issue" | "showsIssue">
  focus: FocusHandle<InputRenderable>
  placeholder: string | undefined
  disabled: boolean | undefined
  /** What stands after the text. */
  children?: ReactNode
}

/** Wide enough for most values, so that what follows the text seldom moves. */
const MIN_WIDTH = 11

/** The line on which a value is typed. */
export function TypedInput({ draft, focus, placeholder, disabled, children }: TypedInputProps): ReactNode {
  const { colors, marks } = useTheme()
  const issue = focus.focused ? undefined : draft.issue
  return (
    <>
      <box flexDirection="row" columnGap={1}>
        <text aria-hidden flexShrink={0} fg={focus.focused ? colors.accent : colors.border}>
          {marks.pointer}
        </text>
        <input
          ref={focus.ref}
          aria-state={{ disabled, invalid: issue !== undefined }}
          width={Math.max(MIN_WIDTH, stringWidth(placeholder ?? "") + 1, stringWidth(draft.text) + 1)}
          minWidth={2}
          flexShrink={1}
          value={draft.text}
          placeholder={placeholder}
          textColor={disabled ? colors.muted : issue ? colors.error : colors.text}
          onInput={draft.edit}
          onBlur={draft.tidy}
          onSubmit={draft.submit}
        />
        {children}
      </box>
      {draft.showsIssue && draft.issue && <text fg={colors.error}>{`${marks.error} ${draft.issue.message}`}</text>}
    </>
  )
}

interface MarkButtonProps {
  /** Draws it in the accent colour. */
  active: boolean
  disabled: boolean | undefined
  onPress(): void
  children: string
}

/** A mark that the mouse can press. It takes no focus, as its control has a key for the same thing. */
export function MarkButton({ active, disabled, onPress, children }: MarkButtonProps): ReactNode {
  const { colors } = useTheme()
  return (
    <text
      aria-hidden
      flexShrink={0}
      fg={disabled ? colors.border : active ? colors.accent : colors.muted}
      onClick={disabled ? undefined : () => onPress()}
    >
      {children}
    </text>
  )
}

import type { LayoutStyle, Reading, ReadingIssue } from "@quoin/core"
import { useLayoutEffect, useState } from "react"
import type { ControlProps } from "../../props.js"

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

/** How a kind of value is written and read. */
interface Notation<Value> {
  read(text: string): Reading<Value>
  write(value: Value): string
}

export interface Draft<Value> {
  readonly text: string
  readonly issue: ReadingIssue | undefined
  /** Whether it is time for the control to show the issue itself. */
  readonly showsIssue: boolean
  /** Takes text that was typed. */
  edit(text: string): void
  /** Takes a value that was picked, in place of any text. */
  pick(value: Value | undefined): void
  /** Ends the typing. Text that could be read is shown the way it was understood. */
  tidy(): void
  /** What Enter does, if the owner listens for it. */
  readonly submit: (() => void) | undefined
}

type Typed<Value> = Reading<Value> & { readonly text: string; readonly isFinished?: boolean }

/** The text of a control: what was typed, for as long as that accounts for the value, and else the value itself. */
export function useDraft<Value>(
  { value, onChange, onSubmit, refused }: TypedControlProps<Value>,
  { read, write }: Notation<Value>,
): Draft<Value> {
  const [typed, setTyped] = useState<Typed<Value>>()
  if (typed && (typed.value !== (value ?? undefined) || (typed.issue && refused === false))) setTyped(undefined)

  const edit = (text: string, isFinished?: boolean): void => {
    const reading = read(text)
    setTyped({ ...reading, text, isFinished })
    if (reading.issue) onChange(undefined, { issue: reading.issue })
    else onChange(reading.value)
  }
  const pick = (picked: Value | undefined): void => {
    setTyped(undefined)
    if (typed?.issue || picked !== value) onChange(picked)
  }
  const tidy = (): void => setTyped((last) => last?.issue && { ...last, isFinished: true })
  const submit = (): void => {
    tidy()
    if (!typed?.issue) onSubmit?.(value)
  }
  // The rules may have changed since the text was refused, as when a bound follows another field.
  useLayoutEffect(() => {
    if (typed?.issue && read(typed.text).issue?.message !== typed.issue.message) edit(typed.text, typed.isFinished)
  })
  return {
    text: typed?.text ?? (value === undefined || value === null ? "" : write(value)),
    issue: typed?.issue,
    showsIssue: refused === undefined && typed?.isFinished === true,
    edit,
    pick,
    tidy,
    submit: onSubmit && submit,
  }
}

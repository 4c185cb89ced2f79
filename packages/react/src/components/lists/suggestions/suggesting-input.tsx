import { InputRenderable } from "@quoin/core"
import { ENTER_KEYS, NO_ROW } from "@quoin/core/widget"
import { type ReactNode, useState } from "react"
import { useRenderer } from "../../../hooks/use-renderer.js"
import { useCommands } from "../../../keymap/use-bindings.js"
import { useTheme } from "../../../theme/theme-provider.js"
import { TextInput, type TextInputProps } from "../../inputs/text-input.js"
import type { DropdownState } from "../../overlays/popup.js"
import { DEFAULT_MAX_ROWS } from "../choices/choosing.js"
import { Dropdown, useDropdownKeys } from "../options/dropdown.js"
import { choiceAt, nearestChoice, type Rows } from "../options/rows.js"

export interface SuggestionProps extends Omit<TextInputProps, "secret" | "maxLength"> {
  /** The most suggestions that show at once. Defaults to 8. */
  maxRows?: number | undefined
}

interface SuggestingInputProps extends SuggestionProps {
  dropdown: DropdownState
  suggestions: Rows<string>
  isLoading: boolean
  failure: string | undefined
  /** Shows where there are no suggestions. Without it, the drop-down does not. */
  emptyText?: string | undefined
  /** The text that taking a suggestion gives. */
  textOf?: (suggestion: string) => string
  /** Whether more suggestions follow from a text that was taken. */
  leadsOn?: (text: string) => boolean
  /** What Tab makes of the text while no suggestion is highlighted. Without it, Tab leaves. */
  completion?: string | undefined
}

const OPENERS = { hint: "suggest", keys: ["meta+down", "ctrl+space"], spareKeys: ["down"] }

/** Free text over a drop-down. No suggestion is highlighted until the user moves to one, so Enter keeps their text. */
export function SuggestingInput({
  dropdown,
  suggestions,
  isLoading,
  failure,
  emptyText,
  textOf = (suggestion) => suggestion,
  leadsOn,
  completion,
  maxRows = DEFAULT_MAX_ROWS,
  value,
  onChange,
  onSubmit,
  placeholder,
  disabled,
  autoFocus,
  ...layout
}: SuggestingInputProps): ReactNode {
  const { colors, marks } = useTheme()
  const renderer = useRenderer()
  const { isOpen, anchor: targetRef, open, close } = dropdown
  const [moved, setMoved] = useState<{ value: string; place: number }>()
  if (moved && (!isOpen || moved.value !== value)) setMoved(undefined)
  const cursor = moved ? nearestChoice(suggestions, moved.place) : NO_ROW
  const highlighted = choiceAt(suggestions, cursor)

  const notice = failure === undefined ? undefined : <span fg={colors.error}>{`${marks.error} ${failure}`}</span>
  const empty = notice ?? (isLoading ? `${marks.pending} Loading` : emptyText)
  const isShown = isOpen && (suggestions.length > 0 || empty !== undefined)

  const type = (text: string): void => {
    open()
    onChange(text)
  }
  const replace = (text: string, staysOpen: boolean): void => {
    const input = renderer.currentFocusedRenderable
    // The caret keeps its distance from the end when the value changes.
    if (input instanceof InputRenderable) input.cursorOffset = input.value.length
    setMoved(undefined)
    if (!staysOpen) close()
    if (text !== value) onChange(text)
  }
  const take = (suggestion: string): void => replace(textOf(suggestion), leadsOn?.(textOf(suggestion)) === true)
  const closeAndPass = (): false => {
    close()
    return false
  }
  useDropdownKeys({ ...OPENERS, targetRef, isOpen: isShown, open, close })
  // Enter and Tab come before the input, which would submit its text.
  const keys = { targetRef, priority: 1 }
  useCommands(
    { "suggestion.take": { title: "take", keys: [...ENTER_KEYS, "tab"], run: () => take(highlighted!.value) } },
    { ...keys, enabled: highlighted !== undefined },
  )
  useCommands(
    { "suggestion.complete": { title: "complete", keys: ["tab"], run: () => replace(completion!, true) } },
    { ...keys, enabled: isShown && !highlighted && completion !== undefined },
  )
  useCommands(
    {
      "suggestion.skip": {
        title: "keep the text",
        hint: false,
        fallsThrough: true,
        keys: ENTER_KEYS,
        run: closeAndPass,
      },
    },
    { ...keys, enabled: isOpen && !highlighted },
  )

  return (
    <box ref={dropdown.ref} onClick={disabled ? undefined : open} {...layout}>
      <TextInput {...{ value, onSubmit, placeholder, disabled, autoFocus }} onChange={type} />
      {isShown && (
        <Dropdown
          state={dropdown}
          rows={suggestions}
          cursor={cursor}
          height={maxRows}
          keys={{ targetRef, enabled: suggestions.length > 0 }}
          empty={empty}
          onMove={(place) => setMoved({ value, place })}
          onPick={(choice) => take(choice.value)}
        />
      )}
    </box>
  )
}

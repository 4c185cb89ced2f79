import type { KeyBinding, PasteEvent, TextareaAction, TextareaRenderable } from "@quoin/core"
import { messageOf } from "@quoin/core/internal"
import { dropControls } from "@quoin/core/widget"
import { type ReactNode, type Ref, useImperativeHandle, useRef, useState } from "react"
import { useFocus } from "../../hooks/use-focus.js"
import { useRenderer } from "../../hooks/use-renderer.js"
import { useCommands } from "../../keymap/use-bindings.js"
import { useTheme } from "../../theme/theme-provider.js"
import type { OuterProps } from "../props.js"
import { type Caret, type Completer, Completions } from "./completions.js"
import { expandedText, insertFolded, replaceAll } from "./folded-text.js"
import { readlineCommands } from "./readline-commands.js"
import { useHistory } from "./use-history.js"

export interface PromptEditorProps extends OuterProps {
  /** Called on Enter with the whole text, unless that is blank. Returning false keeps the text in the editor. */
  onSubmit(text: string): unknown
  /** Called on each edit with the whole text. */
  onChange?: ((text: string) => void) | undefined
  initialValue?: string | undefined
  placeholder?: string | undefined
  /** It grows with its text up to this height, and then scrolls. Defaults to 8. */
  maxRows?: number | undefined
  /** Earlier entries, the oldest first. Without this, it remembers what it has sent. */
  history?: readonly string[] | undefined
  completers?: readonly Completer[] | undefined
  disabled?: boolean | undefined
  /** Defaults to true. */
  autoFocus?: boolean | undefined
  ref?: Ref<TextareaRenderable> | undefined
}

const NEW_LINE_KEYS: readonly KeyBinding<TextareaAction>[] = [
  // Help shows the first key of a command, and every terminal can send this one.
  { name: "j", ctrl: true, action: "newline" },
  { name: "return", meta: true, action: "newline" },
  { name: "return", action: "submit" },
]
const NO_COMPLETERS: readonly Completer[] = []

/** The prompt of a chat or a shell: text of many lines, with history, completion and folded pastes. */
export function PromptEditor({
  onSubmit,
  onChange,
  initialValue,
  placeholder,
  maxRows = 8,
  history: givenHistory,
  completers = NO_COMPLETERS,
  disabled,
  autoFocus = true,
  ref: outerRef,
  ...outer
}: PromptEditorProps): ReactNode {
  const { colors, marks, borderStyle } = useTheme()
  const renderer = useRenderer()
  const box = useRef(null)
  const { ref, elementRef: editor, focused } = useFocus<TextareaRenderable>({ autoFocus, disabled })
  useImperativeHandle(outerRef, () => editor.current!, [editor])
  const [caret, setCaret] = useState<Caret>()
  const [failure, setFailure] = useState<string>()
  const history = useHistory(editor, box, givenHistory, () => setCaret(undefined))

  const send = (): void => {
    const input = editor.current!
    const { plainText, cursorOffset } = input
    // As in a shell, a backslash continues the line.
    if (plainText[cursorOffset - 1] === "\\") {
      input.replaceRange(cursorOffset - 1, cursorOffset, "\n")
      return
    }
    const text = expandedText(input)
    if (text.trim() === "" || onSubmit(text) === false) return
    history.add(text)
    input.setText("")
    setCaret(undefined)
    onChange?.("")
  }
  const editExternally = (): void => {
    const input = editor.current!
    renderer.editExternally(expandedText(input), { extension: "md" }).then(
      (text) => input.isDestroyed || replaceAll(input, text),
      (error) => setFailure(messageOf(error)),
    )
  }
  useCommands(
    {
      "prompt.send": { title: "send", keys: ["return"], run: send },
      "prompt.edit-externally": { title: "open in the editor", hint: false, keys: ["ctrl+g"], run: editExternally },
      ...readlineCommands(editor),
    },
    { targetRef: box },
  )

  const onPaste = (paste: PasteEvent): void => {
    if (history.search) return
    paste.preventDefault()
    insertFolded(editor.current!, dropControls(paste.text))
  }
  const followCaret = (): void => {
    const input = editor.current!
    if (completers.length > 0) setCaret({ text: input.plainText, offset: input.cursorOffset })
  }
  return (
    <box
      ref={box}
      flexShrink={0}
      border
      borderStyle={borderStyle}
      borderColor={focused ? colors.accent : colors.border}
      paddingX={1}
      onPaste={onPaste}
      {...outer}
    >
      <box flexDirection="row" columnGap={1}>
        <text flexShrink={0} fg={focused ? colors.accent : colors.muted} aria-hidden>
          {marks.pointer}
        </text>
        <textarea
          ref={ref}
          flexGrow={1}
          flexBasis={0}
          maxHeight={maxRows}
          initialValue={initialValue}
          placeholder={placeholder}
          keyBindings={NEW_LINE_KEYS}
          textColor={disabled ? colors.muted : colors.text}
          onCursorChange={followCaret}
          onContentChange={() => {
            followCaret()
            setFailure(undefined)
            onChange?.(expandedText(editor.current!))
          }}
        />
      </box>
      {history.search}
      {failure && <text fg={colors.error} aria-role="alert">{`${marks.error} ${failure}`}</text>}
      {focused && caret && <Completions editor={editor} within={box} caret={caret} completers={completers} />}
    </box>
  )
}

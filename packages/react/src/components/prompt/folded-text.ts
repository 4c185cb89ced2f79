// A long text stands in the prompt as one mark, whose data is the text.
import type { TextareaRenderable } from "@quoin/core"

const MAX_LINES = 10
const MAX_LENGTH = 1000

/** Puts text in place of the selection, folded if it is long. */
export function insertFolded(editor: TextareaRenderable, text: string): void {
  const { start, end } = editor.selectedRange
  const lines = text.trimEnd().split("\n").length
  if (lines <= MAX_LINES && text.length <= MAX_LENGTH) editor.replaceRange(start, end, text)
  else {
    const size = lines > 1 ? `${lines} lines` : `${text.length} characters`
    editor.replaceRange(start, end, `[Pasted ${size}]`, { mark: text })
  }
}

/** The text with each fold opened. */
export function expandedText({ plainText, marks }: TextareaRenderable): string {
  return marks.reduceRight(
    (text, { start, end, data }) => (typeof data === "string" ? text.slice(0, start) + data + text.slice(end) : text),
    plainText,
  )
}

/** Replaces all text, as an edit that can be undone. */
export function replaceAll(editor: TextareaRenderable, text: string): void {
  editor.replaceRange(0, editor.plainText.length, text)
}

import type { TextareaRenderable } from "@quoin/core"
import { graphemeEnd, graphemeStart } from "@quoin/core/widget"
import type { RefObject } from "react"
import type { BoundCommand } from "../../keymap/use-bindings.js"

const NEXT_WORD = /^([^\p{L}\p{N}]*)([\p{L}\p{M}\p{N}]+)/u

/** The keys of readline that other editors leave to the app. */
export function readlineCommands(editor: RefObject<TextareaRenderable | null>): Record<string, BoundCommand> {
  const command = (title: string, key: string, run: (input: TextareaRenderable) => void): BoundCommand => ({
    title,
    hint: false,
    keys: [key],
    run: () => run(editor.current!),
  })
  const capitalize = ([first = "", ...rest]: string): string => first.toUpperCase() + rest.join("").toLowerCase()
  return {
    "prompt.transpose": command("swap two letters", "ctrl+t", transpose),
    "prompt.upcase-word": command("word in upper case", "meta+u", (input) => recase(input, (w) => w.toUpperCase())),
    "prompt.downcase-word": command("word in lower case", "meta+l", (input) => recase(input, (w) => w.toLowerCase())),
    "prompt.capitalize-word": command("capitalize the word", "meta+c", (input) => recase(input, capitalize)),
  }
}

/** Swaps the graphemes around the caret, or at the end of a line the last two. */
function transpose(input: TextareaRenderable): void {
  const { plainText: text, cursorOffset: caret } = input
  const end = caret === text.length || text[caret] === "\n" ? caret : graphemeEnd(text, caret)
  const middle = end > 0 ? graphemeStart(text, end) : 0
  if (middle === 0) return
  const start = graphemeStart(text, middle)
  rewrite(input, start, end, text.slice(middle, end) + text.slice(start, middle))
}

function recase(input: TextareaRenderable, change: (word: string) => string): void {
  const { plainText, cursorOffset } = input
  const [whole, gap, word] = NEXT_WORD.exec(plainText.slice(cursorOffset)) ?? []
  if (whole) rewrite(input, cursorOffset, cursorOffset + whole.length, gap + change(word!))
}

/** Rewriting a mark's label would lose what it stands for. */
function rewrite(input: TextareaRenderable, start: number, end: number, text: string): void {
  if (!input.marks.some((mark) => mark.start < end && mark.end > start)) input.replaceRange(start, end, text)
}

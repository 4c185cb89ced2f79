import { graphemeEnd, graphemeStart, WORD } from "../../text/graphemes.js"
import type { Position, TextDocument } from "./text-document.js"

/** Where a key takes the caret from a position. */
export type Motion = (document: TextDocument, from: Position) => Position

const BLANK = /^\s/
const EMOJI = /\p{Extended_Pictographic}|\p{Regional_Indicator}|\p{Variation_Selector}|\u20e3/u

export const graphemeBefore: Motion = (document, { line, offset }) => {
  if (offset > 0) return { line, offset: graphemeStart(document.line(line), offset) }
  return line > 0 ? document.lineEnd(line - 1) : { line, offset }
}

export const graphemeAfter: Motion = (document, { line, offset }) => {
  const text = document.line(line)
  if (offset < text.length) return { line, offset: graphemeEnd(text, offset) }
  return line + 1 < document.lineCount ? { line: line + 1, offset: 0 } : { line, offset }
}

/** What Backspace removes: marks go one at a time, as they were typed, but an emoji goes whole. */
export const keystrokeBefore: Motion = (document, from) => {
  const start = graphemeBefore(document, from)
  const grapheme = document.slice(start, from)
  if (start.line !== from.line || grapheme === "" || EMOJI.test(grapheme)) return start
  return { line: from.line, offset: from.offset - [...grapheme].at(-1)!.length }
}

/** A motion over the gap next to a position and then over one word, stopping at the ends of lines. */
function overWord(step: Motion, isWord: (grapheme: string) => boolean): Motion {
  return (document, from) => {
    let at = from
    let inWord = false
    for (let next = step(document, at); next.line === at.line && next.offset !== at.offset; next = step(document, at)) {
      const word = isWord(document.line(at.line).slice(Math.min(at.offset, next.offset)))
      if (inWord && !word) break
      inWord = word
      at = next
    }
    return at === from ? step(document, from) : at
  }
}

export const wordBefore: Motion = overWord(graphemeBefore, (text) => WORD.test(text))
export const wordAfter: Motion = overWord(graphemeAfter, (text) => WORD.test(text))
/** As Ctrl+W does in a shell, this takes everything back to a space. */
export const blankDelimitedWordBefore: Motion = overWord(graphemeBefore, (text) => !BLANK.test(text))
export const lineStart: Motion = (_, { line }) => ({ line, offset: 0 })
export const lineEnd: Motion = (document, { line }) => document.lineEnd(line)
export const documentStart: Motion = () => ({ line: 0, offset: 0 })
export const documentEnd: Motion = (document) => document.end

import { graphemeEnd, graphemeStart } from "../text/graphemes.js"
import { WORD } from "../text/motions.js"

export type Unit = "grapheme" | "word" | "line"

/** Paths, addresses and hyphenated names count as one word, as they do in terminals. */
const JOINERS = /^[-./~@+%=?&#]/

/** The grapheme, the word or the source line around an offset. */
export function spanAt(text: string, offset: number, unit: Unit): [start: number, end: number] {
  if (unit === "line") {
    const end = text.indexOf("\n", offset)
    return [text.slice(0, offset).lastIndexOf("\n") + 1, end < 0 ? text.length : end]
  }
  if (offset >= text.length || text[offset] === "\n") return [offset, offset]
  const isWordAt = (at: number): boolean => [WORD, JOINERS].some((kind) => kind.test(text.slice(at, at + 2)))
  let start = offset
  let end = graphemeEnd(text, offset)
  if (unit === "grapheme" || !isWordAt(offset)) return [start, end]
  while (start > 0 && isWordAt(graphemeStart(text, start))) start = graphemeStart(text, start)
  while (isWordAt(end)) end = graphemeEnd(text, end)
  // The mark that ends a sentence is no part of its last word.
  while (end > offset + 1 && ".?".includes(text[end - 1]!)) end--
  return [start, end]
}

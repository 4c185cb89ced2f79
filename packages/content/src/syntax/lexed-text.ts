import { firstIndex } from "@quoin/core/widget"
import { BoundedCache } from "../bounded-cache.js"
import type { Lexer, Token } from "./lexers.js"

/** A lexer cannot pause, so a long text is read in segments of about this length, and never of four times as much. */
const SEGMENT = 8192
const MAX_SEGMENTS = 16
/** An unindented line after a blank one seldom lies within a string or a comment. */
const TOP_LEVEL = /\n\r?\n(?=\S)/

/** The tokens of a text, of which only the segments that are asked about are read. */
export class LexedText {
  readonly #lexer: Lexer
  readonly #text: string
  readonly #starts = [0]
  readonly #segments = new BoundedCache<number, readonly Token[]>(MAX_SEGMENTS)

  constructor(lexer: Lexer, text: string) {
    this.#lexer = lexer
    this.#text = text
  }

  /** Those that reach into a range, an outer one before those in it. */
  tokensIn(start: number, end: number): Token[] {
    const starts = this.#starts
    while (starts.at(-1)! < Math.min(end, this.#text.length)) starts.push(this.#endOfSegment(starts.at(-1)!))
    const tokens: Token[] = []
    let segment = firstIndex(starts.length, (index) => starts[index]! > start) - 1
    for (; segment + 1 < starts.length && starts[segment]! < end; segment++) {
      for (const token of this.#read(starts[segment]!, starts[segment + 1]!))
        if (token.start < end && token.end > start) tokens.push(token)
    }
    return tokens
  }

  #endOfSegment(start: number): number {
    const from = start + SEGMENT
    const ahead = this.#text.slice(from, from + 3 * SEGMENT)
    const gap = TOP_LEVEL.exec(ahead)
    if (gap) return from + gap.index + gap[0].length
    return ahead.length < 3 * SEGMENT ? this.#text.length : from + ahead.indexOf("\n") + 1
  }

  #read(start: number, end: number): readonly Token[] {
    return this.#segments.get(start, () =>
      this.#lexer(this.#text.slice(start, end)).map((token) => ({
        ...token,
        start: start + token.start,
        end: start + token.end,
      })),
    )
  }
}

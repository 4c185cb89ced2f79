import { graphemeEnd, graphemeStart } from "@quoin/core/internal"
import type { Highlighter } from "../syntax/highlighter.js"
import { type CodeSource, decoration, type Piece, type Row } from "./row.js"

/** The pieces of a row, with those of code cut into tokens. It is lazy, as a row may be far longer than the screen. */
export function* highlightRow(
  row: Row,
  highlighterOf: (source: CodeSource) => Highlighter,
  conceals: boolean,
): Generator<Piece> {
  for (const piece of row) {
    const { text, code, scope = "" } = piece
    const asDrawn = (part: Piece): Piece =>
      piece.isUnselectable ? decoration(part.shown ?? part.text, part.scope) : part
    if (!code?.source.filetype) {
      yield asDrawn(piece)
      continue
    }
    const highlighter = highlighterOf(code.source)
    for (let at = 0, end = 0; at < text.length; at = end) {
      const run = highlighter.runAt(code.start + at, code.start + text.length)
      const { capture } = run
      // A grapheme has one look, wherever the token ends.
      end = graphemeEnd(text, graphemeStart(text, run.end - code.start))
      const replacement = conceals ? capture?.conceal : undefined
      const shown = replacement && capture?.start !== code.start + at ? "" : replacement
      yield asDrawn({ text: text.slice(at, end), shown, scope: capture ? `${scope} ${capture.name}` : scope })
    }
  }
}

import { type OptimizedBuffer, stringWidth } from "@quoin/core"
import { graphemeEnd, graphemeStart, highlightAt, offsetAtColumn, type TextRange } from "@quoin/core/widget"
import type { Highlighter } from "../syntax/highlighter.js"
import type { Palette } from "../syntax/palette.js"
import { type CodeSource, decoration, type Piece, type Row } from "./row.js"

export interface RowPlace {
  readonly x: number
  readonly y: number
  /** The column after the last one that can show. */
  readonly right: number
  /** Where the row begins in the text that the ranges count in. */
  readonly offset: number
  readonly selected: TextRange | undefined
  readonly matches: readonly TextRange[]
}

export function drawRow(buffer: OptimizedBuffer, pieces: Iterable<Piece>, palette: Palette, place: RowPlace): void {
  const { y, right, selected, matches } = place
  let { x, offset } = place
  for (const { text, shown, scope, link, fills } of pieces) {
    if (x >= right) return
    const { fg, bg, attributes = 0 } = palette.styleOf(scope)
    const draw = (part: string, toggles: number): void => {
      if (part) x = buffer.drawText(part, x, y, fg, bg, attributes ^ toggles, link)
    }
    let touched = 0
    for (let at = 0; at < text.length; ) {
      const { toggles, end } = highlightAt(offset + at, selected, matches)
      if (shown === undefined) draw(text.slice(at, end - offset), toggles)
      touched |= toggles
      at = end - offset
    }
    if (shown !== undefined) draw(fills ? shown.repeat(right - x) : shown, touched)
    offset += text.length
  }
}

/** The offset in a row's text of what is drawn at a column. Past the row, that of the break which ends it. */
export function offsetInRow(pieces: Iterable<Piece>, column: number): number {
  let left = column
  let offset = 0
  let lastDrawn = 0
  for (const { text, shown } of pieces) {
    const width = stringWidth(shown ?? text)
    if (left < width) return offset + (shown === undefined ? offsetAtColumn(text, left) : 0)
    left -= width
    offset += text.length
    if (width > 0 && text) lastDrawn = offset
  }
  return lastDrawn
}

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

import { stringWidth } from "@quoin/core"

/** A text to highlight as a whole. */
export interface CodeSource {
  /** Tells it from the others of its element. A text that takes over a key is parsed as an edit of the one before. */
  readonly key: string
  readonly text: string
  readonly filetype: string | undefined
}

/** A stretch of a row. It names its look and does not hold it, so that a change of colours needs no layout. */
export interface Piece {
  /** What a selection copies. */
  readonly text: string
  /** What is drawn, if that differs. Such a piece is selected whole or not at all. */
  readonly shown?: string | undefined
  /** Token names with spaces between. */
  readonly scope?: string | undefined
  readonly link?: string | undefined
  /** Its text is drawn and highlighted, but never copied. */
  readonly isUnselectable?: boolean | undefined
  /** It is the hidden end of a row that goes on in the next. */
  readonly isSoftBreak?: boolean | undefined
  /** It is repeated up to the right edge. */
  readonly fills?: boolean | undefined
  /** Where its text lies in a text that is highlighted. */
  readonly code?: { readonly source: CodeSource; readonly start: number } | undefined
}

export type Row = readonly Piece[]

export const LINE_END: Piece = { text: "\n", shown: "" }

/** Something that is drawn but never copied. */
export function decoration(shown: string, scope?: string): Piece {
  return { text: "", shown, scope }
}

/** A decoration that reaches the right edge. */
export function filler(shown: string, scope: string): Piece {
  return { text: "", shown, scope, fills: true }
}

/** A part of a piece that shows its own text. */
export function slicePiece(piece: Piece, start: number, end: number): Piece {
  const code = piece.code && { source: piece.code.source, start: piece.code.start + start }
  return { ...piece, text: piece.text.slice(start, end), code }
}

/** The cells that a row needs. */
export function widthOfRow(row: Row): number {
  return row.reduce((width, piece) => width + (piece.fills ? 0 : stringWidth(piece.shown ?? piece.text)), 0)
}

export function textOfRow(row: Row): string {
  return row.map(({ text, isUnselectable }) => (isUnselectable ? "" : text)).join("")
}

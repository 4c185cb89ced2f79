import { type Size, stringWidth, type WrapMode } from "@quoin/core"
import { offsetAtColumn, showControls, widthAt, wrapText } from "@quoin/core/widget"
import { type Piece, type Row, slicePiece, textOfRow } from "./row.js"

/** Cuts pieces that show their own text into rows. Each row ends in a hidden piece: what its break stands for. */
export function wrapPieces(pieces: readonly Piece[], width: number, mode: WrapMode): Row[] {
  const safe = pieces.map((piece) => ({ ...piece, text: showControls(piece.text) }))
  const text = textOfRow(safe)
  const lines = wrapText(text, Math.max(1, width), mode)
  let index = 0
  let pieceStart = 0
  return lines.map(({ start, end, width: cells }, line) => {
    const row: Piece[] = []
    // Spaces may hang past the edge, where they would push aside whatever follows the row.
    const hangs = text[end - 1] === " " || text[end - 1] === "\t"
    const shownEnd = hangs ? start + offsetAtColumn(text.slice(start, end), cells) : end
    for (let at = start; at < shownEnd; ) {
      while (pieceStart + safe[index]!.text.length <= at) pieceStart += safe[index++]!.text.length
      const piece = slicePiece(safe[index]!, at - pieceStart, shownEnd - pieceStart)
      row.push(piece)
      at += piece.text.length
    }
    const next = lines[line + 1]
    const hidden = next ? text.slice(shownEnd, next.start) : `${text.slice(shownEnd)}\n`
    return [...withTabStops(row), { text: hidden, shown: "", isSoftBreak: !hidden.includes("\n") }]
  })
}

/** The size that {@link wrapPieces} gives one line, without making its rows. */
export function sizeOfLine(line: string, width: number, mode: WrapMode): Size {
  const text = showControls(line)
  const natural = stringWidth(text)
  if (mode === "none" || natural <= width) return { width: natural, height: 1 }
  return { width, height: wrapText(text, Math.max(1, width), mode).length }
}

function withTabStops(row: Row): Row {
  if (!row.some(({ text }) => text.includes("\t"))) return row
  let column = 0
  return row.flatMap((piece) =>
    Array.from(piece.text.matchAll(/\t|[^\t]+/g), ({ 0: text, index }) => {
      const cells = text === "\t" ? widthAt(text, 0, 1, column) : stringWidth(text)
      column += cells
      const part = slicePiece(piece, index, index + text.length)
      return text === "\t" ? { ...part, shown: " ".repeat(cells), code: undefined } : part
    }),
  )
}

import { type OptimizedBuffer, stringWidth, TextAttributes } from "@quoin/core"
import { clamp, offsetAtColumn, type TextRange } from "@quoin/core/internal"
import type { Palette } from "../syntax/palette.js"
import type { Piece } from "./row.js"

export interface RowPlace {
  readonly x: number
  readonly y: number
  /** The column after the last one that can show. */
  readonly right: number
  /** Counted from the start of the row's text. */
  readonly selected: TextRange | undefined
}

export function drawRow(buffer: OptimizedBuffer, pieces: Iterable<Piece>, palette: Palette, place: RowPlace): void {
  const { y, right, selected } = place
  let { x } = place
  let offset = 0
  for (const { text, shown, scope, link, fills } of pieces) {
    if (x >= right) return
    const { fg, bg, attributes = 0 } = palette.styleOf(scope)
    const draw = (part: string, isSelected: boolean): void => {
      if (part) x = buffer.drawText(part, x, y, fg, bg, attributes ^ (isSelected ? TextAttributes.INVERSE : 0), link)
    }
    const from = selected ? clamp(selected.start - offset, 0, text.length) : 0
    const to = selected ? clamp(selected.end - offset, 0, text.length) : 0
    if (shown === undefined) {
      draw(text.slice(0, from), false)
      draw(text.slice(from, to), true)
      draw(text.slice(to), false)
    } else draw(fills ? shown.repeat(right - x) : shown, from < to)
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

import { stringWidth } from "@quoin/core"
import { graphemeEnd, offsetAtColumn } from "@quoin/core/internal"
import type { AnsiText } from "../ansi/ansi-text.js"
import { breakLine } from "./break-line.js"
import type { TextWrap } from "./text-look.js"

/** One row of a text. It is put together only if it is drawn. */
export interface Row {
  readonly width: number
  /** The row with its sequences. */
  write(): string
}

const ELLIPSIS = "…"

/** The rows of a text within a width. Without any text there is no row. */
export function fitRows(text: AnsiText, room: number, wrap: TextWrap): Row[] {
  const rows: Row[] = []
  if (text.plain === "") return rows
  const wraps = wrap === "wrap" || wrap === "hard"
  let start = 0
  for (const line of text.plain.split("\n")) {
    const whole = rowOf(text, start, start + line.length)
    // Without any room, a line runs on; it does not become a row per letter.
    if (whole.width <= room || (wraps && room <= 0)) rows.push(whole)
    else if (wraps) {
      const edges = [0, ...breakLine(line, room, wrap === "wrap"), line.length]
      for (let at = 1; at < edges.length; at++) rows.push(rowOf(text, start + edges[at - 1]!, start + edges[at]!))
    } else rows.push(truncatedRow(text, start, line, room, wrap))
    start += line.length + 1
  }
  return rows
}

function rowOf(text: AnsiText, start: number, end: number): Row {
  return { width: stringWidth(text.plain.slice(start, end)), write: () => text.slice(start, end) }
}

/** At either end, the ellipsis takes the style of its neighbour. In the middle it has none. */
function truncatedRow(text: AnsiText, start: number, line: string, room: number, wrap: TextWrap): Row {
  if (room < 1) return { width: 0, write: () => "" }
  const isMiddle = wrap === "truncate-middle"
  const headRoom = wrap === "truncate-start" ? 0 : isMiddle ? Math.min(room - 1, Math.floor(room / 2)) : room - 1
  const headEnd = offsetAtColumn(line, headRoom)
  const tailStart = startOfTail(line, room - 1 - headRoom)
  const neighbour = isMiddle ? undefined : wrap === "truncate-start" ? tailStart : headEnd - 1
  const ellipsis =
    neighbour === undefined || neighbour < 0 || neighbour >= line.length
      ? ELLIPSIS
      : text.styleAt(start + neighbour).withoutLink.apply(ELLIPSIS)
  // It claims all its room, even where a wide glyph has left a cell over.
  return {
    width: room,
    write: () => text.slice(start, start + headEnd) + ellipsis + text.slice(start + tailStart, start + line.length),
  }
}

/** Where the longest end of a line begins that fits in `room` cells. */
function startOfTail(line: string, room: number): number {
  return Math.min(line.length, graphemeEnd(line, offsetAtColumn(line, Math.ceil(stringWidth(line) - room) - 1)))
}

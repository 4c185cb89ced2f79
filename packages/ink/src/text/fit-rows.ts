import { stringWidth } from "@quoin/core"
import { graphemeWidth } from "@quoin/core/internal"
import { graphemeEnd, offsetAtColumn } from "@quoin/core/widget"
import { AnsiStyle } from "../ansi/ansi-style.js"
import { AnsiText, writeSpans } from "../ansi/ansi-text.js"
import { type TextWrap, wraps } from "./text-look.js"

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
  let start = 0
  for (const line of text.plain.split("\n")) {
    const whole = rowOf(text, start, start + line.length)
    if (whole.width <= room) rows.push(whole)
    else if (wraps(wrap)) {
      const edges = [0, ...breakLine(line, room, wrap === "wrap"), line.length]
      for (let at = 1; at < edges.length; at++) rows.push(rowOf(text, start + edges[at - 1]!, start + edges[at]!))
    } else rows.push(truncatedRow(text, start, line, room, wrap))
    start += line.length + 1
  }
  // A single line that is cut to nothing is no text either.
  return room < 1 && rows.length === 1 ? [] : rows
}

function rowOf(text: AnsiText, start: number, end: number): Row {
  return { width: stringWidth(text.plain.slice(start, end)), write: () => writeSpans(text.spans(start, end)) }
}

/** At either end, the ellipsis takes the style of its neighbour. In the middle it has none. */
function truncatedRow(text: AnsiText, start: number, line: string, room: number, wrap: TextWrap): Row {
  if (room < 1) return { width: 0, write: () => "" }
  const write = (): string => {
    // Ink writes each of several lines anew before it cuts them, which can change the order of their codes.
    const own = line === text.plain ? text : new AnsiText(writeSpans(text.spans(start, start + line.length)))
    const isMiddle = wrap === "truncate-middle"
    const headRoom = wrap === "truncate-start" ? 0 : isMiddle ? Math.min(room - 1, Math.floor(room / 2)) : room - 1
    const head = own.spans(0, offsetAtColumn(line, headRoom))
    const tail = own.spans(startOfTail(line, room - 1 - headRoom))
    const neighbour = isMiddle ? undefined : (head.at(-1) ?? tail[0])
    return writeSpans([...head, { text: ELLIPSIS, style: neighbour?.style.withoutLink ?? AnsiStyle.plain }, ...tail])
  }
  // It claims all its room, even where a wide glyph has left a cell over.
  return { width: room, write }
}

/** Where the longest end of a line begins that fits in `room` cells. */
function startOfTail(line: string, room: number): number {
  return Math.min(line.length, graphemeEnd(line, offsetAtColumn(line, Math.ceil(stringWidth(line) - room) - 1)))
}

/**
 * The offsets at which new rows begin, when a line is wrapped by Ink's rules: every space keeps its cell, even at the
 * start of a row, and only a space lets a word move down whole. `room` may be a fraction, as layouts give it.
 */
function breakLine(line: string, room: number, keepsWords: boolean): number[] {
  const breaks: number[] = []
  let used = 0
  const breakAt = (offset: number): void => {
    breaks.push(offset)
    used = 0
  }
  const spill = (from: number, to: number): void => {
    for (let at = from, end = at; at < to; at = end) {
      end = Math.min(to, graphemeEnd(line, at))
      const cells = graphemeWidth(line, at, end)
      if (cells > 0 && used > 0 && used + cells > room) breakAt(at)
      used += cells
    }
  }

  let start = 0
  for (const word of line.split(" ")) {
    if (start > 0) {
      if (used >= room) breakAt(start - 1)
      used++
    }
    const width = stringWidth(word)
    const overflows = width > 0 && used + width > room
    if (keepsWords && overflows && used > 0 && (width <= room || savesRow(width, used, room))) breakAt(start)
    if (overflows) spill(start, start + word.length)
    else used += width
    start += word.length + 1
  }
  return breaks
}

/** Whether a word that is too long for any row is cut less often if it starts on a new one. */
function savesRow(width: number, used: number, room: number): boolean {
  return Math.floor((width - 1) / room) < Math.floor((used + width - 1) / room)
}

import { dropEscapes } from "./controls.js"
import { graphemeEnd, graphemeWidth } from "./graphemes.js"

const TAB = 0x09
const TAB_SIZE = 4
const NOT_PRINTABLE_ASCII = /[^\x20-\x7e]/

/** Whether each code unit is one grapheme and one cell, so that offsets are columns. */
export function isPrintableAscii(text: string): boolean {
  return !NOT_PRINTABLE_ASCII.test(text)
}

/** The cells that a grapheme takes when it begins at `column`. Only a tab depends on where it is. */
export function widthAt(text: string, start: number, end: number, column: number): number {
  return text.charCodeAt(start) === TAB ? TAB_SIZE - (column % TAB_SIZE) : graphemeWidth(text, start, end)
}

/** The cells that one line of text takes. */
export function stringWidth(text: string): number {
  if (isPrintableAscii(text)) return text.length
  const line = dropEscapes(text)
  let width = 0
  for (let start = 0, end = 0; start < line.length; start = end) {
    end = graphemeEnd(line, start)
    width += widthAt(line, start, end, width)
  }
  return width
}

/** The length of the longest start of a line that fits in `width` cells. */
export function offsetAtColumn(text: string, width: number): number {
  let start = 0
  for (let column = 0; start < text.length; ) {
    const end = graphemeEnd(text, start)
    column += widthAt(text, start, end, column)
    if (column > width) break
    start = end
  }
  return start
}

/** Turns tabs into spaces, for a piece of a line that begins at `column`. */
export function expandTabs(text: string, column: number): string {
  if (!text.includes("\t")) return text
  let at = column
  return text.replace(/([^\t]*)\t/g, (_, before: string) => {
    at += stringWidth(before)
    const gap = TAB_SIZE - (at % TAB_SIZE)
    at += gap
    return before + " ".repeat(gap)
  })
}

export type TextAlign = "left" | "center" | "right"

/** Where a row of `width` cells begins within `room`. One that does not fit begins at the left. */
export function alignedOffset(width: number, room: number, align: TextAlign | undefined): number {
  const spare = Math.max(0, room - width)
  return align === "right" ? spare : align === "center" ? spare >> 1 : 0
}

import { stringWidth } from "@quoin/core"
import { graphemeEnd, graphemeWidth } from "@quoin/core/internal"

/**
 * The offsets at which new rows begin, when a line is wrapped by Ink's rules: every space keeps its cell, even at the
 * start of a row, and only a space lets a word move down whole. `room` may be a fraction, as layouts give it.
 */
export function breakLine(line: string, room: number, keepsWords: boolean): number[] {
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

import { graphemeEnd } from "./graphemes.js"
import { isPrintableAscii, widthAt } from "./width.js"

export type WrapMode = "word" | "char" | "none"

/** One row of wrapped text. The line break, or the spaces at which it wrapped, lie between `end` and the next row. */
export interface Line {
  readonly start: number
  readonly end: number
  readonly width: number
}

const SPACE = 0x20
const HYPHEN = 0x2d
/** Punctuation that East Asian typesetting keeps off the start, and off the end, of a row. */
const NEVER_FIRST = "、。，．：；！？）］｝〉》」』】〕ー…,.:;!?)]}"
const NEVER_LAST = "（［｛〈《「『【〔([{"

const isLineBreak = (unit: number): boolean => unit === 0x0a || unit === 0x0d
const isBlank = (unit: number): boolean => unit === SPACE || unit === 0x09

/** Text with no spaces may still break beside a wide glyph, and after a hyphen within a word. */
function breaksWithin(text: string, at: number, besideWide: boolean): boolean {
  if (besideWide) return !NEVER_FIRST.includes(text[at]!) && !NEVER_LAST.includes(text[at - 1]!)
  return text.charCodeAt(at - 1) === HYPHEN && text.charCodeAt(at - 2) > HYPHEN && text.charCodeAt(at) > HYPHEN
}

/** Appends the row that begins at `start`. Returns where the next one begins, or -1 after the last. */
function takeLine(text: string, start: number, maxWidth: number, byWord: boolean, lines: Line[]): number {
  let width = 0
  let inkEnd = start
  let inkWidth = 0
  let afterWide = false
  // The latest place to wrap: the row would end at `breakEnd`, and the next begin at `breakNext`.
  let breakEnd = -1
  let breakWidth = 0
  let breakNext = 0

  for (let at = start, end = at; at < text.length; at = end) {
    const unit = text.charCodeAt(at)
    end = graphemeEnd(text, at)
    if (isLineBreak(unit)) {
      lines.push({ start, end: at, width: Math.min(width, Math.max(maxWidth, inkWidth)) })
      return end
    }
    const cells = widthAt(text, at, end, width)
    if (byWord && isBlank(unit)) {
      // Spaces may hang past the edge: only a word starts a new row.
      width += cells
      continue
    }
    if (byWord && inkWidth > 0 && cells > 0 && (inkEnd < at || breaksWithin(text, at, afterWide || cells === 2))) {
      breakEnd = inkEnd
      breakWidth = inkWidth
      breakNext = at
    }
    if (width + cells > maxWidth && width > 0 && cells > 0) {
      if (breakEnd < 0) lines.push({ start, end: at, width: Math.min(width, Math.max(maxWidth, inkWidth)) })
      else lines.push({ start, end: breakEnd, width: breakWidth })
      return breakEnd < 0 ? at : breakNext
    }
    if (cells === 0 && inkEnd < at) continue
    width += cells
    inkEnd = end
    inkWidth = width
    afterWide = cells === 2
  }
  lines.push({ start, end: text.length, width: Math.min(width, Math.max(maxWidth, inkWidth)) })
  return -1
}

/** The same as {@link takeLine} by word, for text whose offsets are columns: it starts at the edge, and looks back. */
function takeAsciiLine(text: string, start: number, maxWidth: number, lines: Line[]): number {
  let overflow = start + maxWidth
  while (overflow < text.length && text.charCodeAt(overflow) === SPACE) overflow++
  if (overflow >= text.length) {
    lines.push({ start, end: text.length, width: Math.min(text.length - start, maxWidth) })
    return -1
  }
  for (let next = overflow; next > start; next--) {
    if (text.charCodeAt(next) === SPACE) continue
    let end = next
    while (end > start && text.charCodeAt(end - 1) === SPACE) end--
    if (end === start || (end === next && !breaksWithin(text, next, false))) continue
    lines.push({ start, end, width: end - start })
    return next
  }
  lines.push({ start, end: overflow, width: maxWidth })
  return overflow
}

/** Cuts text into rows of at most `maxWidth` cells. A glyph that is wider than that gets a row of its own. */
export function wrapText(text: string, maxWidth: number, mode: WrapMode): Line[] {
  const lines: Line[] = []
  const limit = mode === "none" ? Number.POSITIVE_INFINITY : maxWidth
  const isPlain = mode === "word" && Number.isInteger(limit) && limit > 0 && isPrintableAscii(text)
  for (let start = 0; start >= 0; ) {
    start = isPlain ? takeAsciiLine(text, start, limit, lines) : takeLine(text, start, limit, mode === "word", lines)
  }
  return lines
}

import { clamp } from "../base/clamp.js"
import { applySgr } from "./apply-sgr.js"
import { CONTROLS, ESCAPE_SEQUENCES } from "./controls.js"
import { StyledText, type TextChunk, type TextStyle } from "./styled-text.js"
import { offsetAtColumn, stringWidth } from "./width.js"

const SEQUENCE_OR_CONTROL = new RegExp(`${ESCAPE_SEQUENCES.source}|${CONTROLS.source}|[\\n\\t]`, "gu")
const CSI = /^(?:\x1b\[|\x9b)([\d;:]*)([A-Za-z])$/
const HYPERLINK = /^\x1b\]8;[^;]*;(.*)(?:\x07|\x1b\\)$/s
/** Other schemes can start programs. */
const OPENABLE = /^(https?|mailto|file):/i
/** Programs align their columns to a terminal's tab stops. */
const TAB_SIZE = 8
/** Some move far to the right to find the edge. There is none here. */
const MAX_MOVE = 1000

/**
 * A program's output as a terminal would show it, with its colours, attributes and links. Carriage returns, erasures
 * and moves of the cursor redraw it, as a progress bar means them. Every other sequence is dropped, and so is one
 * that the text ends in the middle of.
 */
export function ansiText(output: string): StyledText {
  const text = String(output).replace(/[\ud800-\udbff]$/, "")
  const page = new Page()
  let at = 0
  for (const { 0: sequence, index } of text.matchAll(SEQUENCE_OR_CONTROL)) {
    if (index > at) page.write(text.slice(at, index))
    page.obey(sequence)
    at = index + sequence.length
  }
  if (at < text.length) page.write(text.slice(at))
  return page.toStyledText()
}

interface Line {
  chunks: TextChunk[]
  width: number
}

/** Lines of any length, and a cursor in them. */
class Page {
  readonly #lines: Line[] = [{ chunks: [], width: 0 }]
  #row = 0
  #column = 0
  #style: TextStyle = {}

  write(text: string): void {
    const width = stringWidth(text)
    this.#replace(this.#column, this.#column + width, { ...this.#style, text })
    this.#column += width
  }

  obey(sequence: string): void {
    if (sequence === "\n") {
      this.#lines[++this.#row] ??= { chunks: [], width: 0 }
      this.#column = 0
    } else if (sequence === "\r") this.#column = 0
    else if (sequence === "\b") this.#column = Math.max(0, this.#column - 1)
    else if (sequence === "\t") this.#column += TAB_SIZE - (this.#column % TAB_SIZE)
    else {
      const [, parameters, final] = CSI.exec(sequence) ?? []
      const [, address] = HYPERLINK.exec(sequence) ?? []
      if (address !== undefined) this.#style = { ...this.#style, link: OPENABLE.test(address) ? address : undefined }
      else if (final === "m") this.#style = applySgr(this.#style, parameters!)
      else if (final === "K" || final === "J") this.#erase(final, Number.parseInt(parameters!, 10) || 0)
      else if (final) this.#move(final, Math.min(Number.parseInt(parameters!, 10) || 1, MAX_MOVE))
    }
  }

  /** A final line break ends the last line, and starts no other. */
  toStyledText(): StyledText {
    const lines = this.#lines.slice(0, this.#lines.findLastIndex(({ chunks }) => chunks.length > 0) + 1)
    return new StyledText(lines.flatMap(({ chunks }, row) => (row > 0 ? [{ text: "\n" }, ...chunks] : chunks)))
  }

  #move(final: string, count: number): void {
    const rows = "AF".includes(final) ? -count : "BE".includes(final) ? count : 0
    this.#row = clamp(this.#row + rows, 0, this.#lines.length - 1)
    if (final === "E" || final === "F") this.#column = 0
    else if (final === "G") this.#column = count - 1
    else if (final === "C") this.#column = Math.max(this.#column, Math.min(this.#column + count, MAX_MOVE))
    else if (final === "D") this.#column = Math.max(0, this.#column - count)
  }

  /** Clearing the whole screen is ignored: what a program wrote before it is still wanted. */
  #erase(final: "K" | "J", mode: number): void {
    const line = this.#lines[this.#row]!
    if (final === "J" && mode !== 0) return
    if (final === "J") this.#lines.length = this.#row + 1
    const end = this.#column + 1
    if (mode === 1 && end < line.width) this.#replace(0, end, { text: " ".repeat(end) })
    else {
      line.width = mode === 0 ? Math.min(line.width, this.#column) : 0
      line.chunks = sliceColumns(line.chunks, 0, line.width)
    }
  }

  #replace(from: number, to: number, chunk: TextChunk): void {
    const line = this.#lines[this.#row]!
    if (from > line.width) line.chunks.push({ text: " ".repeat(from - line.width) })
    if (from >= line.width) line.chunks.push(chunk)
    else line.chunks = [...sliceColumns(line.chunks, 0, from), chunk, ...sliceColumns(line.chunks, to, line.width)]
    line.width = Math.max(line.width, to)
  }
}

/** What lies between two columns. Half of a wide glyph becomes a space. */
function sliceColumns(chunks: readonly TextChunk[], from: number, to: number): TextChunk[] {
  const slices: TextChunk[] = []
  let column = 0
  for (const chunk of chunks) {
    const width = stringWidth(chunk.text)
    const [left, right] = [Math.max(0, from - column), Math.min(width, to - column)]
    column += width
    if (left >= right) continue
    const splitsGlyph = stringWidth(chunk.text.slice(0, offsetAtColumn(chunk.text, left))) < left
    const start = offsetAtColumn(chunk.text, splitsGlyph ? left + 1 : left)
    const text = (splitsGlyph ? " " : "") + chunk.text.slice(start, offsetAtColumn(chunk.text, right))
    slices.push({ ...chunk, text: text + " ".repeat(right - left - stringWidth(text)) })
  }
  return slices
}

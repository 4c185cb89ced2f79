import { dropEscapes } from "../text/controls.js"
import { graphemeEnd, graphemeStart } from "../text/graphemes.js"
import { StyledText, type TextStyle } from "../text/styled-text.js"
import { isPrintableAscii } from "../text/width.js"
import { type Line, type WrapMode, wrapText } from "../text/wrap.js"

/** A style that holds from the end of the run before it up to `end`. */
export interface Run {
  readonly end: number
  readonly style: TextStyle
}

function runsOf(content: StyledText, text: string): Run[] {
  let offset = 0
  return content.chunks.map((chunk) => {
    offset += chunk.text.length
    // A grapheme has one style: that of the chunk in which it begins.
    const inside = offset > 0 && offset < text.length
    return { end: inside ? graphemeEnd(text, graphemeStart(text, offset)) : offset, style: chunk }
  })
}

function withoutEscapes(content: string | StyledText): string | StyledText {
  if (typeof content === "string") return dropEscapes(content)
  return new StyledText(content.chunks.map((chunk) => ({ ...chunk, text: dropEscapes(chunk.text) })))
}

/** Immutable text that knows its rows at any width. */
export class TextBlock {
  readonly text: string
  /** Undefined for text without styles. */
  readonly runs: readonly Run[] | undefined
  /** The width without wrapping. */
  readonly width: number
  /** The rows without wrapping. Most text is one row of ASCII, which does without. */
  readonly #unwrapped: readonly Line[] | undefined
  #wrapped: { readonly width: number; readonly mode: WrapMode; readonly lines: readonly Line[] } | undefined

  constructor(content: string | StyledText) {
    const given = typeof content === "string" ? content : content.toString()
    const isAscii = isPrintableAscii(given)
    const safe = isAscii ? content : withoutEscapes(content)
    this.text = isAscii ? given : safe.toString()
    this.runs = typeof safe === "string" ? undefined : runsOf(safe, this.text)
    if (isAscii) {
      this.width = this.text.length
    } else {
      this.#unwrapped = wrapText(this.text, 0, "none")
      this.width = widestLine(this.#unwrapped)
    }
  }

  /** Whether all of it stands on one row at this width. */
  fitsOneRow(width: number): boolean {
    return this.width <= width && (this.#unwrapped?.length ?? 1) === 1
  }

  lines(width: number, mode: WrapMode): readonly Line[] {
    // Text without any room is hidden; it does not become a row per letter.
    if (mode === "none" || width >= this.width || width < 1) {
      return this.#unwrapped ?? [{ start: 0, end: this.text.length, width: this.width }]
    }
    if (this.#wrapped?.width !== width || this.#wrapped.mode !== mode) {
      this.#wrapped = { width, mode, lines: wrapText(this.text, width, mode) }
    }
    return this.#wrapped.lines
  }
}

export function widestLine(lines: readonly Line[]): number {
  let widest = 0
  for (const line of lines) if (line.width > widest) widest = line.width
  return widest
}

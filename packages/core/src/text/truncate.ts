import { dropEscapes } from "./controls.js"
import { graphemeEnd } from "./graphemes.js"
import { offsetAtColumn, stringWidth } from "./width.js"

/** Where an ellipsis stands for what does not fit. */
export type TruncateAt = "start" | "middle" | "end"

export const ELLIPSIS = "…"

/** The part of an overlong line to leave out, so that the rest and an ellipsis fit in `width` cells. */
export function truncationRange(line: string, width: number, at: TruncateAt): [from: number, to: number] {
  const room = Math.max(0, width - 1)
  const from = at === "start" ? 0 : offsetAtColumn(line, at === "end" ? room : Math.ceil(room / 2))
  if (at === "end") return [from, line.length]

  const surplus = stringWidth(line) - (room - stringWidth(line.slice(0, from)))
  const to = offsetAtColumn(line, surplus - 1)
  return [from, Math.min(line.length, Math.max(from, graphemeEnd(line, to)))]
}

/** Shortens one line to `width` cells, ending it in an ellipsis if anything was lost. */
export function truncate(line: string, width: number): string {
  const text = dropEscapes(line)
  if (stringWidth(text) <= width) return text
  return width < 1 ? "" : text.slice(0, truncationRange(text, width, "end")[0]) + ELLIPSIS
}

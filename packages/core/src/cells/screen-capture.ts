import { RGBA } from "../color/rgba.js"
import { ATTRIBUTE_BITS, type CellGrid, LINK_SHIFT, TAIL } from "./cell-grid.js"

/** One cell of the screen. The right half of a wide glyph has no text, and the style of its left half. */
export interface Cell {
  readonly text: string
  readonly fg: RGBA
  readonly bg: RGBA
  /** A combination of `TextAttributes`. */
  readonly attributes: number
  readonly link: string | undefined
}

/** A copy of what the screen showed at one moment, before colours were fitted to the terminal. */
export interface ScreenCapture {
  readonly cells: readonly (readonly Cell[])[]
  /** The rows as text, without trailing spaces. */
  readonly rows: readonly string[]
  /** Where the terminal's cursor stands, if it shows. */
  readonly cursor: { readonly x: number; readonly y: number } | undefined
}

export function cellAt(grid: CellGrid, index: number): Cell {
  const head = grid.glyphs[index] === TAIL ? index - 1 : index
  const style = grid.styles[head]!
  return {
    text: grid.textAt(index),
    fg: RGBA.fromPacked(grid.fgs[head]!),
    bg: RGBA.fromPacked(grid.bgs[head]!),
    attributes: style & ATTRIBUTE_BITS,
    link: grid.links.get(style >>> LINK_SHIFT) || undefined,
  }
}

export function captureScreen(grid: CellGrid, cursor: ScreenCapture["cursor"]): ScreenCapture {
  const { width, height } = grid
  const cells = Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => cellAt(grid, y * width + x)),
  )
  return { cells, rows: cells.map((_, y) => grid.rowText(y)), cursor }
}

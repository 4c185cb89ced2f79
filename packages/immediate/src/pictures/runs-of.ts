import type { Cell } from "@quoin/core"

/** Cells that are drawn as one text. */
export interface Run extends Cell {
  readonly x: number
  readonly width: number
}

const isAlike = (a: Cell, b: Cell): boolean =>
  a.fg.equals(b.fg) && a.bg.equals(b.bg) && a.attributes === b.attributes && a.link === b.link

/** A font keeps ASCII on the grid. Any other glyph may come from another font, so each is placed by itself. */
export function runsOf(row: readonly Cell[]): Run[] {
  const runs: Run[] = []
  for (const [x, cell] of row.entries()) {
    const last = runs.at(-1)
    const joins =
      last && (cell.text === "" || (isAlike(last, cell) && /^[ -~]+$/.test(last.text.slice(-1) + cell.text)))
    if (joins) runs[runs.length - 1] = { ...last, text: last.text + cell.text, width: last.width + 1 }
    else runs.push({ ...cell, x, width: 1 })
  }
  return runs
}

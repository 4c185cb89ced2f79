import { type CellGrid, SPACE } from "./cell-grid.js"
import type { ScrollHint } from "./damage.js"

/** Roughly the bytes that it takes to make a terminal move rows. */
const SCROLL_COST = 16
/** The estimate reads this many rows at most, spread evenly. */
const SAMPLED_ROWS = 8

/** The cells of a row of `next` that differ from a row of `shown`, or from a blank one. */
function countChanges(next: CellGrid, y: number, shown: CellGrid, shownY: number | undefined): number {
  const { width, glyphs, bgs } = next
  const offset = ((shownY ?? y) - y) * width
  let changes = 0
  for (let index = y * width, end = index + width; index < end; index++) {
    if (shownY === undefined) changes += glyphs[index] === SPACE ? 0 : 1
    else if (glyphs[index] !== shown.glyphs[index + offset] || bgs[index] !== shown.bgs[index + offset]) changes++
  }
  return changes
}

/** Whether moving the rows first leaves fewer cells to write than writing over them does. */
export function scrollPays(next: CellGrid, shown: CellGrid, { top, bottom, count }: ScrollHint): boolean {
  if (count === 0 || Math.abs(count) >= bottom - top) return false
  const stride = Math.ceil((bottom - top) / SAMPLED_ROWS)
  let saved = 0
  for (let y = top + (stride >> 1); y < bottom; y += stride) {
    const source = y + count >= top && y + count < bottom ? y + count : undefined
    saved += countChanges(next, y, shown, y) - countChanges(next, y, shown, source)
  }
  return saved * stride > SCROLL_COST
}

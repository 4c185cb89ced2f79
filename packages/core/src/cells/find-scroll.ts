import { type CellGrid, SPACE } from "./cell-grid.js"
import type { Damage, ScrollHint } from "./damage.js"

/** Roughly the bytes that it takes to make a terminal move rows. */
const SCROLL_COST = 16
/** The estimate reads this many rows at most, spread evenly. */
const SAMPLED_ROWS = 8
/** Rows that moved by themselves are looked for this far away, from this many starting rows. */
const MAX_SHIFT = 8
const PROBES = 3
/** A moved row may differ in this many cells, as at a scroll bar. */
const MAX_STRAY_CELLS = 2

/**
 * The rows that the terminal should move before a frame is written, if that saves bytes: those of a box that scrolled,
 * or else those that something above them has pushed down or let up.
 */
export function findScroll(next: CellGrid, shown: CellGrid, damage: Damage): ScrollHint | undefined {
  const scroll = damage.scroll ?? findShift(next, shown, damage)
  return scroll && scrollPays(next, shown, scroll) ? scroll : undefined
}

function findShift(next: CellGrid, shown: CellGrid, damage: Damage): ScrollHint | undefined {
  const rows = damage.bottom - damage.top
  if (rows <= PROBES) return undefined
  // Moving a row changes all its cells, so all must have been painted, both where it is and where it was.
  const hasMoved = (y: number, count: number): boolean =>
    damage.coversRow(y) && damage.coversRow(y + count) && isSameRow(next, y, shown, y + count)

  let tallest: ScrollHint | undefined
  for (let probe = 1; probe <= PROBES; probe++) {
    const y = damage.top + Math.floor((rows * probe) / (PROBES + 1))
    if (!damage.coversRow(y) || hasMoved(y, 0)) continue
    let count = 1
    while (count <= MAX_SHIFT && !hasMoved(y, count)) count = count > 0 ? -count : 1 - count
    if (count > MAX_SHIFT) continue
    let [top, bottom] = [y, y + 1]
    while (hasMoved(top - 1, count)) top--
    while (hasMoved(bottom, count)) bottom++
    // Rows between where they were and where they are must be painted too, which a gap would leave in doubt.
    if (bottom - top < Math.abs(count)) continue
    const found = { top: top + Math.min(0, count), bottom: bottom + Math.max(0, count), count }
    if (!tallest || found.bottom - found.top > tallest.bottom - tallest.top) tallest = found
  }
  return tallest
}

function isSameRow({ width, glyphs }: CellGrid, y: number, shown: CellGrid, shownY: number): boolean {
  const offset = (shownY - y) * width
  let strays = 0
  for (let index = y * width, end = index + width; index < end; index++) {
    if (glyphs[index] !== shown.glyphs[index + offset] && ++strays > MAX_STRAY_CELLS) return false
  }
  return true
}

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
function scrollPays(next: CellGrid, shown: CellGrid, { top, bottom, count }: ScrollHint): boolean {
  if (count === 0 || Math.abs(count) >= bottom - top) return false
  const stride = Math.ceil((bottom - top) / SAMPLED_ROWS)
  let saved = 0
  for (let y = top + (stride >> 1); y < bottom; y += stride) {
    const source = y + count >= top && y + count < bottom ? y + count : undefined
    saved += countChanges(next, y, shown, y) - countChanges(next, y, shown, source)
  }
  return saved * stride > SCROLL_COST
}

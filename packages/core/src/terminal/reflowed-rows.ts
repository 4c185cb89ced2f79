import { type CellGrid, SPACE } from "../cells/cell-grid.js"
import type { Point } from "../cells/frame-encoder.js"
import { DEFAULT_COLOR } from "../color/packed-color.js"
import type { Environment } from "./capabilities.js"

/** Nearly all terminals wrap long rows anew when they narrow. These cut them off, and no query tells which is which. */
function cutsRowsOff({ TERM = "", TMUX, XTERM_VERSION }: Environment): boolean {
  return !TMUX && (XTERM_VERSION !== undefined || /^(linux|st-|st$|vt\d)/.test(TERM))
}

function usedWidth({ width, glyphs, bgs }: CellGrid, y: number): number {
  let used = width
  while (used > 0 && glyphs[y * width + used - 1] === SPACE && bgs[y * width + used - 1] === DEFAULT_COLOR) used--
  return used
}

/**
 * How many rows of a frame lie above the cursor once the terminal has a new width.
 * In doubt it counts too few: that leaves a scrap of the old frame, where too many would erase the user's history.
 */
export function reflowedRows(shown: CellGrid, cursor: Point, width: number, env: Environment): number {
  if (cutsRowsOff(env)) return cursor.y
  // Some terminals leave the cursor's own row alone. tmux does not.
  let rows = env.TMUX ? Math.floor(Math.min(cursor.x, Math.max(0, usedWidth(shown, cursor.y) - 1)) / width) : 0
  for (let y = 0; y < cursor.y; y++) rows += Math.max(1, Math.ceil(usedWidth(shown, y) / width))
  return rows
}

import { CLUSTER, WIDE } from "./cell-grid.js"
import type { StringTable } from "./string-table.js"

/** Marks can be piled up without end. The longest real graphemes, emoji families, have 15 code units. */
const MAX_CLUSTER_LENGTH = 64
const REPLACEMENT = 0xfffd

/** The value that stands for a grapheme in a cell. */
export function glyphOf(text: string, start: number, end: number, width: number, clusters: StringTable): number {
  const wide = width === 2 ? WIDE : 0
  const codePoint = text.codePointAt(start)!
  if (end - start > (codePoint > 0xffff ? 2 : 1)) {
    return wide | CLUSTER | clusters.idOf(text.slice(start, Math.min(end, start + MAX_CLUSTER_LENGTH)))
  }
  const isLoneSurrogate = codePoint >= 0xd800 && codePoint <= 0xdfff
  return wide | (isLoneSurrogate ? REPLACEMENT : codePoint)
}

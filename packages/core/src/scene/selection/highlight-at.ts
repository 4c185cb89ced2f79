import { firstIndex } from "../../base/first-index.js"
import { TextAttributes } from "../../text/text-attributes.js"
import type { TextRange } from "./selection.js"

const MATCH = TextAttributes.INVERSE
const CURRENT_MATCH = TextAttributes.INVERSE | TextAttributes.BOLD | TextAttributes.UNDERLINE
const PLAIN = { toggles: 0, end: Number.POSITIVE_INFINITY }

/** The attributes that a selection or a match toggles at an offset of a text, and up to where that holds. */
export function highlightAt(
  offset: number,
  selected: TextRange | undefined,
  matches: readonly TextRange[] = [],
): { toggles: number; end: number } {
  if (!selected && matches.length === 0) return PLAIN
  const match = matches[firstIndex(matches.length, (index) => matches[index]!.end > offset)]
  const [isSelected, isMatch] = [selected, match].map((range) => range && range.start <= offset && offset < range.end)
  const edges = [selected?.start, selected?.end, match?.start, match?.end]
  return {
    toggles: isSelected && isMatch ? CURRENT_MATCH : isSelected || isMatch ? MATCH : 0,
    end: Math.min(...edges.map((edge) => (edge !== undefined && edge > offset ? edge : Number.POSITIVE_INFINITY))),
  }
}

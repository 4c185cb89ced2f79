import type { Edit, Point } from "web-tree-sitter"
import { sharedPrefix } from "../shared-prefix.js"

function pointAt(text: string, offset: number): Point {
  let row = 0
  let lineStart = 0
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", lineStart)) {
    row++
    lineStart = at + 1
  }
  return { row, column: offset - lineStart }
}

/** The one replacement that turns a text into another. */
export function editBetween(before: string, after: string): Edit {
  const startIndex = sharedPrefix(before, after)
  let oldEndIndex = before.length
  let newEndIndex = after.length
  while (Math.min(oldEndIndex, newEndIndex) > startIndex && before[oldEndIndex - 1] === after[newEndIndex - 1]) {
    oldEndIndex--
    newEndIndex--
  }
  // A tree reads only these fields, and importing the class would load the library.
  return {
    startIndex,
    oldEndIndex,
    newEndIndex,
    startPosition: pointAt(before, startIndex),
    oldEndPosition: pointAt(before, oldEndIndex),
    newEndPosition: pointAt(after, newEndIndex),
  } as Edit
}

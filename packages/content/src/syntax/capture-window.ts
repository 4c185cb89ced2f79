import type { Query, Tree } from "web-tree-sitter"

/** A stretch of text that a query has named. */
export interface Capture {
  readonly name: string
  readonly start: number
  readonly end: number
  /** What stands in for it when it is concealed. */
  readonly conceal: string | undefined
}

/** The innermost capture of each code unit from `start` on. */
export function captureWindow(query: Query, tree: Tree, start: number, length: number): (Capture | undefined)[] {
  const range = { startIndex: start, endIndex: start + length }
  const captures = query.captures(tree.rootNode, range).map(({ name, node, patternIndex, setProperties }) => {
    const replacement = setProperties?.conceal
    const conceal = replacement !== undefined || name === "conceal" ? (replacement ?? "") : undefined
    return { name, start: node.startIndex, end: node.endIndex, conceal, patternIndex }
  })
  captures.sort((a, b) => a.start - b.start || b.end - a.end || a.patternIndex - b.patternIndex)
  const window = new Array<Capture | undefined>(length).fill(undefined)
  let last: Capture | undefined
  for (const capture of captures) {
    // On one node, `string` adds nothing to `string.special.key`.
    const isVaguer =
      last?.start === capture.start && last.end === capture.end && last.name.startsWith(`${capture.name}.`)
    // Names with an underscore serve only a pattern's conditions.
    if (isVaguer || capture.name.startsWith("_")) continue
    window.fill(capture, Math.max(0, capture.start - start), Math.max(0, capture.end - start))
    last = capture
  }
  return window
}

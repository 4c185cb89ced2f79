import type { Edges } from "../../layout/layout-style.js"
import { graphemeEnd, graphemeStart, WORD } from "../../text/graphemes.js"
import type { SceneNode } from "../tree/scene-node.js"
import { isSelectableText, type SelectableText } from "./selection.js"

/** How far a cell lies outside a stretch. */
const distance = (at: number, start: number, length: number): number => Math.max(0, start - at, at - start - length + 1)

/** The selectable texts from a node down that reach into a box of the screen. */
function* textsWithin(node: SceneNode, box: Edges): Generator<SelectableText> {
  const { owner, screenX: x, screenY: y } = node
  if (owner.selectable === false) return
  if (isSelectableText(owner) && node.visiblePart(0, 0, node.width, node.height)) yield owner
  if (!node.first) return
  for (const child of node.childIndex.within(box.left - x, box.top - y, box.right - x, box.bottom - y))
    yield* textsWithin(child, box)
}

/** The text in view that is nearest to a cell. The search widens from `start`, so it keeps to a pane that has any. */
export function nearestText(start: SceneNode, scope: SceneNode, x: number, y: number): SelectableText | undefined {
  const box = scope.visiblePart(0, 0, scope.width, scope.height)
  if (!box) return undefined
  for (let node = scope.contains(start) ? start : scope; ; node = node.parent!) {
    let nearest: SelectableText | undefined
    let least = Number.POSITIVE_INFINITY
    for (const text of textsWithin(node, box)) {
      const { screenX, screenY, width, height } = text.sceneNode
      // One row counts for more than any number of columns.
      const away = distance(y, screenY, height) * (box.right + 1) + distance(x, screenX, width)
      if (away < least) [nearest, least] = [text, away]
    }
    if (nearest || node === scope) return nearest
  }
}

export type Unit = "grapheme" | "word" | "line"

/** Paths, addresses and hyphenated names count as one word, as they do in terminals. */
const JOINERS = /^[-./~@+%=?&#]/

/** The grapheme, the word or the source line around an offset. */
export function spanAt(text: string, offset: number, unit: Unit): [start: number, end: number] {
  if (unit === "line") {
    const end = text.indexOf("\n", offset)
    return [text.slice(0, offset).lastIndexOf("\n") + 1, end < 0 ? text.length : end]
  }
  if (offset >= text.length || text[offset] === "\n") return [offset, offset]
  const isWordAt = (at: number): boolean => [WORD, JOINERS].some((kind) => kind.test(text.slice(at, at + 2)))
  let start = offset
  let end = graphemeEnd(text, offset)
  if (unit === "grapheme" || !isWordAt(offset)) return [start, end]
  while (start > 0 && isWordAt(graphemeStart(text, start))) start = graphemeStart(text, start)
  while (isWordAt(end)) end = graphemeEnd(text, end)
  // The mark that ends a sentence is no part of its last word.
  while (end > offset + 1 && ".?".includes(text[end - 1]!)) end--
  return [start, end]
}

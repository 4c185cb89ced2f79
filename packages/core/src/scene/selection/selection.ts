import { dropControls } from "../../text/controls.js"
import type { Renderable } from "../tree/renderable.js"
import type { SceneNode } from "../tree/scene-node.js"
import { comesBefore, nextNode, nodeAfter } from "../tree/tree-order.js"

/** Offsets into a text. */
export interface TextRange {
  readonly start: number
  readonly end: number
}

/** An element whose text the mouse can select. */
export interface SelectableText extends Renderable {
  readonly plainText: string
  readonly selected: TextRange | undefined
  select(range: TextRange | undefined): void
  /** Where the grapheme at a cell of the screen begins; beside the text, the nearest end of a row. */
  offsetAt(x: number, y: number): number
}

export function isSelectableText(element: Renderable): element is SelectableText {
  return "offsetAt" in element
}

/** The part of one element's text that is selected. */
export interface SelectedRange {
  readonly element: SelectableText
  readonly start: number
  readonly end: number
}

function separatorOf({ sceneNode: before }: Renderable, { sceneNode: after }: Renderable): string {
  const gap = after.screenX - before.screenX - before.width
  if (gap < 0 || after.screenY >= before.screenY + before.height) return "\n"
  return gap > 0 ? " " : ""
}

/** Text that the user has selected with the mouse, as it was then. */
export class Selection {
  /** The text elements that it touches, in the order of the tree. */
  readonly selectedRenderables: readonly Renderable[]
  readonly #text: string

  /** @internal */
  constructor(ranges: readonly SelectedRange[]) {
    this.selectedRenderables = ranges.map(({ element }) => element)
    const parts = ranges.map(({ element, start, end }, index) => {
      const previous = ranges[index - 1]?.element
      return (previous ? separatorOf(previous, element) : "") + element.plainText.slice(start, end)
    })
    // Control characters are never drawn, and pasted into a shell they could act as keys.
    this.#text = dropControls(parts.join(""))
  }

  /** The source text: without borders, and without the breaks that wrapping has added. */
  getSelectedText(): string {
    return this.#text
  }
}

/** All the selectable text from one range to another, both included, in the order of the tree. */
export function rangesBetween(a: SelectedRange, b: SelectedRange, scope: SceneNode): SelectedRange[] {
  if (a.element === b.element) {
    const range = { element: a.element, start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) }
    return range.start < range.end ? [range] : []
  }
  const [first, last] = comesBefore(a.element.sceneNode, b.element.sceneNode) ? [a, b] : [b, a]
  const ranges: SelectedRange[] = []
  for (let node: SceneNode | undefined = first.element.sceneNode; node; ) {
    const element: SceneNode["owner"] = node.owner
    const isLeftOut: boolean = !node.visible || node.isFloating || element.selectable === false
    if (!isLeftOut && isSelectableText(element)) {
      const start = element === first.element ? first.start : 0
      ranges.push({ element, start, end: element === last.element ? last.end : element.plainText.length })
    }
    if (node.contains(last.element.sceneNode) && (isLeftOut || element === last.element)) break
    node = isLeftOut ? nodeAfter(node, scope) : nextNode(node, scope)
  }
  return ranges
}

import type { Renderable } from "../scene/renderable.js"
import { dropControls } from "../text/controls.js"
import type { SelectableText } from "./selectable-text.js"

/** The part of one element's text that is selected. */
export interface Piece {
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
  constructor(pieces: readonly Piece[]) {
    this.selectedRenderables = pieces.map(({ element }) => element)
    const parts = pieces.map(({ element, start, end }, index) => {
      const previous = pieces[index - 1]?.element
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

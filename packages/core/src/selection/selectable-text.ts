import type { Renderable } from "../scene/renderable.js"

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

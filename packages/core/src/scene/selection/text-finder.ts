import { firstIndex } from "../../base/first-index.js"
import type { Renderable } from "../tree/renderable.js"
import type { SceneNode } from "../tree/scene-node.js"
import { nextNode } from "../tree/tree-order.js"
import { isSelectableText, type SelectableText, type TextRange } from "./selection.js"

/** An element whose text can be searched. The current match shows as its selection. */
export interface FindableText extends SelectableText {
  /** Highlights ranges of `plainText`, which are in order. */
  showMatches(ranges: readonly TextRange[]): void
  rowOfOffset(offset: number): number
}

const isFindable = (element: Renderable): element is FindableText =>
  isSelectableText(element) && "showMatches" in element

/** Finds text in an element and in all that it holds, highlights the matches, and scrolls from one to the next. */
export class TextFinder {
  readonly #within: Renderable
  #matches: { readonly element: FindableText; readonly range: TextRange }[] = []
  #index = -1

  constructor(within: Renderable) {
    this.#within = within
  }

  get count(): number {
    return this.#matches.length
  }

  /** Which match is the current one, from 0; -1 if there are none. */
  get index(): number {
    return this.#index
  }

  /** Goes to the first match from the top of the view on. The query is plain text. Case counts if it has a capital. */
  find(query: string): void {
    this.clear()
    if (query === "") return
    const pattern = new RegExp(
      query.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"),
      query === query.toLowerCase() ? "giu" : "gu",
    )
    const top = this.#within.laidOut
    for (let node: SceneNode | undefined = top; node; node = nextNode(node, top)) {
      const element = node.owner
      if (!isFindable(element) || !node.isShown) continue
      const found = element.plainText.matchAll(pattern)
      const ranges = Array.from(found, ({ 0: text, index }) => ({ start: index, end: index + text.length }))
      if (ranges.length > 0) element.showMatches(ranges)
      for (const range of ranges) this.#matches.push({ element, range })
    }
    const viewTop = top.visiblePart(0, 0, top.width, top.height)?.top ?? 0
    this.#goTo(firstIndex(this.count, (index) => this.#screenRowOf(index) >= viewTop))
  }

  /** Both go around the ends. */
  next(): void {
    this.#goTo(this.#index + 1)
  }

  previous(): void {
    this.#goTo(this.#index - 1)
  }

  clear(): void {
    this.#matches[this.#index]?.element.select(undefined)
    for (const element of new Set(this.#matches.map((match) => match.element))) element.showMatches([])
    this.#matches = []
    this.#index = -1
  }

  #screenRowOf(index: number): number {
    const { element, range } = this.#matches[index]!
    return element.y + element.rowOfOffset(range.start)
  }

  #goTo(index: number): void {
    if (this.count === 0) return
    this.#matches[this.#index]?.element.select(undefined)
    this.#index = (index + this.count) % this.count
    const { element, range } = this.#matches[this.#index]!
    element.select(range)
    element.scrollIntoView({ row: element.rowOfOffset(range.start) })
  }
}

import { boxOf } from "../../scene/tree/element-box.js"
import type { Renderable } from "../../scene/tree/renderable.js"
import type { ScrollAxis } from "./scroll-axis.js"

/** An element in view, and its row there. */
interface Anchor {
  readonly element: Renderable
  readonly row: number
  /** For a text that begins above the view: which of its rows holds what was at the top. */
  readonly topRow?: (() => number) | undefined
}

/** Keeps what a scroll box shows in its place while a layout changes the content above it. */
export class ScrollAnchor {
  readonly #content: Renderable
  readonly #rows: ScrollAxis
  /** From the top down. The first that is still there after a layout counts. */
  #anchors: Anchor[] = []
  /** What stood in the middle of the view, which tells how far a layout has moved what shows. */
  #middle: Anchor | undefined

  constructor(content: Renderable, rows: ScrollAxis) {
    this.#content = content
    this.#rows = rows
  }

  /** Call after a layout: it puts the view back on what it showed. */
  hold(): void {
    const left = this.#anchors.flatMap((anchor) => {
      const top = this.#topOf(anchor.element)
      return top === undefined ? [] : { ...anchor, top }
    })
    // Rows that have changed places were sorted, and the view must not run after one of them.
    const isInOrder = left.every(({ top }, index) => index === 0 || top >= left[index - 1]!.top)
    const guide = left.find(({ topRow, row }) => topRow && row === left[0]!.row) ?? left[0]
    if (guide && isInOrder) this.#rows.moveTo(guide.top + (guide.topRow?.() ?? -guide.row))
  }

  /** Notes what is in view now. Returns by how many rows that has moved up since the last call, as far as can be told. */
  update(): number {
    const { position, viewportSize, isStuck } = this.#rows
    const top = this.#middle && this.#topOf(this.#middle.element)
    const distance = top === undefined ? 0 : this.#middle!.row - (top - position)
    // At the very top, whatever is put in front should show. A stuck view follows the end.
    this.#anchors = position === 0 || isStuck ? [] : this.#findAnchors(0, viewportSize).map((at) => this.#follow(at))
    ;[this.#middle] = this.#findAnchors(viewportSize >> 1, (viewportSize >> 1) + 1)
    return distance
  }

  /** While the view has not moved, the earlier place is kept. Taken anew at each width, it would drift backwards. */
  #follow({ element, row }: Anchor): Anchor {
    if (row >= 0 || !element.followRow) return { element, row }
    const earlier = this.#anchors.find((anchor) => anchor.element === element)?.topRow
    return { element, row, topRow: earlier?.() === -row ? earlier : element.followRow(-row) }
  }

  #findAnchors(top: number, bottom: number): Anchor[] {
    const found: Anchor[] = []
    const gather = (parent: Renderable, parentRow: number): void => {
      for (const element of boxOf(parent).childrenInRows(top - parentRow, bottom - parentRow)) {
        const box = boxOf(element)
        const row = parentRow + box.top
        if (row + box.height <= top || row >= bottom || box.style.position === "absolute") continue
        // A box that begins above the view may grow up there, so what it holds is the better guide.
        if (row < 0 && element.lastChild && !box.clips) gather(element, row)
        else found.push({ element, row })
      }
    }
    gather(this.#content, -this.#rows.position)
    return found.sort((a, b) => a.row - b.row)
  }

  /** Undefined for an element that no longer shows in the content. */
  #topOf(element: Renderable): number | undefined {
    let top = 0
    for (let at: Renderable | null = element; at?.visible; at = at.parent) {
      if (at === this.#content) return top
      top += boxOf(at).top
    }
    return undefined
  }
}

import { boxOf } from "../../scene/tree/element-box.js"
import type { Renderable } from "../../scene/tree/renderable.js"
import type { ScrollAxis } from "./scroll-axis.js"

/** An element in view, and its row there. */
interface AnchorNode {
  readonly node: Renderable
  readonly row: number
}

/** Keeps what a scroll box shows in its place while a layout changes the content above it. */
export class ScrollAnchor {
  readonly #content: Renderable
  readonly #rows: ScrollAxis
  /** From the top down. The first that is still there after a layout counts. */
  #anchors: AnchorNode[] = []

  constructor(content: Renderable, rows: ScrollAxis) {
    this.#content = content
    this.#rows = rows
    rows.onScrollTo = () => this.#choose()
  }

  /** Call after a layout. */
  hold(): void {
    const left = this.#anchors
      .filter(({ node }) => this.#content.contains(node) && boxOf(node).isShown)
      .map(({ node, row }) => ({ row, top: this.#topOf(node) }))
    // Rows that have changed places were sorted, and the view must not run after one of them.
    const isInOrder = left.every(({ top }, index) => index === 0 || top >= left[index - 1]!.top)
    if (left[0] && isInOrder) this.#rows.moveTo(left[0].top - left[0].row)
    this.#choose()
  }

  #choose(): void {
    this.#anchors = []
    // At the very top, whatever is put in front should show. A stuck view follows the end.
    if (this.#rows.position === 0 || this.#rows.isStuck) return
    this.#gather(this.#content, -this.#rows.position)
    this.#anchors.sort((a, b) => a.row - b.row)
  }

  #gather(parent: Renderable, parentRow: number): void {
    const height = this.#rows.viewportSize
    for (const node of boxOf(parent).childrenInRows(-parentRow, height - parentRow)) {
      const box = boxOf(node)
      const row = parentRow + box.top
      if (row + box.height <= 0 || row >= height || box.style.position === "absolute") continue
      // A box that begins above the view may grow up there, so what it holds is the better guide.
      if (row < 0 && node.lastChild && !box.clips) this.#gather(node, row)
      else this.#anchors.push({ node, row })
    }
  }

  #topOf(node: Renderable): number {
    return node === this.#content ? 0 : boxOf(node).top + this.#topOf(node.parent!)
  }
}

import type { CellBox, Edges, LayoutStyle, Size } from "../../layout/layout-style.js"
import type { Renderable } from "./renderable.js"
import { firstTabStopWithin } from "./tree-order.js"

/** An element's box as the last layout left it. Reading it never lays out, so it is safe while measuring and painting. */
export interface ElementBox {
  /** Its corner, from that of its parent, before any `translateX` or `translateY`. */
  readonly left: number
  readonly top: number
  readonly width: number
  readonly height: number
  /** Its corner on the screen. */
  readonly screenX: number
  readonly screenY: number
  /** The layout props as they were given. */
  readonly style: Readonly<LayoutStyle>
  readonly border: Edges
  /** The padding of an element that has `measure`, and its size within that. */
  readonly insets: Edges
  readonly contentSize: Size
  /** Whether it is in the tree, and neither it nor an ancestor is hidden. */
  readonly isShown: boolean
  /** Whether it cuts its children off on all sides. */
  readonly clips: boolean
  /** Set this if the element draws by where its children are. It is then painted again when they move. */
  followsChildren: boolean
  /** Keeps cells at its sides free of children, for a border that it draws. */
  setBorder(border: Edges): void
  /** The gap between its children where its props give none. */
  setDefaultGap(gap: number | undefined): void
  /** The children in the flow that can reach into some of its rows, from back to front. It does not visit the others. */
  childrenInRows(top: number, bottom: number): Renderable[]
  /** Says that what it shows has moved up by some rows, so that the terminal may scroll and not be sent them again. */
  hintScroll(rows: number): void
}

export function boxOf(element: Renderable): ElementBox {
  return element.sceneNode
}

/** Like {@link boxOf}, after any layout that is due. */
export function laidOutBoxOf(element: Renderable): ElementBox {
  return element.laidOut
}

/** Where an element draws its content: its box within the padding, in the buffer that it is being painted into. */
export function contentBoxOf(element: Renderable): CellBox {
  const { x, y } = element
  const { insets, contentSize } = element.sceneNode
  return { x: x + insets.left, y: y + insets.top, ...contentSize }
}

/**
 * Gives a composite widget its own parts. The children that its users add then go into `content`, which is one of the
 * parts or lies within one.
 */
export function setParts(element: Renderable, parts: readonly Renderable[], content: Renderable): void {
  for (const part of parts) element.add(part)
  element.childHost = content.sceneNode
}

/** Whether Tab would stop at something within an element. */
export function hasTabStopWithin(element: Renderable): boolean {
  return firstTabStopWithin(element.sceneNode) !== undefined
}

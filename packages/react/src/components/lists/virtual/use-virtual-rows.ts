import type { BoxRenderable } from "@quoin/core"
import { scrollMargin } from "@quoin/core/internal"
import { type Key, type RefObject, useLayoutEffect, useReducer, useRef, useState } from "react"
import { type Anchor, edgesOf, reveal, rowsAround, settle } from "./settle-view.js"

interface VirtualOptions {
  readonly count: number
  /** The row to bring into view whenever it, or the height, changes. */
  readonly cursor: number | undefined
  readonly stickyEnd: boolean | undefined
  rowKey(index: number): Key
}

interface VirtualRows {
  /** For the box that clips, and for the one in it that holds a child for each row from `first` up to `end`. */
  readonly viewport: RefObject<BoxRenderable | null>
  readonly content: RefObject<BoxRenderable | null>
  readonly first: number
  readonly end: number
  /** The first row that shows whole, and how many do. */
  readonly top: number
  readonly shown: number
  remeasure(): void
  /** Says that the cursor is about to come to a row by the mouse, so that no margin may scroll it from under that. */
  holdFor(row: number): void
  /** Both return whether it moves. `onSettled` gets the first row that then shows whole. */
  scrollBy(distance: number, unit?: "cell" | "viewport", onSettled?: (top: number) => void): boolean
  scrollTo(row: number): boolean
}

/** What the last layout that needed no correction found. */
interface Settled {
  readonly cursor: number | undefined
  readonly height: number
  readonly topKey: Key | undefined
  isAtEnd: boolean
}

/**
 * Picks the rows to render. The position is kept as a row, not as a distance from the start, so no height is ever
 * needed of a row that is out of sight. After each render it measures, and corrects the position before the frame.
 */
export function useVirtualRows({ count, cursor, stickyEnd, rowKey }: VirtualOptions): VirtualRows {
  const viewport = useRef<BoxRenderable>(null)
  const content = useRef<BoxRenderable>(null)
  const settled = useRef<Settled>({ cursor: undefined, height: 0, topKey: undefined, isAtEnd: true })
  const heldFor = useRef<number>(undefined)
  const afterScroll = useRef<(top: number) => void>(undefined)
  const [, remeasure] = useReducer((turn: number) => turn + 1, 0)
  const [height, setHeight] = useState(0)
  const [shown, setShown] = useState(0)
  const [wanted, setAnchor] = useState<Anchor>({ index: 0, y: 0 })

  // Rows that come or go above the view shift the top row by just their number.
  const [knownCount, setKnownCount] = useState(count)
  if (knownCount !== count) {
    setKnownCount(count)
    const index = wanted.index + count - knownCount
    if (index >= 0 && index < count && rowKey(index) === settled.current.topKey) setAnchor({ ...wanted, index })
  }
  const anchor = wanted.index > count ? { index: count, y: height } : wanted
  const [first, end] = rowsAround(anchor, count, height)
  const top = anchor.index + (anchor.y < 0 ? 1 : 0)

  useLayoutEffect(() => {
    const room = viewport.current!.height
    if (room !== height) return setHeight(room)
    if (height === 0) return
    const view = { count, height, first, heights: content.current!.getChildren().map((row) => row.height) }
    const edges = edgesOf(anchor, view)
    const isAtEnd = end === count && edges.at(-1)! <= height
    const last = settled.current
    const seeksCursor = cursor !== undefined && (cursor !== last.cursor || height !== last.height)
    const margin = cursor === heldFor.current ? 0 : scrollMargin(height)
    const revealed = seeksCursor ? reveal(cursor, margin, anchor, view) : anchor
    if (revealed !== anchor) last.isAtEnd = false
    const follows = stickyEnd && last.isAtEnd && !isAtEnd
    const next = follows ? { index: count, y: height } : revealed === anchor ? settle(anchor, view) : revealed
    if (next.index !== anchor.index || next.y !== anchor.y) return setAnchor(next)

    content.current!.translateY = edges[0]!
    settled.current = { cursor, height, isAtEnd, topKey: count > 0 ? rowKey(anchor.index) : undefined }
    const whole = view.heights.filter((_, row) => edges[row]! >= 0 && edges[row + 1]! <= height).length
    if (whole !== shown) return setShown(whole)
    if (seeksCursor) heldFor.current = undefined
    const onSettled = afterScroll.current
    afterScroll.current = undefined
    onSettled?.(whole > 0 ? top : anchor.index)
  })

  const move = (isBack: boolean, to: (from: Anchor) => Anchor): boolean => {
    if (isBack ? anchor.index === 0 && anchor.y === 0 : settled.current.isAtEnd) return false
    settled.current.isAtEnd = false
    setAnchor(to)
    return true
  }
  return {
    viewport,
    content,
    first,
    end,
    top,
    shown,
    remeasure,
    holdFor(row) {
      heldFor.current = row
    },
    scrollBy(distance, unit, onSettled) {
      const cells = distance * (unit === "viewport" ? height : 1)
      const moves = move(distance < 0, ({ index, y }) => ({ index, y: y - cells }))
      if (moves) afterScroll.current = onSettled
      return moves
    },
    scrollTo: (row) =>
      move(row < top || row === 0, () => (row >= count - shown ? { index: count, y: height } : { index: row, y: 0 })),
  }
}

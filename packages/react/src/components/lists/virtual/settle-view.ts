/** A scroll position: the top of row `index` lies `y` cells below the top of the view. `index` may be the count. */
export interface Anchor {
  readonly index: number
  readonly y: number
}

export interface View {
  readonly count: number
  readonly height: number
  /** The first of the rows that are laid out, and the height of each. They include the anchor's. */
  readonly first: number
  readonly heights: readonly number[]
}

/** The rows that can show from an anchor. No row is lower than a cell, so they are few, however many there are. */
export function rowsAround({ index, y }: Anchor, count: number, height: number): [first: number, end: number] {
  return [
    Math.max(0, index - Math.max(0, y)),
    Math.min(count, index + 1 + Math.min(2 * height, Math.max(0, height - y))),
  ]
}

/** Where each row that is laid out begins, and then where the last one ends. */
export function edgesOf({ index, y }: Anchor, { first, heights }: View): number[] {
  const edges = [heights.slice(0, index - first).reduce((top, height) => top - height, y)]
  for (const height of heights) edges.push(edges.at(-1)! + height)
  return edges
}

/** One step towards the same position as told by the top row, with no room to spare at either end. */
export function settle(anchor: Anchor, view: View): Anchor {
  const { count, height, first, heights } = view
  const edges = edgesOf(anchor, view)
  const above = first === 0 ? -edges[0]! : Number.POSITIVE_INFINITY
  if (above < 0 || count === 0) return { index: 0, y: 0 }
  if (first + heights.length === count && edges.at(-1)! < height && above > 0)
    return above <= height - edges.at(-1)! ? { index: 0, y: 0 } : { index: count, y: height }
  const top = Math.max(
    0,
    Math.min(
      heights.length - 1,
      edges.findLastIndex((edge) => edge <= 0),
    ),
  )
  return { index: first + top, y: edges[top]! }
}

/**
 * The nearest position from which a row shows whole, with `margin` cells beyond it if there is room for them, or from
 * its top if it is taller than the view.
 */
export function reveal(row: number, margin: number, anchor: Anchor, view: View): Anchor {
  const edges = edgesOf(anchor, view)
  const [top, bottom] = [edges[row - view.first], edges[row - view.first + 1]]
  const spare = top === undefined || bottom === undefined || bottom - top + 2 * margin <= view.height ? margin : 0
  const above = row > 0 ? spare : 0
  const below = row < view.count - 1 ? spare : 0
  const atTop = { index: row, y: above }
  const atBottom = { index: row + 1, y: view.height - below }
  if (top === undefined || bottom === undefined) return row < view.first ? atTop : atBottom
  if (bottom - top > view.height) return top === 0 ? anchor : atTop
  if (top < above) return atTop
  return bottom > view.height - below ? settle(atBottom, view) : anchor
}

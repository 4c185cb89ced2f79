import type { Size } from "./layout-style.js"

/** A node that is asked at more widths than this forgets the older answers. */
const MAX_ANSWERS = 6

/** The size of a node's content at one width. */
export interface Measurement extends Size {
  readonly maxWidth: number
  /** The parent has fixed the width, so only the height of the answer counted. */
  readonly isExact: boolean
  /** How many answers there have been up to this one, forgotten ones included. */
  readonly count: number
  readonly earlier: MeasureCache
}

/** The answers that a node has given since it last changed, newest first. */
export type MeasureCache = Measurement | undefined

export function addMeasurement(
  cache: MeasureCache,
  maxWidth: number,
  isExact: boolean,
  width: number,
  height: number,
): Measurement {
  const count = (cache?.count ?? 0) + 1
  return { maxWidth, isExact, width, height, count, earlier: count % MAX_ANSWERS === 1 ? undefined : cache }
}

export function findMeasurement(cache: MeasureCache, maxWidth: number, isExact: boolean): MeasureCache {
  let known = cache
  while (known && (known.maxWidth !== maxWidth || known.isExact !== isExact)) known = known.earlier
  return known
}

/** The answer that gave just this width, when the node was free to choose one. */
export function findNaturalWidth(cache: MeasureCache, width: number): MeasureCache {
  let known = cache
  while (known && (known.isExact || known.width !== width)) known = known.earlier
  return known
}

/** If new content gives the same answers, a layout would give the same boxes, and all that is cached above it holds. */
export function isStillValid(cache: MeasureCache, node: { measure(maxWidth: number): Size }): boolean {
  if (cache && cache.count > MAX_ANSWERS) return false
  for (let known = cache; known; known = known.earlier) {
    const { width, height } = node.measure(known.maxWidth)
    if (height !== known.height || (!known.isExact && width !== known.width)) return false
  }
  return true
}

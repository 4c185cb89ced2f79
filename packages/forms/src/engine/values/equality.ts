import { isDeepStrictEqual } from "node:util"

/** Whether two values have the same content. */
export function same(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (typeof a === "object" && isDeepStrictEqual(a, b))
}

/** Whether two objects of one shape hold the very same things. */
export function sameEntries<Shape extends object>(a: Shape, b: Shape): boolean {
  for (const key in a) if (!Object.is(a[key], b[key])) return false
  return true
}

/** Whether two arrays hold the very same things. */
export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && sameEntries(a, b)
}

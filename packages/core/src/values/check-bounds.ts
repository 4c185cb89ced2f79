import type { ReadingIssue } from "./reading.js"

/** Both ends are included. */
export interface Bounds<Value> {
  readonly min?: Value | undefined
  readonly max?: Value | undefined
}

/**
 * The issue of a value that lies out of bounds. `words` name a lone lower bound, and a lone upper one.
 * Bounds that cross refuse everything and do not throw, as they may follow what a user is typing elsewhere.
 */
export function checkBounds<Value extends number | string>(
  value: Value,
  { min, max }: Bounds<Value>,
  words: readonly [lower: string, upper: string],
): ReadingIssue | undefined {
  if (value >= (min ?? value) && value <= (max ?? value)) return undefined
  const wanted =
    max === undefined ? `${words[0]} ${min}` : min === undefined ? `${words[1]} ${max}` : `between ${min} and ${max}`
  return { code: "range", message: `Must be ${min === max ? `exactly ${min}` : wanted}` }
}

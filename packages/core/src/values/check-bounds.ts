import type { ReadingIssue } from "./reading.js"

/** Both ends are included. */
export interface Bounds<Value> {
  readonly min?: Value | undefined
  readonly max?: Value | undefined
}

/** Throws if nothing can lie within the bounds, which is the app's mistake and not its user's. */
export function assertBounds<Value extends number | string>({ min, max }: Bounds<Value>): void {
  if (Number.isNaN(min) || Number.isNaN(max) || (min !== undefined && max !== undefined && min > max))
    throw new RangeError(`Nothing lies between a min of ${min} and a max of ${max}.`)
}

/** The issue of a value that lies out of bounds. `words` name a lone lower bound, and a lone upper one. */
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

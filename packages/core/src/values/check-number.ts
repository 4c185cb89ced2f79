import { type Bounds, checkBounds } from "./check-bounds.js"
import type { ReadingIssue } from "./reading.js"

export interface NumberRules extends Bounds<number> {
  /** Refuses a fraction. */
  readonly integer?: boolean | undefined
}

/** The issue of a value that is not a number within the rules. */
export function checkNumber(value: unknown, rules: NumberRules = {}): ReadingIssue | undefined {
  if (typeof value !== "number" || !Number.isFinite(value)) return { code: "number", message: "Must be a number" }
  if (rules.integer && !Number.isInteger(value)) return { code: "integer", message: "Must be a whole number" }
  return checkBounds(value, rules, ["at least", "at most"])
}

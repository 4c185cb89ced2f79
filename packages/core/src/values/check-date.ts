import { type Bounds, checkBounds } from "./check-bounds.js"
import type { ReadingIssue } from "./reading.js"

/** The first and the last day that is allowed, as `YYYY-MM-DD`. */
export type DateRules = Bounds<string>

export const MONTHS: readonly string[] =
  "January February March April May June July August September October November December".split(" ")

export const NOT_A_DATE: ReadingIssue = { code: "date", message: "Must be a date, as YYYY-MM-DD" }

function daysIn(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28
  return [4, 6, 9, 11].includes(month) ? 30 : 31
}

function checkDay(value: unknown): ReadingIssue | undefined {
  if (typeof value !== "string" || !/^\d{4}-\d\d-\d\d$/.test(value)) return NOT_A_DATE
  const [year, month, day] = value.split("-").map(Number) as [number, number, number]
  if (month < 1 || month > 12) return { code: "date", message: `There is no month ${month}` }
  if (day >= 1 && day <= daysIn(year, month)) return undefined
  return { code: "date", message: `${MONTHS[month - 1]} ${year} has no day ${day}` }
}

/** The issue of a value that is not a day within the rules, written as `YYYY-MM-DD`. A bound that is no date throws. */
export function checkDate(value: unknown, rules: DateRules = {}): ReadingIssue | undefined {
  for (const name of ["min", "max"] as const) {
    if (rules[name] !== undefined && checkDay(rules[name]))
      throw new RangeError(`${name} must be a date as YYYY-MM-DD, but got ${JSON.stringify(rules[name])}.`)
  }
  return checkDay(value) ?? checkBounds(value as string, rules, ["on or after", "on or before"])
}

import { accept, type Bounds, checkBounds, type Reading, type ReadingIssue, refuse, toPlainText } from "./reading.js"

/** The first and the last day that is allowed, as `YYYY-MM-DD`. */
export type DateRules = Bounds<string>

const MONTHS: readonly string[] =
  "January February March April May June July August September October November December".split(" ")

const NOT_A_DATE: ReadingIssue = { code: "date", message: "Must be a date, as YYYY-MM-DD" }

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

const SHAPE = /^(\d{1,4}|[a-z]{3,9})[-/.,年년 ]+(\d{1,2}|[a-z]{3,9})[-/.,月월 ]+(\d{1,4})[.日일]?$/i
const COMPACT = /^(\d{4})(\d\d)(\d\d)$/

const isName = (part: string): boolean => /\D/.test(part)

function toIso(year: string, month: string, day: string): string {
  const number = isName(month) ? MONTHS.findIndex((name) => name.toLowerCase().startsWith(month)) + 1 || month : month
  return `${year}-${String(number).padStart(2, "0")}-${day.padStart(2, "0")}`
}

/** What three parts may mean, the likelier first. With the year first, the month always comes second. */
function meaningsOf(first: string, second: string, third: string): string[] {
  if (/^\d{4}$/.test(first)) return [toIso(first, second, third)]
  if (isName(first) || Number(second) > 12) return [toIso(third, first, second)]
  if (isName(second) || Number(first) > 12) return [toIso(third, second, first)]
  return [...new Set([toIso(third, second, first), toIso(third, first, second)])]
}

/**
 * Reads a day and gives it as `YYYY-MM-DD`. It takes `2026-3-4`, `20260304`, `4 Mar 2026` and `24/3/2026`, in the
 * digits of any script. Text that could mean two days, such as `3/4/2026`, is refused.
 */
export function readDate(text: string, rules: DateRules = {}): Reading<string> {
  const plain = toPlainText(text).toLowerCase()
  if (plain === "") return { value: undefined }
  const [, first, second = "", third = ""] = SHAPE.exec(plain) ?? COMPACT.exec(plain) ?? []
  if (!first) return { value: undefined, issue: NOT_A_DATE }
  if (!/\d{4}/.test(plain)) return refuse("date", "Must have a year of four digits")
  const [day, other] = meaningsOf(first, second, third) as [string, string?]
  if (other && !checkDate(day)) return refuse("ambiguous", `${plain} is ambiguous: write ${day} or ${other}`)
  return accept(day, checkDate(day, rules))
}

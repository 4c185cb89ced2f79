import { checkDate, type DateRules, MONTHS, NOT_A_DATE } from "./check-date.js"
import { accept, type Reading, refuse } from "./reading.js"
import { toPlainText } from "./to-plain-text.js"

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

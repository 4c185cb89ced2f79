import type { DateRules } from "@quoin/core"
import { clamp } from "@quoin/core/widget"

/** A day of the Gregorian calendar as `YYYY-MM-DD`. Reckoning in UTC keeps time zones out of it. */
export type Day = string

const DAY_MS = 86_400_000
const FIRST_DAY = "0000-01-01"
const LAST_DAY = "9999-12-31"

function dayAt(time: number): Day {
  const within = clamp(time, Date.parse(FIRST_DAY), Date.parse(LAST_DAY))
  return new Date(within).toISOString().slice(0, FIRST_DAY.length)
}

/** The day that it is where the program runs. */
export function localToday(): Day {
  const now = new Date()
  return dayAt(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()))
}

export function addDays(day: Day, count: number): Day {
  return dayAt(Date.parse(day) + count * DAY_MS)
}

/** The same day of another month, or that month's last day if it is shorter. */
export function addMonths(day: Day, count: number): Day {
  const date = new Date(day)
  const wanted = date.getUTCDate()
  date.setUTCMonth(date.getUTCMonth() + count + 1, 0)
  return dayAt(date.setUTCDate(Math.min(wanted, date.getUTCDate())))
}

export function startOfMonth(day: Day): Day {
  return `${day.slice(0, -2)}01`
}

export function endOfMonth(day: Day): Day {
  const date = new Date(day)
  return dayAt(date.setUTCMonth(date.getUTCMonth() + 1, 0))
}

export function clampDay(day: Day, { min = day, max = day }: DateRules): Day {
  return day < min ? min : day > max ? max : day
}

/** Six weeks of a day's month, with gaps where other months are. `firstWeekday` is 0 for Sunday. */
export function weeksOf(day: Day, firstWeekday: number): (Day | undefined)[][] {
  const first = startOfMonth(day)
  const lead = (new Date(first).getUTCDay() - firstWeekday + 7) % 7
  const length = new Date(endOfMonth(day)).getUTCDate()
  return Array.from({ length: 6 }, (_, week) =>
    Array.from({ length: 7 }, (_, weekday) => {
      const index = week * 7 + weekday - lead
      return index >= 0 && index < length ? addDays(first, index) : undefined
    }),
  )
}

/** A part of a day in the words of a locale. */
export function wordDay(day: Day, locale: string, parts: Intl.DateTimeFormatOptions): string {
  return new Date(day).toLocaleDateString(locale, { ...parts, timeZone: "UTC", calendar: "gregory" })
}

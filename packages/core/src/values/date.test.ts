import { checkDate, readDate } from "@quoin/core/internal"
import fc from "fast-check"
import { expect, test } from "vitest"

const SEEDED = { seed: 4, numRuns: 300 }

test.each([
  "2026-03-24",
  " 2026/3/24",
  "20260324",
  "２０２６年３月２４日",
  "24.3.2026",
  "3/24/2026",
  "24 MAR 2026",
  "March 24, 2026",
])("%j is read", (text) => {
  expect(readDate(text)).toEqual({ value: "2026-03-24" })
})

test.each([
  ["3/4/2026", {}, "3/4/2026 is ambiguous: write 2026-04-03 or 2026-03-04"],
  ["24/3/26", {}, "Must have a year of four digits"],
  ["2100-02-29", {}, "February 2100 has no day 29"],
  ["2026-13-01", {}, "There is no month 13"],
  ["1 Marx 2026", {}, "Must be a date, as YYYY-MM-DD"],
  ["2026-03-24T23:00Z", {}, "Must be a date, as YYYY-MM-DD"],
  ["2026-03-24", { min: "2026-04-01" }, "Must be on or after 2026-04-01"],
  ["2026-03-24", { max: "2026-01-01" }, "Must be on or before 2026-01-01"],
])("%j with %j is refused", (text, rules, message) => {
  expect(readDate(text, rules)).toMatchObject({ value: undefined, issue: { message } })
})

test("a bound that is no date is an error that names it", () => {
  expect(() => checkDate("2026-01-01", { max: "1/1/2027" })).toThrow('max must be a date as YYYY-MM-DD, but got "1/1')
})

test("a day is accepted exactly if the calendar has it", () => {
  const days = fc.tuple(fc.integer({ min: 1000, max: 2400 }), fc.nat(13), fc.integer({ min: 27, max: 32 }))
  fc.assert(
    fc.property(days, ([year, month, day]) => {
      const date = new Date(Date.UTC(year, month - 1, day))
      const exists = date.getUTCMonth() === month - 1
      expect(readDate(`${year}-${month}-${day}`).value).toBe(exists ? date.toISOString().slice(0, 10) : undefined)
    }),
    SEEDED,
  )
})

test("what a locale writes is read as that day, or refused as ambiguous", () => {
  const formats = [
    ...["en-US", "en-GB", "de", "ja", "ko", "hu"].map((locale) => [locale, {}]),
    ...["en-US", "en-GB", "zh"].map((locale) => [locale, { dateStyle: "medium" }]),
  ].map(([locale, style]) => new Intl.DateTimeFormat(locale, { timeZone: "UTC", ...style }))
  const dates = fc.date({ min: new Date("1600-01-01"), max: new Date("9999-01-01"), noInvalidDate: true })
  fc.assert(
    fc.property(dates, fc.constantFrom(...formats), (date, format) => {
      const { value, issue } = readDate(format.format(date))
      expect(issue?.code ?? value).toBe(issue ? "ambiguous" : date.toISOString().slice(0, 10))
    }),
    SEEDED,
  )
})

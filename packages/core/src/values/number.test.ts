import { checkNumber, readNumber } from "@quoin/core/internal"
import { stepNumber } from "@quoin/core/widget"
import fc from "fast-check"
import { expect, test } from "vitest"

const SEEDED = { seed: 4, numRuns: 300 }

test.each([
  ["  42 ", 42],
  ["-0", 0],
  ["1,5", 1.5],
  ["0,125", 0.125],
  ["1234,567", 1234.567],
  ["1.234", 1.234],
  [".5", 0.5],
  ["5.", 5],
  ["－１２．５", -12.5],
  ["−7", -7],
  ["١٢٣", 123],
  ["𝟡", 9],
  ["1,234.5", 1234.5],
  ["1.234,5", 1234.5],
  ["1\u202f234,567", 1234.567],
  ["1'000'000", 1e6],
  ["12,34,567", 1234567],
  ["1.5E3", 1500],
  [" ", undefined],
])("%j is %s", (text, value) => {
  expect(readNumber(text)).toEqual({ value })
})

test.each([
  ["1,234", {}, "1,234 is ambiguous: write 1234 or 1.234"],
  ["-1.234", { decimalSeparator: "," }, "-1.234 is ambiguous: write -1234 or -1,234"],
  ["1.000", { integer: true }, "1.000 is ambiguous: write 1000"],
  ["10²", {}, 'Must be a number, but has "²"'],
  ["0x10", {}, 'Must be a number, but has "x"'],
  ["1\x9b", {}, "Must be a number, but has U+009B"],
  ["-", {}, "Must be a number"],
  ["1-2", {}, "Must be a number"],
  ["1 2", {}, "Has a separator out of place"],
  ["1.2.3", {}, "Has a separator out of place"],
  ["1,23.4", {}, "Has a separator out of place"],
  ["9007199254740993", {}, "Has too many digits to be kept exactly"],
  ["1e-999", {}, "Has too many digits to be kept exactly"],
  ["1e999", {}, "Is too large to be kept"],
  ["1,5", { integer: true }, "Must be a whole number"],
  ["3", { min: 5, max: 1 }, "Must be between 5 and 1"],
  ["12", { min: 13 }, "Must be at least 13"],
  ["12", { min: 1, max: 5 }, "Must be between 1 and 5"],
])("%j with %j is refused", (text, format, message) => {
  expect(readNumber(text, format)).toMatchObject({ value: undefined, issue: { message } })
})

test("a value that did not come from text is checked too", () => {
  expect([3, "3", Number.NaN, 9].map((value) => checkNumber(value, { max: 5 })?.code)).toEqual([
    undefined,
    "number",
    "number",
    "range",
  ])
})

test("every number reads back from the way it is shown", () => {
  const numbers = fc.double({ noNaN: true, noDefaultInfinity: true })
  fc.assert(
    fc.property(numbers, fc.constantFrom(".", ","), (value, decimalSeparator) => {
      expect(readNumber(String(value).replace(".", decimalSeparator), { decimalSeparator }).value).toBe(value + 0)
    }),
    SEEDED,
  )
})

test("what a locale writes is read as that number, or refused as ambiguous", () => {
  const formats = ["en", "de", "fr", "de-CH", "en-IN", "sv", "ja-u-nu-fullwide", "hi-u-nu-deva"].map(
    (locale) => new Intl.NumberFormat(locale),
  )
  const thousandths = fc.oneof(
    fc.integer(),
    fc.integer({ min: -9999, max: 9999 }).map((whole) => whole * 1000),
  )
  fc.assert(
    fc.property(thousandths, fc.constantFrom(...formats), (count, format) => {
      const decimalSeparator = format.formatToParts(0.5)[1].value
      const { value, issue } = readNumber(format.format(count / 1000), { decimalSeparator })
      expect(issue?.code ?? value).toBe(issue ? "ambiguous" : count / 1000)
    }),
    SEEDED,
  )
})

test("any text gives a number within the rules, or a message without control characters", () => {
  const texts = fc.string({ unit: fc.constantFrom(..."0123456789０.,- e\x1b\x9b²"), minLength: 1, maxLength: 6 })
  fc.assert(
    fc.property(texts, (text) => {
      fc.pre(text.trim() !== "")
      const { value, issue } = readNumber(text, { min: -50, max: 50 })
      if (issue) expect(issue.message).toMatch(/^\P{C}+$/u)
      else expect(Math.abs(value)).toBeLessThanOrEqual(50)
    }),
    SEEDED,
  )
})

test.each([
  [0.2, 1, { step: 0.1 }, 0.3],
  [7, 1, { step: 5 }, 10],
  [7, -1, { step: 5 }, 5],
  [1, 1, { min: 1, step: 2 }, 3],
  [9, 1, { max: 10, step: 3 }, 10],
  [0, 1, { step: 1e-7 }, 1e-7],
])("%d stepped by %d with %j is %d", (value, count, steps, result) => {
  expect(stepNumber(value, count, steps)).toBe(result)
})

test("steps never drift", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 999 }), fc.array(fc.constantFrom(-10, -1, 1, 10)), (cents, counts) => {
      const end = counts.reduce((value, count) => stepNumber(value, count, { step: cents / 100 }), 0)
      expect(end).toBe((counts.reduce((sum, count) => sum + count, 0) * cents) / 100)
    }),
    SEEDED,
  )
})

test("steps that lead nowhere are an error", () => {
  expect(() => stepNumber(0, 1, { step: 0 })).toThrow("step must be a number above 0, but got 0.")
})

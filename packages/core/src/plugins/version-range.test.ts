import fc from "fast-check"
import { expect, test } from "vitest"
import { satisfies } from "./version-range.js"

test.each([
  ["^1.2", "1.2.0 1.9.9", "1.1.9 2.0.0"],
  ["^0.2.3", "0.2.3 0.2.9", "0.2.2 0.3.0"],
  ["^0.0.3", "0.0.3", "0.0.4"],
  ["~1.2.3", "1.2.3 1.2.9", "1.3.0"],
  ["~1", "1.9.0", "2.0.0"],
  [">= 1.2 <2", "1.2.0 1.10.0", "1.1.9 2.0.0"],
  [">1.2", "1.3.0", "1.2.9"],
  ["1.x || 3 - 4.1", "1.5.0 3.0.0 4.1.9", "2.0.0 4.2.0"],
  ["2.1.0", "v2.1.0 2.1.0-beta.1+7", "2.1.1"],
])("%s takes %s, and not %s", (range, taken, refused) => {
  const judge = (versions) => versions.split(" ").filter((version) => satisfies(version, range))
  expect([judge(taken).join(" "), judge(refused)]).toEqual([taken, []])
})

test("a range that is none says so, whatever the version", () => {
  expect(() => satisfies("1.0.0", "1 || latest")).toThrow('"latest" is not a version')
})

test("a version is below, at or above any other, and only one of those", () => {
  const version = (minLength) => fc.array(fc.nat(11), { minLength, maxLength: 3 }).map((parts) => parts.join("."))
  const law = fc.property(version(3), version(1), (given, bound) => {
    expect(["<", "=", ">"].filter((operator) => satisfies(given, operator + bound))).toHaveLength(1)
    expect(satisfies(given, `^${given} ~${given} *`)).toBe(true)
  })
  fc.assert(law, { seed: 20 })
})

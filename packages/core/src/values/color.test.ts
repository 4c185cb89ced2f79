import { readColor } from "@quoin/core/internal"
import fc from "fast-check"
import { expect, test } from "vitest"

test.each([
  ["#F80", "#ff8800"],
  ["ff8800", "#ff8800"],
  ["＃ｆｆ８８００", "#ff8800"],
  [" Teal ", "#008080"],
  ["rgba(255, 136, 0, 0.5)", "#ff880080"],
  ["transparent", "#00000000"],
  ["#ff880000", "#ff880000"],
  ["", undefined],
])("%j is %s", (text, value) => {
  expect(readColor(text)).toEqual({ value })
})

test.each([
  ["bad", {}, "color"],
  ["#12345", {}, "color"],
  ["ansi-red", {}, "color"],
  ["rgb(300, 0, 0)", {}, "range"],
  ["rgba(0, 0, 0, 50)", {}, "range"],
  ["#ff880080", { alpha: false }, "opaque"],
])("%j with %j is refused", (text, rules, code) => {
  expect(readColor(text, rules)).toMatchObject({ value: undefined, issue: { code } })
})

test("a long paste that nearly is a colour is refused, and does not hang", () => {
  expect(readColor(`rgb(1,1,1,${"1".repeat(1_000_000)}`).issue.code).toBe("color")
})

test("every spelling of a colour gives the same channels", () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 4, maxLength: 4 }), (bytes) => {
      const hex = Buffer.from(bytes).toString("hex")
      const spellings = [hex, `#${hex.toUpperCase()}`, `rgb(${bytes.slice(0, 3).join(" ")} / ${bytes[3] / 255})`]
      for (const text of spellings) expect(readColor(text).value).toBe(`#${hex.replace(/ff$/, "")}`)
    }),
    { seed: 4, numRuns: 300 },
  )
})

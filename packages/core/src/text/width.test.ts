import { stringWidth } from "@quoin/core"
import fc from "fast-check"
import { expect, test } from "vitest"
import { countGraphemes, graphemeEnd, graphemeStart } from "./graphemes.js"
import { segmenter } from "./segmenter.js"
import { wrapText } from "./wrap.js"

test.each([
  ["ab", 2],
  ["⏳x", 3],
  ["⚠️x", 3],
  ["⚠x", 2],
  ["漢x", 3],
  ["e\u0301", 1],
  ["👩‍💻", 2],
  ["👍🏽", 2],
  ["☝🏽", 2],
  ["🇯🇵", 2],
  ["1️⃣", 2],
  ["한", 2],
  ["\u1112\u1161\u11ab", 2],
  ["กี่", 1],
  ["น้ำ", 2],
  ["हिन्दी", 5],
  ["स्त्री", 4],
  ["ｱ", 1],
  ["\u200b", 0],
  ["\x1b", 0],
  ["a\tb", 5],
])("%j takes %i cells", (text, width) => {
  expect(stringWidth(text)).toBe(width)
})

const pieces = [
  "a",
  "bc",
  " ",
  "-",
  "\t",
  "\n",
  "\r\n",
  "漢",
  "。",
  "\u0301",
  "\u200d",
  "👩",
  "💻",
  "🇯",
  "\ufe0f",
  "\u1112",
  "\u1161",
  "한",
  "\u0600",
  "ก",
  "ี",
  "น้ำ",
]
const text = fc.array(fc.constantFrom(...pieces), { maxLength: 24 }).map((parts) => parts.join(""))

test("boundaries agree with the platform's segmenter, forwards and backwards", () => {
  const property = fc.property(text, (sample) => {
    for (const { index, segment } of new Intl.Segmenter().segment(sample)) {
      expect(graphemeEnd(sample, index)).toBe(index + segment.length)
      expect(graphemeStart(sample, index + segment.length)).toBe(index)
    }
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

test("the short cut past the segmenter is right for every code unit", () => {
  const wrong = []
  for (let unit = 0; unit <= 0xffff; unit++) {
    const char = String.fromCharCode(unit)
    const sample = `a${char}${char}a`
    if (countGraphemes(sample) !== segmenter().countGraphemes(sample)) wrong.push(unit.toString(16))
  }
  expect(wrong).toEqual([])
})

/** Marks with nothing to stand on go with the white space before them. */
const ink = (sample) => sample.replace(/[\s\p{Mn}\p{Cf}\u1161]/gu, "")

test("wrapping loses only white space, and no row is too wide", () => {
  const property = fc.property(
    text,
    fc.integer({ min: 4, max: 12 }),
    fc.constantFrom("word", "char"),
    (sample, width, mode) => {
      const lines = wrapText(sample, width, mode)
      const rows = lines.map(({ start, end }) => sample.slice(start, end))
      expect(ink(rows.join(""))).toBe(ink(sample))
      for (const [index, row] of rows.entries()) {
        expect(lines[index].width).toBe(Math.min(width, stringWidth(row)))
        expect(stringWidth(row.replace(/[\s\p{Mn}\p{Cf}\u1161]+$/u, ""))).toBeLessThanOrEqual(width)
      }
    },
  )
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

test("ASCII wraps as it does among other letters", () => {
  const text = fc.string({ unit: fc.constantFrom(..."aaab  -,"), maxLength: 40, size: "max" })
  fc.assert(
    fc.property(text, fc.integer({ min: 1, max: 12 }), (start, width) => {
      expect(wrapText(`${start}e`, width, "word")).toEqual(wrapText(`${start}é`, width, "word"))
      expect(wrapText(`e${start}`, width, "word")).toEqual(wrapText(`é${start}`, width, "word"))
    }),
    { seed: 17, numRuns: 2000 },
  )
})

import { countGraphemes } from "@quoin/core/widget"
import fc from "fast-check"
import { expect, test } from "vitest"
import { FuzzySearch } from "./fuzzy-search.js"
import { rowsOf } from "./rows.js"

function find(labels, query) {
  const found = new FuzzySearch(rowsOf(labels.map((value) => ({ value })))).filter(query)
  return Array.from({ length: found.length }, (_, index) => found.get(index))
}

test("the best match comes first, and equals keep their order", () => {
  const found = find(["a tiny eagle", "tea 2", "milk", "tea 1", "tea"], "tea")
  expect(found.map(({ label }) => label)).toEqual(["tea", "tea 2", "tea 1", "a tiny eagle"])
})

test("a label finds itself, and marking neither changes it nor cuts a grapheme", () => {
  const unit = fc.constantFrom(..."abB -.é字😀😁İ", "e\u0301", "q\u0301", "👩‍💻", "👩", "🇳🇴", "한".normalize("NFD"))
  const text = fc.string({ unit, minLength: 1, maxLength: 6 })
  fc.assert(
    fc.property(text, text, (label, other) => {
      expect(find([label], label)).toHaveLength(1)
      for (const { pieces } of find([label + other], other).filter((row) => row.pieces)) {
        expect(pieces.join("").normalize()).toBe((label + other).normalize())
        expect(pieces.reduce((sum, piece) => sum + countGraphemes(piece), 0)).toBe(countGraphemes(label + other))
      }
    }),
    { seed: 4, numRuns: 1000 },
  )
})

import { parseKey } from "@quoin/core"
import fc from "fast-check"
import { expect, test } from "vitest"
import { formatChord, parseSequence } from "./parse-key.js"

const SEEDED = { seed: 20, numRuns: 500 }
const SPELLINGS = {
  ctrl: ["ctrl", "control"],
  meta: ["alt", "meta", "option"],
  shift: ["shift"],
  super: ["super", "cmd"],
}
const LETTERS = [..."asgzéы", "return", "escape", "pageup", "f1", "f35", "space", "tab", "left"]
const SYMBOLS = [..."?+-/1_漢"]

const written = fc
  .record({
    name: fc.constantFrom(...LETTERS, ...SYMBOLS),
    held: fc.shuffledSubarray(Object.keys(SPELLINGS), { minLength: 1 }),
    pick: fc.nat(),
    joint: fc.constantFrom("+", "-"),
  })
  .filter(({ name, held }) => !(held.includes("shift") && SYMBOLS.includes(name)))
  .chain(({ name, held, pick, joint }) => {
    const words = held.map((modifier) => SPELLINGS[modifier][pick % SPELLINGS[modifier].length])
    const chord = { name, ...Object.fromEntries(Object.keys(SPELLINGS).map((it) => [it, held.includes(it)])) }
    return fc.tuple(fc.mixedCase(fc.constant([...words, name].join(joint))), fc.constant(chord))
  })

test("case, order, synonyms and the joint make no difference", () => {
  fc.assert(
    fc.property(written, ([text, chord]) => {
      expect(parseKey(text)).toEqual(chord)
      expect(parseKey(formatChord(chord))).toEqual(chord)
    }),
    SEEDED,
  )
})

test("any text is a key with a stable spelling, or an error that quotes it", () => {
  const piece = fc.oneof(
    fc.constantFrom("ctrl", "shift", "+", "-", " ", "constructor", "İ"),
    fc.string({ unit: "binary", maxLength: 1 }),
  )
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 4 }), (pieces) => {
      const text = pieces.join("")
      let spelling: string
      try {
        spelling = formatChord(parseKey(text))
      } catch (error) {
        return void expect(error.message).toContain(`${JSON.stringify(text)} is not a key`)
      }
      expect(formatChord(parseKey(spelling))).toBe(spelling)
    }),
    SEEDED,
  )
})

test.each([
  ["G", ["shift+g"]],
  ["Ctrl + S", ["ctrl+s"]],
  ["o\u0308", ["ö"]],
  ["ctrl++", ["ctrl++"]],
  ["g + g", ["g", "+", "g"]],
  [" g  g ", ["g", "g"]],
  [" ", ["space"]],
  ["<Leader>f", ["ctrl+x", "f"]],
  ["Return linefeed", ["enter", "ctrl+j"]],
])("%j reads as %j", (text, chords) => {
  expect(parseSequence(text, "ctrl+x")).toEqual(chords)
})

test.each([
  ["ctlr+s", '"ctlr" is not a modifier. Did you mean "ctrl"?'],
  ["ctrl+entr", 'nothing is called "entr". Did you mean "enter"?'],
  ["ctrl+", '"ctrl+" is not a key'],
  ["shift+/", "Write the symbol itself"],
  ["", '"" is not a key'],
])("%j is refused", (text, message) => {
  expect(() => parseKey(text)).toThrow(message)
})

import { parseColor, RGBA } from "@quoin/core"
import fc from "fast-check"
import { expect, test } from "vitest"

test.each([
  ["#f80", "#ff8800"],
  ["#FF880080", "#ff880080"],
  ["#f808", "#ff880088"],
  [" RebeccaPurple ", "#663399"],
  ["rgb(1, 2, 3)", "#010203"],
  ["rgba(1 2 3 / 0.5)", "#01020380"],
  ["transparent", "transparent"],
  ["default", "default"],
  ["ansi-red", "ansi(1)"],
  ["ansi-bright-white", "ansi(15)"],
  ["ansi(208)", "ansi(208)"],
])("%s is %s", (input, name) => {
  expect(String(parseColor(input))).toBe(name)
})

test.each(["#12", "#gggggg", "redish", "constructor", "ansi-pink", "", 7])("%j is refused by name", (input) => {
  expect(() => parseColor(input)).toThrow(JSON.stringify(input))
})

test("an index past the palette is refused", () => {
  expect(() => parseColor("ansi(256)")).toThrow("0 to 255")
})

test("channels read back from 0 to 1", () => {
  const { r, g, b, a } = RGBA.fromValues(1, 0, 0.2, 0.4)
  expect([r, g, b, a]).toEqual([1, 0, 0.2, 0.4])
})

test("every colour's name reads back as that colour", () => {
  const byte = fc.nat(255)
  const property = fc.property(byte, byte, byte, byte, (...channels) => {
    const color = RGBA.fromInts(...channels)
    expect(parseColor(String(color)).equals(color)).toBe(true)
  })
  fc.assert(property, { seed: 1 })
})

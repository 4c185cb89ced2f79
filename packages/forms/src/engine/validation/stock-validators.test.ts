import { describe, expect, it } from "vitest"
import { createForm, email, length, matchesField, oneOf, pattern, range, required, url } from "../../index.js"

function judge(validate, value) {
  const form = createForm()
  form.register("other", { initialValue: "same" })
  form.register("field", { initialValue: value, validate }).blur()
  return form.fieldErrors("field")
}

const EMPTY = [undefined, null, "", []]

describe.each([
  ["required", required, ["a", 0, true, [0]], [...EMPTY, " \t", false, Number.NaN]],
  [
    "length",
    (message) => length({ min: 2, max: 3 }, message),
    [...EMPTY, "ab", "👩‍💻👩‍💻👩‍💻", [1, 2]],
    [" ", "e\u0301", "abcd", [1]],
  ],
  ["range", (message) => range({ min: 1, max: 2 }, message), [...EMPTY, 1, 2], [0, 2.1, Number.NaN]],
  ["pattern", (message) => pattern(/^a+$/g, message), [...EMPTY, "aa", "aa"], ["ab", " "]],
  [
    "email",
    email,
    [...EMPTY, "a@b.co", "o'neil+x@mail.example.org", "用户@例子.中国"],
    ["a", "a@b", "@b.co", "a@b..co", "a@b.co@c.co", "a b@c.co", "a.@b.co", "a@-b.co", "a@b.co\n"],
  ],
  [
    "url",
    url,
    [...EMPTY, "https://example.com/a?b#c", "postgres://u:p@db:5432/x", "http://[::1]:80"],
    ["example.com", "localhost:3000", "https:example.com", "http:///a", "http://a\tb", "http://a:x", "mailto:a@b.co"],
  ],
  ["one_of", (message) => oneOf(["a", { id: 1 }], message), [...EMPTY, "a", { id: 1 }], ["A", 0]],
  ["matches_field", (message) => matchesField("other", message), [...EMPTY, "same"], ["Same"]],
])("%s", (code, make, good, bad) => {
  const validate = make("My words")

  it.each(good.map((value) => [value]))("passes %j", (value) => {
    expect(judge(validate, value)).toEqual([])
  })

  it.each(bad.map((value) => [value]))("refuses %j", (value) => {
    expect(judge(validate, value)).toEqual([{ code, message: "My words", kind: "error" }])
  })
})

it.each([
  [length({ min: 2 }), "a", "Must have at least 2 characters"],
  [length({ max: 1 }), [1, 2], "Must have at most 1 item"],
  [length({ min: 4, max: 4 }), "a", "Must have exactly 4 characters"],
  [range({ min: 1, max: 5 }), 6, "Must be between 1 and 5"],
  [oneOf(["a", "b"]), "c", "Must be one of: a, b"],
  [oneOf([{}]), "c", "Must be one of the choices"],
  [matchesField("other"), "c", "Must match other"],
])("has a message of its own (%#)", (validate, value, message) => {
  expect(judge(validate, value)[0].message).toBe(message)
})

it("refuses bounds that make no sense", () => {
  expect(() => length(3)).toThrow("length() needs { min }, { max } or both")
  expect(() => range({ min: 2, max: 1 })).toThrow("a min of 2 and a max of 1")
})

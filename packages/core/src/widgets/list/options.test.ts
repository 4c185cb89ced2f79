import { readOption } from "@quoin/core/internal"
import { expect, test } from "vitest"

test("a string is a choice, or after dashes a header", () => {
  expect(readOption("tea")).toMatchObject({ kind: "choice", value: "tea", label: "tea", disabled: false })
  expect(readOption("--- Hot drinks")).toEqual({ kind: "header", label: "Hot drinks" })
  expect(readOption({ value: "---" })).toMatchObject({ kind: "choice", label: "---" })
})

test("a value of any type is kept, and is its own label if it can be read", () => {
  expect(readOption({ value: 0 })).toMatchObject({ value: 0, label: "0" })
  expect(readOption({ value: null, label: "None", disabled: true })).toMatchObject({ value: null, disabled: true })
})

test.each([
  [7, "but got 7"],
  [null, "but got null"],
  [{ name: "tea", id: 1 }, "an object with the keys [name, id]"],
  [{ value: {} }, "needs a label"],
])("%j is refused by name", (option, message) => {
  expect(() => readOption(option)).toThrow(message)
})

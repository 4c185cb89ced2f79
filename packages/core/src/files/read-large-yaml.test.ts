import fc from "fast-check"
import { expect, test, vi } from "vitest"
import { Parser, stringify } from "yaml"
import { readLargeYaml } from "./read-large-yaml.js"
import { readYaml } from "./read-yaml.js"

const texts = fc.constantFrom("a", "b", "- c", "d: e", "# f", "g\n- h\n\n", "  i\nj:\n", "k ".repeat(60), "")
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3, depthSize: "xlarge" },
    fc.oneof(texts, fc.nat(), fc.constant(null)),
    fc.array(tie("tree"), { maxLength: 5 }),
    fc.dictionary(texts, tie("tree"), { maxKeys: 5 }),
  ),
}))

const pathsOf = (value, path = []) =>
  typeof value === "object" && value ? Object.keys(value).flatMap((key) => pathsOf(value[key], [...path, key])) : [path]

function outcome(read) {
  try {
    const { value, lineOf } = read()
    return { value, lines: pathsOf(value).slice(0, 8).map(lineOf) }
  } catch (error) {
    return error.message
  }
}

test("in pieces, a text reads as it does whole, also with a stray line in it", () => {
  const stray = fc.constantFrom("", "", "", "# note", "a: 1", "- x", " b: 2", "c: &x 1", "d: *x", "---", '"')
  const property = fc.property(tree, fc.boolean(), stray, fc.nat(), (value, indentSeq, line, at) => {
    const lines = stringify({ top: value, end: 1 }, { indentSeq }).split("\n")
    const text = lines.toSpliced(at % lines.length, 0, line).join("\n")
    expect(outcome(() => readLargeYaml(text, "f", {}, 12))).toEqual(outcome(() => readYaml(text, "f", {})))
  })
  fc.assert(property, { seed: 3, numRuns: 150 })
})

test("the parser never gets more than a piece or two", () => {
  const rows = Array.from({ length: 300 }, (_, id) => ({ id }))
  const spy = vi.spyOn(Parser.prototype, "parse")
  expect(readLargeYaml(stringify({ a: 1, db: { rows } }), "f", {}, 200).value).toEqual({ a: 1, db: { rows } })
  expect(Math.max(...spy.mock.calls.map(([text]) => text.length))).toBeLessThanOrEqual(400)
  spy.mockRestore()
})

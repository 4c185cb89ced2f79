import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { PassThrough } from "node:stream"
import { field, runWizard } from "@quoin/forms"
import { wizardFromSchema } from "@quoin/forms/schema"
import { describe, expect, onTestFinished, test } from "vitest"

const STRING = { type: "string" }
const objectOf = (properties, more = {}) => ({ type: "object", properties, ...more })
const MANY = Object.fromEntries(
  Array.from({ length: 60 }, (_, n) => [`p${n}`, { ...STRING, description: `About ${n}` }]),
)

function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), "quoin-schema-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content))
  return (name) => join(folder, name)
}

async function unattended(schema, answers?, options = {}) {
  return (await runWizard(await wizardFromSchema(schema, options), { answers, mode: "unattended" })).values
}

/** Types lines. At a terminal, the end of them cancels. */
async function typed(schema, lines, { answers, draftFile, isTTY, ...options } = {}) {
  const [stdin, stdout] = [Object.assign(new PassThrough(), { isTTY }), new PassThrough()]
  let output = ""
  stdout.on("data", (chunk) => (output += chunk))
  stdin.end(lines.map((line) => `${line}\n`).join(""))
  const wizard = await wizardFromSchema(schema, options)
  const { values } = await runWizard(wizard, { answers, draftFile, stdin, stdout, mode: "plain" })
  return { values, output }
}

const PETS = {
  oneOf: [
    objectOf({ kind: { const: "cat" }, lives: { type: "integer" } }, { required: ["kind", "lives"] }),
    objectOf({ kind: { const: "dog" }, breed: STRING }, { required: ["kind", "breed"], title: "A dog" }),
  ],
}

describe("a valid document comes out equal", () => {
  test.each([
    ["null for a boolean", { type: ["boolean", "null"], default: true }, null],
    ["lines", STRING, "one\r\ntwo"],
    ["an empty text", STRING, ""],
    ["an empty object", objectOf({ b: STRING }), {}],
    ["nullable", { type: "string", nullable: true }, null],
    ["an old pattern", { pattern: "^[a-z\\_]+$" }, "a_b"],
    ["a colour's name", { type: "string", format: "color" }, "teal"],
    ["choices out of order", { items: { enum: [1, 2] } }, [2, 1, 2]],
    ["a tuple", { prefixItems: [STRING, { type: "number" }], items: false }, ["a", 1]],
  ])("%s", async (_, a, value) => {
    const schema = objectOf({ a }, { required: ["a"] })
    expect(await unattended(schema, { a: value })).toEqual({ a: value })
    expect((await typed(schema, [], { answers: { a: value } })).values).toEqual({ a: value })
  })
})

test("a value that a schema without a type allows is not replaced when it is opened", async () => {
  expect((await typed({ properties: MANY }, [""], { answers: 5 })).values).toBe(5)
})

describe("nothing is invented", () => {
  const schema = objectOf({
    flag: { type: "boolean" },
    maybe: { type: ["boolean", "null"], default: null },
    db: { ...objectOf({ user: STRING }, { required: ["user"] }), type: ["object", "null"], default: null },
    cache: objectOf({ size: { type: "integer", default: 8 } }),
    version: { const: 1 },
  })

  test("unattended, or by Enter alone", async () => {
    expect(await unattended(schema)).toEqual({ maybe: null, db: null })
    expect((await typed(schema, Array(6).fill(""))).values).toEqual({ maybe: null, db: null })
  })

  test("an optional boolean can be set and unset", async () => {
    const flags = objectOf({ a: { type: "boolean" }, b: { type: "boolean" } })
    expect((await typed(flags, ["y", "n"])).values).toEqual({ a: true, b: false })
    expect((await typed(flags, ["y", ":back", "(none)", ""])).values).toEqual({})
  })

  test("a default that does not fit is skipped, and the schema is blamed", async () => {
    const warnings = []
    const onWarning = (message) => warnings.push(message)
    expect(await unattended(objectOf({ a: { ...STRING, default: false } }), {}, { onWarning })).toEqual({})
    expect(warnings).toEqual(["schema: The schema's default for a, false, does not fit the schema and is skipped."])
  })

  test("defaults that contain their own schema come to an end", async () => {
    const properties = Object.fromEntries([..."abcdefghijkl"].map((name) => [name, { $ref: "#", default: {} }]))
    expect(Object.values(await unattended(objectOf(properties)))).toEqual(Array(12).fill({}))
  })

  test("a default that clashes with an answer is left out", async () => {
    const properties = { a: {}, b: { default: 1 }, c: { default: 2 } }
    expect(await unattended(objectOf(properties, { not: { required: ["a", "b"] } }), { a: 0 })).toEqual({ a: 0, c: 2 })
  })

  test.each(["a.json", "a.yaml"])("an integer that would be rounded is refused in %s", async (name) => {
    const answersFiles = [folderOf({ [name]: "[12345678901234567890]" })(name)]
    await expect(unattended({}, undefined, { answersFiles })).rejects.toThrow(
      "12345678901234567890 has too many digits",
    )
  })
})

describe("schemas", () => {
  test("draft 4, with ids and boolean bounds", async () => {
    const schema = {
      $schema: "http://json-schema.org/draft-04/schema#",
      id: "http://example.invalid/a",
      properties: { n: { $ref: "#positive" } },
      definitions: { n: { id: "#positive", minimum: 0, exclusiveMinimum: true } },
    }
    expect(await unattended(schema, { n: 1 })).toEqual({ n: 1 })
    await expect(unattended(schema, { n: 0 })).rejects.toThrow("n: Must be more than 0 (found 0)")
  })

  test("references lead to files beside it and back, and an address names the file that it needs", async () => {
    const at = folderOf({
      "main.json": {
        $id: "https://example.invalid/main.json",
        properties: { a: { $ref: "base.json#/definitions/x" } },
      },
      "base.json": {
        definitions: { x: { anyOf: [{ type: "integer" }, { $ref: "https://example.invalid/main.json" }] } },
      },
      "far.json": { $ref: "https://example.invalid/v1/other#/a" },
    })
    expect(await unattended(at("main.json"), { a: { a: 1 } })).toEqual({ a: { a: 1 } })
    await expect(wizardFromSchema(at("far.json"))).rejects.toThrow(
      'never fetched. Put "other.json" beside this schema.',
    )
  })

  test("a pattern that cannot be read, or an empty enum, spoils nothing else", async () => {
    const warnings = []
    const schema = objectOf({ a: { enum: [] }, b: {} }, { patternProperties: { "^x(?#note)": STRING } })
    expect(await unattended(schema, { b: 1 }, { onWarning: (message) => warnings.push(message) })).toEqual({ b: 1 })
    expect(warnings).toEqual([expect.stringContaining("This pattern is not checked")])
    await expect(unattended(schema, { a: 1 })).rejects.toThrow("a: Is ruled out by the schema")
  })

  test("one that is only a circle is an error", async () => {
    await expect(unattended({ allOf: [{ $ref: "#" }] }, {})).rejects.toThrow("refers to itself without end")
  })
})

describe("errors", () => {
  test.each([
    [PETS, { kind: "dog", breed: 1 }, "a.breed: Must be text, so put it in quotes (found 1)"],
    [PETS, { kind: "eel" }, 'a.kind: Must be one of: cat, dog (found "eel")'],
    [{ anyOf: [STRING, { type: "array" }] }, 1, "a: Must be string or array (found 1)"],
    [
      { oneOf: [{ type: "null" }, { type: "integer" }, { type: "number" }] },
      1,
      "a: Must fit only one of the choices, but fits both choice 2 and choice 3 (found 1)",
    ],
    [{ ...STRING, minLength: 1, writeOnly: true, pattern: "x" }, "secret", 'a: Must match pattern "x"'],
  ])("name only the nearest branch, and no secret: %#", async (a, value, line) => {
    const error = await unattended(objectOf({ a }), { a: value }).catch((thrown) => thrown)
    expect(error.message).toBe(`An answer is missing or wrong:\n  ${line}`)
  })
})

describe("everything can be asked", () => {
  const env = objectOf({ env: { type: "object", additionalProperties: STRING } })

  test("a map, by rows or by a setting", async () => {
    expect((await typed(env, ["y", "Add a name", "A.B", "1", "Done"])).values).toEqual({ env: { "A.B": "1" } })
    expect(await unattended(env, undefined, { set: { "env.A": "1" } })).toEqual({ env: { A: "1" } })
  })

  test("a choice, at the root and below", async () => {
    const { values, output } = await typed(PETS, ["A dog", "pug"])
    expect(output).toMatch(/1\. kind: cat\n {2}2\. A dog/)
    expect(values).toEqual({ kind: "dog", breed: "pug" })
    const below = await typed(objectOf({ pet: PETS }, { required: ["pet"] }), ["2", ":back", "1", "9"])
    expect(below.values).toEqual({ pet: { kind: "cat", lives: 9 } })
  })

  test("what a condition or a dependency requires, once it does", async () => {
    const needs = (a, name) => ({
      if: { properties: { a: { const: a } } },
      // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema.
      then: objectOf({ [name]: STRING }, { required: [name] }),
    })
    const more = { required: ["a"], allOf: [needs("x", "b"), needs("y", "c")], dependencies: { b: ["d"] } }
    const schema = objectOf({ a: { enum: ["x", "y"] }, d: { type: "integer" } }, more)
    expect((await typed(schema, ["x", "bee", "4"])).values).toEqual({ a: "x", b: "bee", d: 4 })
    expect((await typed(schema, ["y", "sea", "Done"])).values).toEqual({ a: "y", c: "sea" })
  })

  test("a tuple at the root, a recursive object, and JSON for the rest", async () => {
    const pair = { type: "array", prefixItems: [STRING, { type: "number" }], minItems: 2, maxItems: 2 }
    expect((await typed(pair, ["a", "2"])).values).toEqual(["a", 2])
    const tree = objectOf({ next: { $ref: "#" } })
    expect((await typed(tree, ["y", "y", "next", "Done", "Done", ""])).values.next.next).toBeDefined()
    const { values, output } = await typed(objectOf({ a: { not: STRING } }), ['"x"', ".", "[1,", "2]", "."])
    expect(output).toContain("Error: Is ruled out by the schema")
    expect(values).toEqual({ a: [1, 2] })
  })

  test("a name that the schema refuses can be removed", async () => {
    const closed = objectOf(MANY, { additionalProperties: false })
    const { values, output } = await typed(closed, ["Done", "slip", "", "Done"], { answers: { p1: "a", slip: 1 } })
    expect(output).toContain("Error: slip: The schema has no such property")
    expect(values).toEqual({ p1: "a" })
  })

  test("enumNames are the labels", async () => {
    expect((await typed(objectOf({ a: { enum: [1, 2], enumNames: ["One", "Two"] } }), ["Two"])).values).toEqual({
      a: 2,
    })
  })
})

test("an app can add steps of its own", async () => {
  const wizard = await wizardFromSchema(objectOf({ pet: PETS }, { required: ["pet"] }))
  const steps = [...wizard.steps, { fields: { owner: field.text() } }]
  const [stdin, stdout] = [new PassThrough().end("2\npug\nAda\n\n"), new PassThrough().resume()]
  const { values } = await runWizard({ ...wizard, steps }, { mode: "plain", stdin, stdout })
  expect(values).toEqual({ pet: { kind: "dog", breed: "pug" }, owner: "Ada" })
})

describe("a large schema", () => {
  const large = objectOf({ ...MANY, token: { ...STRING, writeOnly: true }, last: STRING }, { required: ["last"] })

  test("asks what is required, and then offers the rest", async () => {
    const { values, output } = await typed(large, ["z", "/about 58", "p58", "x", "Done"])
    expect(output).toContain("  - p58: About 58\n")
    expect(values).toEqual({ p58: "x", last: "z" })
    expect((await typed(large, ["z"], { requiredOnly: true })).output).not.toContain("p1")
  })

  test("a draft holds the changes, and neither a secret nor a given answer", async () => {
    const draftFile = folderOf({})("draft.json")
    const options = { answers: { p1: "given" }, draftFile }
    await typed(large, ["z", "token", "hunter2"], { ...options, isTTY: true })
    expect(readFileSync(draftFile, "utf8")).not.toMatch(/hunter2|given/)
    expect((await typed(large, ["y", "Done", ""], options)).values).toEqual({ p1: "given", last: "z" })
  })

  test("a draft that has a field for each property opens", async () => {
    const answers = { last: "z", rows: [{ tls: { key: "k" } }], p2: "", "db.a%2eb": "x", "off?": false, "off.a": "y" }
    const draft = { format: "quoin-wizard-draft", version: 1, wizard: "schema", answers, accepted: ["last"] }
    const nested = {
      rows: { items: objectOf({ tls: objectOf({ key: STRING }) }) },
      db: objectOf({ "a.b": STRING }),
      off: objectOf({ a: STRING }, { required: ["a"] }),
      last: STRING,
    }
    for (const properties of [nested, { ...nested, ...MANY }]) {
      const draftFile = folderOf({ "draft.json": draft })("draft.json")
      const { values } = await typed(objectOf(properties), ["y"], { draftFile })
      expect(values).toEqual({ rows: [{ tls: { key: "k" } }], db: { "a.b": "x" }, last: "z" })
    }
  })
})

// Laws over random schemas and documents. The judge is an Ajv that sees the schema as it was written.
import { PassThrough } from "node:stream"
import { AnswersError, runWizard } from "@quoin/forms"
import { wizardFromSchema } from "@quoin/forms/schema"
import { Ajv2020 } from "ajv/dist/2020.js"
import fc from "fast-check"
import { expect, test } from "vitest"

const names = fc.constantFrom("a", "b", "c", "x y", "0")
const scalars = fc.constantFrom(null, true, false, 0, 1, 2.5, -3, "", "a", "1", "yes", "one\ntwo")
const types = fc.constantFrom("null", "boolean", "integer", "number", "string", "array", "object")
const byName = (part) => fc.dictionary(names, part, { maxKeys: 3, noNullPrototype: true })
const { json } = fc.letrec((tie) => ({
  json: fc.oneof({ maxDepth: 2 }, scalars, fc.array(tie("json"), { maxLength: 2 }), byName(tie("json"))),
}))

/** A schema, with a value that is likely to pass it. */
const { sample, object } = fc.letrec((tie) => {
  const some = fc.array(tie("sample"), { minLength: 1, maxLength: 3 })
  const schemasOf = (samples) => samples.map(({ schema }) => schema)
  const typeOf = (value) => (value === null ? "null" : typeof value)
  const plain = fc.oneof(
    { maxDepth: 3 },
    fc.tuple(scalars, fc.option(types)).map(([value, other]) => ({
      schema: { type: [...new Set([typeOf(value), other ?? typeOf(value)])] },
      value,
    })),
    fc.uniqueArray(scalars, { minLength: 1, maxLength: 3 }).map((all) => ({ schema: { enum: all }, value: all[0] })),
    json.map((value) => ({ schema: {}, value })),
    fc.constant({ schema: { type: "array", items: { $ref: "#" } }, value: [] }),
    tie("object"),
    tie("sample").map(({ schema, value }) => ({ schema: { type: "array", items: schema }, value: [value, value] })),
    tie("sample").map(({ schema, value }) => ({
      schema: { type: "object", additionalProperties: schema },
      value: { k: value },
    })),
    some.map((all) => ({ schema: { prefixItems: schemasOf(all) }, value: all.map(({ value }) => value) })),
    fc.tuple(fc.constantFrom("oneOf", "anyOf", "allOf"), some).map(([keyword, all]) => ({
      schema: { [keyword]: schemasOf(all) },
      value: all.at(-1).value,
    })),
  )
  const rules = fc.oneof(
    fc.constantFrom({}, {}, { additionalProperties: false }, { maxProperties: 2 }),
    fc.tuple(names, names).map(([a, b]) => ({ dependentRequired: { [a]: [b] } })),
    fc.tuple(names, names).map(([a, b]) => ({ if: { required: [a] }, else: { not: { required: [b] } } })),
  )
  return {
    sample: fc
      .tuple(plain, fc.oneof(fc.constant({}), fc.record({ default: scalars }, { noNullPrototype: true })))
      .map(([{ schema, value }, more]) => ({ schema: { ...schema, ...more }, value })),
    object: fc.tuple(byName(fc.tuple(tie("sample"), fc.nat(2))), rules).map(([parts, more]) => {
      const entries = Object.entries(parts)
      const properties = Object.fromEntries(entries.map(([name, [{ schema }]]) => [name, schema]))
      const required = entries.filter(([, [, use]]) => use === 2).map(([name]) => name)
      const value = Object.fromEntries(
        entries.filter(([, [, use]]) => use > 0).map(([name, [one]]) => [name, one.value]),
      )
      return { schema: { type: "object", properties, required, ...more }, value }
    }),
  }
})

const ajv = new Ajv2020({ strict: false, validateSchema: false, code: { optimize: false } })

async function run(schema, answers, lines?) {
  const [stdin, stdout] = [new PassThrough().end(lines?.join("\n")), new PassThrough().resume()]
  const mode = lines ? "plain" : "unattended"
  return runWizard(await wizardFromSchema(schema), { answers, mode, stdin, stdout }).catch((error) => {
    if (!(error instanceof AnswersError)) throw error
    expect(error.problems).not.toEqual([])
  })
}

/** All that was given is there, and all else is a default of the schema. */
function expectWhole(given, got, schemaText) {
  if (typeof given !== "object" || given === null || Array.isArray(given)) return expect(got).toEqual(given)
  for (const name of new Set([...Object.keys(given), ...Object.keys(got)])) {
    if (name in given) expectWhole(given[name], got[name], schemaText)
    else expect(schemaText).toContain(`"default":${JSON.stringify(got[name])}`)
  }
}

test("a valid document comes out whole, and an invalid one never comes out", async () => {
  let valid = 0
  const property = fc.asyncProperty(fc.oneof(object, sample), fc.boolean(), async ({ schema, value }, isAsked) => {
    const passes = ajv.compile(schema)
    const result = await run(schema, value, isAsked ? [] : undefined)
    if (result) expect(passes(result.values)).toBe(true)
    if (!passes(value)) return
    valid++
    expectWhole(value, result.values, JSON.stringify(schema))
  })
  await fc.assert(property, { seed: 19, numRuns: 200 })
  expect(valid).toBeGreaterThan(100)
})

test("whatever is given and typed, what comes out passes the schema", async () => {
  const words = ["", "", "", "y", "n", "1", "2", "3", "4", "a", ".", "{}", "Done", ":back", ":clear"]
  const lines = fc.array(fc.constantFrom(...words), { maxLength: 20, size: "max" })
  let submitted = 0
  const property = fc.asyncProperty(
    fc.oneof(object, sample),
    fc.option(json, { nil: undefined, freq: 2 }),
    lines,
    async ({ schema }, given, typed) => {
      const result = await run(schema, given, typed)
      if (!result) return
      submitted++
      expect(ajv.validate(schema, result.values)).toBe(true)
    },
  )
  await fc.assert(property, { seed: 20, numRuns: 150 })
  expect(submitted).toBeGreaterThan(30)
})

/** @jsxImportSource @quoin/react */
import { createWizard, field, range, required, runWizard, Wizard, type WizardDefinition } from "@quoin/forms"
import { expectTypeOf, test } from "vitest"
import { z } from "zod"

const start = createWizard({ id: "setup" }).step({
  fields: {
    name: field.text({ label: "Name" }),
    db: field.confirm({ label: "A database?" }),
    plan: field.select({ options: ["free", "team"], validate: required() }),
  },
})
const setup = start.step({
  when: (v) => v.db,
  fields: { "pg.schema": field.text({ initialValue: (v) => v.name.toLowerCase() }) },
})
type First = { name: string; db: boolean; plan: "free" | "team" }
type Values = { name: string; db: boolean; plan: "free" | "team"; pg?: { schema?: string } }

test("each function is typed by the steps before it", () => {
  start.step({
    title: (v) => v.name,
    description: async (v) => v.plan,
    when: async (v) => expectTypeOf(v).toEqualTypeOf<First>(),
    fields: {
      a: field.number({ when: (v) => v.db, label: (v) => v.name, initialValue: async (v) => v.name.length }),
      b: field.select({ options: async (v) => [v.name], description: (v) => v.plan }),
      c: field.multiSelect({ options: (v) => [v.plan] }),
      d: field.autocomplete({ options: (v) => [v.name] }),
      e: field.list({ item: { host: field.text({ initialValue: (v) => v.name }) }, when: (v) => v.db }),
      f: field.list({ item: field.text({ initialValue: (v) => v.name }) }),
    },
  })
  start
    .step({ fields: { ports: field.list({ item: field.slider({ initialValue: (v) => v.name.length }) }) } })
    .step({ when: (v) => expectTypeOf(v.ports).toEqualTypeOf<number[]>(), fields: {} })
  setup.step({ when: (v) => expectTypeOf(v.pg?.schema).toEqualTypeOf<string | undefined>(), fields: {} })
})

test("mistakes are refused", () => {
  // @ts-expect-error unknown
  start.step({ when: (v) => v.bd, fields: {} })
  // @ts-expect-error asked later
  start.step({ when: (v) => v.port, fields: { port: field.number() } })
  // @ts-expect-error unknown
  start.step({ fields: { a: field.text({ when: (v) => v.bd }) } })
  // @ts-expect-error unknown
  start.step({ fields: { a: field.select({ options: (v) => [v.bd] }) } })
  // @ts-expect-error a boolean for a text
  start.step({ fields: { a: field.text({ initialValue: async (v) => v.db }) } })
  // @ts-expect-error outside the options
  start.step({ fields: { a: field.select({ options: ["x", "y"], initialValue: "z" }) } })
  // @ts-expect-error for numbers
  start.step({ fields: { a: field.text({ validate: range({ min: 1 }) }) } })
  start.step({ fields: { a: field.text(), b: field.text({ dependsOn: ["a", "name"] }) } })
  // @ts-expect-error misspelt
  start.step({ fields: { a: field.text({ dependsOn: "nmae" }) } })
})

test("a question that was made apart fits any step", () => {
  const port = field.number({ when: (v) => v.db, initialValue: 1 })
  expectTypeOf(start.step({ fields: { port } })).toExtend<WizardDefinition<First & { port?: number }>>()
})

test("the submitted values are typed, and a schema's output comes through", async () => {
  const result = await runWizard(setup, {
    async onSubmit({ values, task }) {
      expectTypeOf(values).toEqualTypeOf<Values>()
      expectTypeOf(await task("Counting", async () => 1)).toEqualTypeOf<number>()
    },
  })
  if (result.status === "submitted") expectTypeOf(result.values).toEqualTypeOf<Values>()
  const parsed = createWizard({ id: "a", schema: z.object({ port: z.string().transform(Number) }) }).step({
    fields: { port: field.text() },
  })
  parsed.step({ when: (v) => expectTypeOf(v.port).toEqualTypeOf<string>(), fields: {} })
  ;<Wizard definition={parsed} onSubmit={({ values }) => expectTypeOf(values).toEqualTypeOf<{ port: number }>()} />
})

import { ask, defineWizard, field, length, range, required, runWizard } from "@quoin/forms"
import { expectTypeOf, test } from "vitest"
import { z } from "zod"

test("the values are inferred; dots nest, and what is conditional may be missing", async () => {
  const wizard = defineWizard({
    id: "setup",
    steps: [
      {
        fields: {
          name: field.text({ validate: [required(), ({ value }) => (value.trim() ? undefined : "Blank")] }),
          db: field.confirm(),
          note: field.text({ when: (values) => values.db, initialValue: (values: { name: string }) => values.name }),
          "app.size": field.slider(),
        },
      },
      { when: (values) => values.db, fields: { "pg.port": field.number({ initialValue: 5432 }) } },
    ],
  })
  const result = await runWizard(wizard)
  if (result.status === "cancelled") return
  expectTypeOf(result.values).toEqualTypeOf<{
    name: string
    db: boolean
    note?: string
    app: { size: number }
    pg?: { port?: number }
  }>()
})

test("a value may be undefined unless it is required or has an initial value", async () => {
  expectTypeOf(await ask(field.number())).toEqualTypeOf<number | undefined>()
  expectTypeOf(await ask(field.number({ validate: range({ min: 1 }) }))).toEqualTypeOf<number | undefined>()
  expectTypeOf(await ask(field.number({ validate: [required(), range({ min: 1 })] }))).toEqualTypeOf<number>()
  expectTypeOf(await ask(field.date({ validate: required() }))).toEqualTypeOf<string>()
  field.number({ validate: ({ value }) => void expectTypeOf(value).toEqualTypeOf<number | undefined>() })
})

test("choices and rows take their types from their options and items", async () => {
  expectTypeOf(await ask(field.select({ options: ["a", "--- More", "b"], initialValue: "a" }))).toEqualTypeOf<
    "a" | "b"
  >()
  expectTypeOf(await ask(field.radio({ options: [{ value: 1 }, { value: 2 }] }))).toEqualTypeOf<1 | 2 | undefined>()
  const zones = field.multiSelect({ options: async (values: { cloud: string }) => [values.cloud] })
  expectTypeOf(await ask(zones)).toEqualTypeOf<string[]>()
  expectTypeOf(await ask(field.list({ item: field.text(), validate: length({ min: 1 }) }))).toEqualTypeOf<string[]>()
  expectTypeOf(await ask(field.list({ item: { on: field.checkbox() } }))).toEqualTypeOf<{ on: boolean }[]>()
})

test("a schema gives the result its type", async () => {
  const result = await runWizard(
    defineWizard({ id: "x", steps: [], schema: z.object({ a: z.string() }).transform(() => 1) }),
  )
  if (result.status === "submitted") expectTypeOf(result.values).toEqualTypeOf<number>()
})

test("wrong settings are refused", () => {
  // @ts-expect-error: no such setting
  field.text({ lable: "Name" })
  // @ts-expect-error: not a number
  field.number({ initialValue: "1" })
  // @ts-expect-error: not an option
  field.select({ options: ["a"], initialValue: "b" })
})

import * as v from "valibot"
import { expectTypeOf, it } from "vitest"
import { z } from "zod"
import {
  createForm,
  email,
  type FieldName,
  length,
  matchesField,
  range,
  required,
  type SubmitIssues,
} from "../index.js"

const initialValues = { name: "", db: { port: 0 }, hosts: [{ name: "", tags: [""] }] }
type Values = typeof initialValues

it("takes its types from the initial values", async () => {
  const form = createForm({ initialValues, onSubmit: ({ values }) => expectTypeOf(values).toEqualTypeOf<Values>() })
  expectTypeOf(form.values()).toEqualTypeOf<Values>()
  expectTypeOf(form.fieldState("db.port")?.value).toEqualTypeOf<number | undefined>()
  expectTypeOf(form.register("hosts.0.tags.1").state.value).toEqualTypeOf<string>()
  const result = await form.submit()
  if (result.status === "submitted") expectTypeOf(result.values).toEqualTypeOf<Values>()
  // @ts-expect-error: no such name
  form.register("db.host")
  // @ts-expect-error: no such name
  form.fieldState("nmae")
  // @ts-expect-error: a port is a number
  form.register("db.port").set("80")
  // @ts-expect-error: a port is a number
  form.register("db.port", { initialValue: "80" })
})

it("holds a schema's input and submits its output", () => {
  const zod = createForm({
    schema: z.object({ port: z.string().transform(Number), user: z.string() }),
    initialValues: { port: "80" },
    onSubmit: ({ values }) => expectTypeOf(values).toEqualTypeOf<{ port: number; user: string }>(),
  })
  expectTypeOf(zod.register("port").state.value).toEqualTypeOf<string>()
  const valibot = createForm({
    schema: v.object({ port: v.pipe(v.string(), v.transform(Number)) }),
    onSubmit: ({ values }) => expectTypeOf(values).toEqualTypeOf<{ port: number }>(),
  })
  expectTypeOf(valibot.values()).toEqualTypeOf<{ port: string }>()
  // @ts-expect-error: the schema takes text
  createForm({ schema: z.object({ port: z.string() }), initialValues: { port: 80 } })
})

it("takes any name when it has neither, and a field's type from its initial value", () => {
  const form = createForm({ id: "loose" })
  expectTypeOf(form.register("any.name").state.value).toBeUnknown()
  const user = form.register("user", {
    initialValue: "",
    validate: [required(), ({ value }) => void expectTypeOf(value).toEqualTypeOf<string>()],
  })
  expectTypeOf(user.state.value).toEqualTypeOf<string>()
  form.register("site", { validate: email() })
  form.register("mail", { validate: [required(), email()], dependsOn: ["user"] })
  expectTypeOf(
    form
      .registerList("tags", { initialValue: [""] })
      .add()
      .register("").state.value,
  ).toEqualTypeOf<string>()
})

it("types validators", () => {
  const form = createForm({ initialValues })
  form.register("name", {
    validate: [required(), email(), length({ min: 1 }), matchesField("db.port"), z.string(), false],
    validateAsync: async (field, view, signal) => {
      expectTypeOf(field.value).toEqualTypeOf<string>()
      expectTypeOf(view.values).toEqualTypeOf<Values>()
      expectTypeOf(view.value("db.port")).toEqualTypeOf<number>()
      return signal.aborted ? undefined : { message: "Hm", kind: "warning" }
    },
    dependsOn: ["db", ".sibling"],
  })
  // @ts-expect-error: range wants a number
  form.register("name", { validate: range({ min: 1 }) })
  // @ts-expect-error: a promise belongs in validateAsync
  form.register("name", { validate: async () => "No" })
  // @ts-expect-error: no such name
  form.register("name", { dependsOn: ["nope"] })
})

it("types rows", () => {
  const row = createForm({ initialValues }).registerList("hosts").add({ name: "a" })
  expectTypeOf(row.register("name").state.value).toEqualTypeOf<string>()
  expectTypeOf(row.registerList("tags").add("x").register("").state.value).toEqualTypeOf<string>()
  // @ts-expect-error: no such name in a row
  row.register("db.port")
})

it("lists names through optional and recursive parts", () => {
  expectTypeOf<FieldName<{ a?: { b: Date }; c: number[] }>>().toEqualTypeOf<"a" | "a.b" | "c" | `c.${number}`>()
  interface Tree {
    label: string
    children: Tree[]
  }
  expectTypeOf(createForm<Tree>().register("children.0.children.1.label").state.value).toEqualTypeOf<string>()
  expectTypeOf({ issues: { "db.port": "Busy" } }).toExtend<SubmitIssues<Values>>()
})

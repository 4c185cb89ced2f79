/** @jsxImportSource @quoin/react */
import { createForm, email, Form, fieldsOf, range, required, useFormState } from "@quoin/forms"
import * as v from "valibot"
import { expectTypeOf, test } from "vitest"
import { z } from "zod"

const form = createForm({
  initialValues: {
    user: "",
    age: 30,
    admin: false,
    plan: "free" as "free" | "team",
    note: null as string | null,
    db: { host: "", port: 1 },
    tags: [] as ("a" | "b")[],
    hosts: [] as { address: string; weight: number; aliases: string[] }[],
  },
})
const { TextField, NumberField, CheckboxField, SelectField, MultiSelectField, FieldRows, useField } = fieldsOf(form)

test("a name is a path whose value fits the control", () => {
  ;<TextField name="db.host" />
  ;<NumberField name="db.port" />
  ;<CheckboxField name="admin" />
  // @ts-expect-error misspelt
  ;<TextField name="usr" />
  // @ts-expect-error misspelt further in
  ;<TextField name="db.hots" />
  // @ts-expect-error a number
  ;<TextField name="age" />
  // @ts-expect-error text could leave the union
  ;<TextField name="plan" />
  // @ts-expect-error text
  ;<CheckboxField name="user" />
  // @ts-expect-error not a list
  ;<MultiSelectField name="plan" options={[]} />
  expectTypeOf(useField("plan").value).toEqualTypeOf<"free" | "team">()
})

test("options and initial values come from the value", () => {
  ;<SelectField name="plan" options={["--- Plans", "free", { value: "team", label: "Team" }]} />
  ;<SelectField name="age" options={[{ value: 18 }]} />
  ;<MultiSelectField name="tags" options={["a", "b"]} />
  // @ts-expect-error outside the union
  ;<SelectField name="plan" options={["free", "gold"]} />
  // @ts-expect-error outside the union
  ;<MultiSelectField name="tags" options={[{ value: "c" }]} />
  // @ts-expect-error text
  ;<NumberField name="age" initialValue="1" />
})

test("validators, listeners and dependsOn are typed", () => {
  ;<TextField
    name="user"
    dependsOn={["age", "db.port"]}
    validate={[required(), email(), z.string(), ({ value }, all) => value.length > all.value("age") && "Long"]}
    onChange={(value) => expectTypeOf(value).toEqualTypeOf<string>()}
  />
  ;<TextField name="note" validate={({ value }) => void expectTypeOf(value).toEqualTypeOf<string | null>()} />
  ;<NumberField name="age" validate={[range({ min: 1 }), v.optional(v.number())]} />
  ;<TextField name="user" validate={z.coerce.number()} />
  // @ts-expect-error for numbers
  ;<TextField name="user" validate={range({ min: 1 })} />
  // @ts-expect-error for text
  ;<NumberField name="age" validate={({ value }: { value: string }) => value} />
  // @ts-expect-error a schema of text
  ;<NumberField name="age" validate={z.string()} />
  // @ts-expect-error misspelt
  ;<TextField name="user" dependsOn="aeg" />
})

test("rows have fields of their own", () => {
  ;<FieldRows name="hosts" footer={(list) => void list.add({ weight: 1 })}>
    {(row, list) => {
      const Row = fieldsOf(row)
      // @ts-expect-error text
      list.replace(0, { weight: "1" })
      // @ts-expect-error not in the row
      ;<Row.TextField name="user" />
      // @ts-expect-error not in the row
      ;<Row.TextField name="address" dependsOn=".wieght" />
      return (
        <>
          <Row.TextField name="address" dependsOn={[".weight", "user"]} />
          <NumberField name={`hosts.${row.index}.weight`} />
          <Row.FieldRows name="aliases">
            {(alias) => {
              const Alias = fieldsOf(alias)
              return <Alias.TextField name="" />
            }}
          </Row.FieldRows>
        </>
      )
    }}
  </FieldRows>
  // @ts-expect-error not a list
  ;<FieldRows name="db">{() => null}</FieldRows>
})

test("calls on the form are typed", () => {
  form.setValue("db.port", 2)
  form.setValues({ db: { port: 2 }, plan: "team" })
  expectTypeOf(useFormState(form, (one) => one.value("plan"))).toEqualTypeOf<"free" | "team">()
  // @ts-expect-error text
  form.setValue("age", "2")
  // @ts-expect-error outside the union
  form.setValue("plan", "gold")
  // @ts-expect-error misspelt
  form.setValues({ db: { prot: 2 } })
  // @ts-expect-error misspelt
  form.setError("usr", "Taken")
  // @ts-expect-error misspelt
  form.focus("usr")
  // @ts-expect-error text
  form.reset({ age: "2" })
  // @ts-expect-error text
  ;<Form form={form} values={{ age: "2" }} />
})

test("a schema types the fields by its input and the submit by its output", () => {
  const byZod = createForm({ schema: z.object({ port: z.string().transform(Number), size: z.coerce.number() }) })
  const Zod = fieldsOf(byZod)
  ;<Form form={byZod} onSubmit={({ values }) => expectTypeOf(values).toEqualTypeOf<{ port: number; size: number }>()}>
    <Zod.TextField name="port" />
    <Zod.NumberField name="size" />
  </Form>
  const Valibot = fieldsOf(createForm({ schema: v.object({ kind: v.optional(v.picklist(["a", "b"])) }) }))
  ;<Valibot.RadioField name="kind" options={["a", "b"]} />
  // @ts-expect-error outside the union
  ;<Valibot.RadioField name="kind" options={["c"]} />
})

test("a type alone will do", () => {
  const Typed = fieldsOf<{ name: string }>()
  ;<Typed.TextField name="name" />
  // @ts-expect-error misspelt
  ;<Typed.TextField name="nmae" />
})

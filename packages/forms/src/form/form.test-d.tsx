/** @jsxImportSource @quoin/react */
import { createForm, Form, required, TextField } from "@quoin/forms"
import { expectTypeOf, test } from "vitest"
import { z } from "zod"

test("a form's values are typed from its initial values, its schema or its handle", () => {
  ;<Form
    initialValues={{ name: "", age: 0 }}
    onSubmit={({ values }) => expectTypeOf(values).toEqualTypeOf<{ name: string; age: number }>()}
  />
  ;<Form
    schema={z.object({ port: z.string().transform(Number) })}
    onSubmit={({ values }) => expectTypeOf(values).toEqualTypeOf<{ port: number }>()}
  />
  ;<Form
    form={createForm({ initialValues: { on: true } })}
    onSubmit={({ values }) => expectTypeOf(values.on).toBeBoolean()}
  />
})

test("a field's validators get its type of value", () => {
  ;<TextField name="a" validate={[required(), ({ value }) => void expectTypeOf(value).toBeString()]} />
  // @ts-expect-error A text field holds text.
  ;<TextField name="a" initialValue={1} />
})

test("elements refuse wrong props, and those of the DOM are not elements", () => {
  // @ts-expect-error There is no such direction.
  ;<box flexDirection="sideways" />
  // @ts-expect-error There is no such element.
  ;<div />
  ;<input onInput={(value) => expectTypeOf(value).toBeString()} ref={(input) => void input?.value} />
})

import {
  ColorField,
  createForm,
  DateField,
  Form,
  NumberField,
  required,
  SliderField,
  TextAreaField,
  TextField,
} from "@quoin/forms"
import { renderApp } from "@quoin/testing"
import { Profiler } from "react"
import { expect, test, vi } from "vitest"

async function renderForm(fields, options) {
  const onSubmit = vi.fn()
  const form = createForm({ onSubmit: ({ values }) => void onSubmit(values), ...options })
  const app = await renderApp(<Form form={form}>{fields}</Form>)
  return { app, form, submitted: () => onSubmit.mock.calls.flat() }
}

const KINDS = [
  ["NumberField", NumberField, "7"],
  ["DateField", DateField, "20260304"],
  ["ColorField", ColorField, "red"],
  ["SliderField", SliderField, "l"],
  ["TextAreaField", TextAreaField, "a"],
]

test.each(KINDS)("%s shows its label, description, mark, pending check and warning", async (_, Field, keys) => {
  let answer
  const check = () => new Promise((resolve) => (answer = resolve))
  const { app } = await renderForm(
    <Field name="a" label="Label" description="More" validate={required()} validateAsync={check} />,
    { validateOn: "change" },
  )
  await app.type(keys)
  expect(app.text()).toMatch(/^┃ Label \*\n┃ More\n┃ › [\s\S]*┃ … Checking/)
  await app.act(() => answer({ kind: "warning", message: "Odd" }))
  expect(app.text()).toContain("┃ ! Odd")
})

test.each(KINDS)("among many of %s, a key renders only its own", async (_, Field, keys) => {
  const rendered = new Set()
  const { app } = await renderForm(
    ["a", "b", "c"].map((name) => (
      <Profiler key={name} id={name} onRender={() => rendered.add(name)}>
        <Field name={name} />
      </Profiler>
    )),
    { validateOn: "change" },
  )
  rendered.clear()
  await app.type(keys)
  expect([...rendered]).toEqual(["a"])
})

test.each([
  [NumberField, "1,234", "1,234 is ambiguous"],
  [DateField, "2026-02-30", "February 2026 has no day 30"],
  [ColorField, "reddish", "Must be a colour"],
])("refused text stays, blocks a submit and goes with a reset: %#", async (Field, text, message) => {
  const { app, form, submitted } = await renderForm(<Field name="a" />)
  await app.type(text)
  expect(app.text()).not.toContain("✗")
  await app.press("return")
  expect([app.rows()[0], app.rows()[1], submitted()]).toEqual([
    expect.stringContaining(text),
    expect.stringContaining(`┃ ✗ ${message}`),
    [],
  ])
  await app.act(() => form.reset())
  expect(app.text()).not.toMatch(new RegExp(`${text}|✗`))
  await app.press("return")
  expect([submitted(), app.cursor]).toEqual([[{ a: undefined }], { x: 4, y: 0 }])
})

test.each([
  [NumberField, { initialValue: 3, min: 13 }, "Must be at least 13"],
  [NumberField, { initialValue: "3" }, "Must be a number"],
  [DateField, { initialValue: "soon" }, "Must be a date"],
  [ColorField, { initialValue: "#ff000080", alpha: false }, "Must be opaque"],
  [SliderField, { initialValue: 101 }, "Must be between 0 and 100"],
])("a value that was never typed is held to the same rules: %#", async (Field, props, message) => {
  const { app, submitted } = await renderForm(<Field name="a" {...props} />)
  await app.press("return")
  expect([app.text(), submitted()]).toEqual([expect.stringContaining(`✗ ${message}`), []])
})

test.each([
  [DateField, { today: "2026-03-04" }, "2026-02-25"],
  [ColorField, { initialValue: "#800000" }, "#8d0000"],
])("Enter closes a pop-up without a blur, and only the next one submits: %#", async (Field, props, value) => {
  const { app, form, submitted } = await renderForm(<Field name="a" {...props} />)
  await app.press("space", "up", "return")
  expect([submitted(), form.fieldState("a").touched]).toEqual([[], false])
  await app.press("return")
  expect(submitted()).toEqual([{ a: value }])
})

test("each field is one tab stop", async () => {
  const { app, submitted } = await renderForm(KINDS.map(([name, Field]) => <Field key={name} name={name} />))
  for (const [, , keys] of KINDS) await app.send(...keys, "\t")
  await app.press("return")
  expect(submitted()).toEqual([
    { NumberField: 7, DateField: "2026-03-04", ColorField: "#ff0000", SliderField: 1, TextAreaField: "a" },
  ])
})

test("a text area keeps Enter and says so, and hands on the arrows at its ends", async () => {
  const { app, submitted } = await renderForm([<TextAreaField key="a" name="a" />, <TextField key="b" name="b" />])
  expect(app.text()).toMatch(/enter new line.*alt\+enter submit/)
  await app.press("1", "return", "2", "up", "down", "down", "x", "up", "meta+return")
  expect(submitted()).toEqual([{ a: "1\n2", b: "x" }])
})

test("a text area with submitOnEnter leaves Enter to the form", async () => {
  const { app, submitted } = await renderForm(<TextAreaField name="a" submitOnEnter />)
  expect(app.text()).toMatch(/ctrl\+j new line.* enter submit/)
  await app.send("1", "\n", "2", "\r")
  expect(submitted()).toEqual([{ a: "1\n2" }])
})

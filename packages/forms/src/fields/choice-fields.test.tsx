import {
  AutocompleteField,
  CheckboxField,
  ConfirmField,
  createForm,
  Form,
  MultiSelectField,
  PathField,
  RadioField,
  required,
  SelectField,
} from "@quoin/forms"
import { renderApp } from "@quoin/testing"
import { describe, expect, test } from "vitest"

const options = ["tea", "coffee"]

async function show(fields, initialValues) {
  const submitted = []
  const form = createForm({ initialValues, onSubmit: ({ values }) => void submitted.push(values) })
  const app = await renderApp(<Form form={form}>{fields}</Form>, { width: 70, height: 16 })
  return { app, form, submitted }
}

describe.each([
  ["checkbox", CheckboxField, {}, ["space"], true],
  ["confirm", ConfirmField, {}, ["y"], true],
  ["radio", RadioField, { options }, ["down"], "coffee"],
  ["select", SelectField, { options }, ["c", "enter"], "coffee"],
  ["expanded select", SelectField, { options, expanded: true }, ["down", "space"], "coffee"],
  ["multi-select", MultiSelectField, { options }, ["down", "space"], ["coffee"]],
  ["autocomplete", AutocompleteField, { options }, ["c", "down", "enter"], "coffee"],
  ["path", PathField, {}, ["~", "x", "escape"], "~x"],
])("%s", (_, Field, props, keys, value) => {
  test("it shows its labels and messages, and Enter submits it once it is answered", async () => {
    let settle
    const check = () => new Promise((resolve) => (settle = resolve))
    const { app, form, submitted } = await show(
      <Field {...props} name="a" label="Drink" description="Hot" validate={required()} validateAsync={check} />,
    )
    await app.press("meta+return")
    expect(app.text()).toMatch(/Drink \*\n┃ +Hot\n[\s\S]*✗ Required/)
    await app.press(...keys)
    expect(form.status().waiting).toBe(false)
    await app.press("enter")
    expect(app.text()).toContain("… Checking")
    await app.act(() => settle({ kind: "warning", code: "late", message: "It is late" }))
    expect(app.text()).toContain("! It is late")
    expect(submitted).toEqual([{ a: value }])
    await app.act(() => form.reset())
    expect(form.fieldState("a").dirty).toBe(false)
  })

  test("disabled, it takes neither the focus nor the mouse", async () => {
    const { app, form } = await show(<Field {...props} name="a" label="Drink" disabled />)
    const before = app.text()
    for (const y of [0, 1, 2]) await app.click({ x: 6, y })
    await app.press("tab", ...keys)
    expect(app.text()).toBe(before)
    expect(form.fieldState("a").dirty).toBe(false)
  })
})

test.each([
  [RadioField, {}, [], "tea"],
  [SelectField, { expanded: true }, ["down"], "coffee"],
  [SelectField, {}, [], undefined],
  [AutocompleteField, {}, ["t"], "t"],
  [MultiSelectField, {}, [], []],
])(
  "Enter submits what is highlighted in a list of one choice, and nothing else (%#)",
  async (Field, props, keys, a) => {
    const { app, submitted } = await show(<Field name="a" options={options} {...props} />)
    await app.press(...keys, "enter")
    expect(submitted).toEqual([{ a }])
  },
)

test("Enter does not submit from a search that found nothing", async () => {
  const { app, submitted } = await show(<SelectField name="a" options={options} expanded initialValue="tea" />)
  await app.press("z", "enter")
  expect(submitted).toEqual([])
})

test("Down walks through closed drop-downs and out of lists, but not out of a radio group", async () => {
  const { app, submitted } = await show(
    <>
      <SelectField name="a" options={options} />
      <MultiSelectField name="b" options={options} />
      <RadioField name="c" options={options} />
      <CheckboxField name="d" />
    </>,
  )
  await app.press("down", "down", "down", "down", "down", "up", "enter")
  expect(submitted).toEqual([{ a: undefined, b: [], c: "tea", d: false }])
})

test("null and objects are values like any other", async () => {
  const ann = { id: 1 }
  const people = [
    { value: null, label: "Nobody" },
    { value: ann, label: "Ann" },
  ]
  const { app, submitted } = await show(<SelectField name="a" options={people} />, { a: ann })
  expect(app.text()).toContain("› Ann")
  await app.press("space", "up", "enter", "enter")
  expect(app.text()).toContain("› Nobody")
  expect(submitted).toEqual([{ a: null }])
})

test("help follows the drop-down", async () => {
  const { app } = await show(<SelectField name="a" options={options} maxRows={1} style={{ height: 6 }} />)
  expect(app.text()).toContain("space open · enter submit · tab next · shift+tab back")
  await app.press("space")
  expect(app.text()).toContain("↑/↓ move · enter choose · esc close")
})

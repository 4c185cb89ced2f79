import { createForm, Form, fieldsOf, useFormState } from "@quoin/forms"
import { renderApp } from "@quoin/testing"
import { StrictMode } from "react"
import { describe, expect, test, vi } from "vitest"

const { TextField, NumberField, SelectField, RadioField, MultiSelectField, FieldRows } = fieldsOf()

test("the first render sees the initial values, inside the form and around it", async () => {
  const seen = new Set()
  const form = createForm({ initialValues: { name: "Ann" } })
  function Inside() {
    seen.add(useFormState((one) => one.values()).name)
    seen.add(useFormState((one) => one.fieldState("name")?.value))
    seen.add(useFormState((one) => [one.value("name")])[0])
    return null
  }
  const children = (
    <>
      <Inside />
      <TextField name="name" />
    </>
  )
  function Around() {
    seen.add(useFormState(form, (one) => one.values().name))
    return <Form form={form}>{children}</Form>
  }
  await renderApp(<Around />)
  await renderApp(<Form initialValues={{ name: "Ann" }}>{children}</Form>)
  await renderApp(
    <Form form={createForm()} values={{ name: "Ann" }}>
      {children}
    </Form>,
  )
  expect([...seen]).toEqual(["Ann"])
})

test("a record that loads late fills the other fields, and its ids reach the submit", async () => {
  const onSubmit = vi.fn()
  const view = (record, showsPort = true) => (
    <StrictMode>
      <Form values={record} keepValues onSubmit={({ values }) => onSubmit(values)}>
        <TextField name="name" />
        {showsPort && <NumberField name="port" />}
        <FieldRows name="hosts">{(row) => <TextField name={`hosts.${row.index}.address`} />}</FieldRows>
      </Form>
    </StrictMode>
  )
  const app = await renderApp(view(undefined))
  await app.type("mine")
  const record = { id: 7, name: "theirs", port: 80, hosts: [{ id: 1, address: "db" }] }
  await app.rerender(view(record))
  expect(app.text()).toMatch(/› mine.*› 80.*› db/s)
  await app.send("\t8\t2")
  await app.rerender(view(record, false))
  await app.press("return")
  expect(onSubmit.mock.calls).toEqual([[{ id: 7, name: "mine", port: 808, hosts: [{ id: 1, address: "db2" }] }]])
  await app.rerender(view(record))
  expect(app.text()).toContain("› 808")
})

test("onChange and onBlur can act on other fields, and a reset clears text that was refused", async () => {
  const form = createForm({ initialValues: { name: "", port: 80 } })
  const app = await renderApp(
    <Form form={form}>
      <NumberField name="port" />
      <TextField
        name="name"
        onChange={() => form.resetField("port")}
        onBlur={(name) => form.setValue("name", name.trim())}
      />
    </Form>,
  )
  await app.send("x\t a \t")
  expect([form.values(), app.text().includes("80x")]).toEqual([{ name: "a", port: 80 }, false])
})

describe.each([
  ["select", SelectField, "Paris", undefined],
  ["radio group", RadioField, "Paris", undefined],
  ["multi-select", MultiSelectField, ["Paris", "Basel"], ["Basel"]],
])("a %s", (_, Field, chosen, left) => {
  async function after(...lists) {
    const form = createForm({ initialValues: { city: chosen } })
    const app = await renderApp(null)
    for (const options of lists)
      await app.rerender(
        <Form form={form}>
          <Field name="city" options={options} />
        </Form>,
      )
    return form.values().city
  }

  test("drops a choice that its new options lack", async () => {
    expect(await after(["Paris", "Basel"], ["Bonn", "Basel"])).toEqual(left)
    expect(await after(["Paris", "Basel"], [], ["Bonn", "Basel"])).toEqual(left)
    expect(await after(["Paris", "Basel"], [{ value: "Paris", disabled: true }, "Basel"])).toEqual(left)
  })

  test("keeps one through a reload, and one that no list ever had", async () => {
    expect(await after(["Paris", "Basel"], [], [], ["Basel", "Paris"])).toEqual(chosen)
    expect(await after([], ["Bonn"], ["Bern"])).toEqual(chosen)
  })
})

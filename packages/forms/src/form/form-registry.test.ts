import { expect, it } from "vitest"
import { createForm, required } from "../index.js"
import { FormRegistry } from "./form-registry.js"

it("reaches a form by its id", async () => {
  const forms = new FormRegistry()
  const form = createForm({ id: "signup" })
  form.register("name", { validate: required() })
  forms.add(createForm({ id: "other" }))
  forms.add(form)
  expect(await forms.submit("signup")).toEqual({ status: "invalid" })
  expect(forms.summary("signup")).toBe(form.summary())
  expect(forms.pendingState("signup")).toBe(form.pendingState())
  expect(forms.fieldErrors("signup", "name")).toMatchObject([{ code: "required" }])
  forms.reset("signup")
  expect(forms.fieldState("signup", "name")).toMatchObject({ touched: false, issues: [] })
})

it("names an unknown, repeated or missing id", () => {
  const forms = new FormRegistry()
  expect(() => forms.reset("a")).toThrow('No form has the id "a". None is mounted.')
  forms.add(createForm({ id: "a" }))
  expect(() => forms.summary("b")).toThrow('The ids in use are "a".')
  expect(() => forms.add(createForm({ id: "a" }))).toThrow('already a form with the id "a"')
  expect(() => forms.add(createForm())).toThrow("needs an id")
})

it("frees an id, and ignores a late undo", () => {
  const forms = new FormRegistry()
  const form = createForm({ id: "a" })
  const undo = forms.add(form)
  undo()
  forms.add(form)
  undo()
  expect(forms.get("a")).toBe(form)
})

import { describe, expect, it, vi } from "vitest"
import { createForm, length, matchesField, required } from "../../index.js"
import { remoteCheck } from "../validation/remote-check.test.support.js"
import { isRequired } from "../validation/validator.js"

const codes = (field) => field.state.issues.map((issue) => issue.code)

describe("triggers", () => {
  it.each([
    ["change", true, true],
    ["blur", false, true],
    ["blur-submit", false, true],
    [undefined, false, true],
    ["submit", false, false],
  ])("%s: shows after an edit %s, after a blur %s, and after a submit", async (validateOn, onEdit, onBlur) => {
    const form = createForm({ validateOn })
    const field = form.register("name", { initialValue: "", validate: length({ min: 3 }) })
    field.set("a")
    expect(codes(field)).toEqual(onEdit ? ["length"] : [])
    field.blur()
    expect(codes(field)).toEqual(onBlur ? ["length"] : [])
    await form.submit()
    expect(codes(field)).toEqual(["length"])
  })

  it("lets a field override the form's trigger", () => {
    const form = createForm({ validateOn: "submit" })
    const own = form.register("own", { validateOn: "change", validate: () => "No" })
    const inherited = form.register("inherited", { validateOn: "inherit", validate: () => "No" })
    own.set(1)
    inherited.set(1)
    expect(Object.keys(form.summary().issues)).toEqual(["own"])
  })

  it("checks an error on display at each edit, and goes quiet once it is fixed", () => {
    const field = createForm().register("name", { initialValue: "", validate: [required(), length({ min: 2 })] })
    field.blur()
    field.set("a")
    expect(codes(field)).toEqual(["length"])
    field.set("ab")
    expect(codes(field)).toEqual([])
    field.set("a")
    expect(codes(field)).toEqual([])
  })
})

describe("state", () => {
  it("tracks touched, and dirty by content", () => {
    const form = createForm({ initialValues: { tags: ["a"] } })
    const field = form.register("tags")
    field.set(["a", "b"])
    expect(form.fieldState("tags")).toEqual({
      value: ["a", "b"],
      touched: false,
      dirty: true,
      pending: false,
      issues: [],
    })
    field.blur()
    field.set(["a"])
    expect(field.state).toMatchObject({ touched: true, dirty: false })
  })

  it("prefers the form's initial value, even a falsy one, to the field's", () => {
    const form = createForm({ initialValues: { a: 0, b: null } })
    for (const name of ["a", "b", "c"]) form.register(name, { initialValue: 9 })
    expect(form.values()).toEqual({ a: 0, b: null, c: 9 })
  })

  it("takes every form of result, and lists errors before warnings", () => {
    const form = createForm()
    const warning = { code: "weak", message: "Weak", kind: "warning" }
    const validate = [() => warning, false, () => null, () => ["One", { code: "two", message: "Two" }]]
    form.register("a", { validate }).blur()
    const errors = [
      { code: "invalid", message: "One", kind: "error" },
      { code: "two", message: "Two", kind: "error" },
    ]
    expect(form.fieldState("a").issues).toEqual([...errors, warning])
    expect(form.fieldErrors("a")).toEqual(errors)
    expect(form.fieldErrors("a")).toBe(form.fieldErrors("a"))
  })

  it.each([
    [() => JSON.parse("{"), /JSON/],
    [() => true, /but got true/],
    [() => ({ msg: "x" }), /no message/],
    [() => ({ message: "x", kind: "fatal" }), /not "fatal"/],
  ])("never counts a broken validator as a pass (%#)", (validate, message) => {
    const field = createForm().register("a", { validate })
    field.blur()
    expect(field.state.issues).toEqual([
      { code: "validator_error", message: expect.stringMatching(message), kind: "error" },
    ])
  })

  it("resets values, flags and issues, to the initial values as they are now", async () => {
    const onReset = vi.fn()
    const form = createForm({ initialValues: { a: "one" } })
    const field = form.register("a", { validate: required() })
    field.set("")
    await form.submit()
    form.configure({ initialValues: { a: "two" }, onReset })
    expect(field.state.value).toBe("")
    form.reset()
    expect(field.state).toEqual({ value: "two", touched: false, dirty: false, pending: false, issues: [] })
    expect(form.status()).toMatchObject({ submitCount: 0, resetCount: 1 })
    expect(onReset.mock.calls).toEqual([[{ values: { a: "two" } }]])
  })
})

describe("text that does not parse", () => {
  it("shows by the usual triggers, in place of the validators, and blocks", async () => {
    const { check, calls } = remoteCheck()
    const form = createForm()
    const field = form.register("price", { validate: required(), validateAsync: check })
    field.set(undefined, { issue: { code: "ambiguous", message: "1.234 is ambiguous" } })
    expect(field.state).toMatchObject({ dirty: true, issues: [] })
    expect(await form.submit()).toEqual({ status: "invalid" })
    expect(codes(field)).toEqual(["ambiguous"])
    expect(calls).toEqual([])
    field.set(undefined)
    expect(codes(field)).toEqual(["required"])
  })

  it("is forgotten at a reset", async () => {
    const form = createForm()
    form.register("price").set(undefined, { issue: "Not a number" })
    form.reset()
    expect((await form.submit()).status).toBe("submitted")
  })
})

describe("registering", () => {
  it("gives a field its first state before it joins, and leaves the form alone", () => {
    const form = createForm({ initialValues: { a: "x" } })
    const listener = vi.fn()
    form.subscribe(listener)
    const field = form.createField("a")
    const { state } = field
    expect(state.value).toBe("x")
    expect(form.values()).toEqual({})
    expect(listener).not.toHaveBeenCalled()
    field.register().unregister()
    field.register()
    expect(form.fieldState("a")).toBe(state)
  })

  it("drops an unregistered field with its issues, and takes it back with its value", () => {
    const form = createForm()
    const field = form.register("a", { initialValue: "", validate: () => "No" })
    field.set("typed")
    field.blur()
    field.unregister()
    expect([form.values(), form.fieldState("a"), form.fieldErrors("a")]).toEqual([{}, undefined, []])
    expect(form.summary().valid).toBe(true)
    field.register()
    expect(form.values()).toEqual({ a: "typed" })
  })

  it("catches up with a reset that it missed", () => {
    const form = createForm()
    const field = form.register("a", { initialValue: "first" })
    field.set("typed")
    field.unregister()
    form.reset()
    expect(field.register().state.value).toBe("first")
  })

  it("keeps an old handle away from its successor", () => {
    const form = createForm()
    const old = form.register("a")
    old.unregister()
    form.register("a", { initialValue: "new" })
    old.set("old")
    old.unregister()
    expect(form.values()).toEqual({ a: "new" })
  })

  it.each([
    [{ validateOn: "blur_submit" }, /validateOn is "blur_submit"/],
    [{ debounceMs: -1 }, /debounceMs is -1/],
    [{ timeoutMs: Number.NaN }, /timeoutMs is NaN/],
    [{ validate: "required" }, /of type string/],
  ])("names a bad option (%#)", (options, message) => {
    expect(() => createForm().register("a", options)).toThrow(message)
  })

  it("tells from the options whether a field is required", () => {
    expect([required(), [length({ min: 1 }), required()], () => "x", undefined].map(isRequired)).toEqual([
      true,
      true,
      false,
      false,
    ])
  })
})

describe("configure", () => {
  it("takes fresh validators without running them or notifying", () => {
    const form = createForm()
    const field = form.register("a", { validate: () => "Old", dependsOn: ["b"] })
    field.blur()
    const listener = vi.fn()
    form.subscribe(listener)
    field.subscribe(listener)
    const validate = vi.fn(() => "New")
    field.configure({ validate, dependsOn: ["b"], disabled: false })
    form.configure({ onSubmit: () => {}, initialValues: {}, disabled: false })
    expect(validate).not.toHaveBeenCalled()
    expect(listener).not.toHaveBeenCalled()
    field.set(1)
    expect(field.state.issues[0].message).toBe("New")
  })

  it("leaves a disabled field out, and keeps its value", async () => {
    const { check, calls } = remoteCheck()
    const form = createForm()
    const field = form.register("a", { initialValue: "kept", validateAsync: check })
    field.blur()
    field.configure({ validateAsync: check, disabled: true })
    expect(calls[0].signal.aborted).toBe(true)
    expect(await form.submit()).toEqual({ status: "submitted", values: {} })
    field.configure({})
    expect(form.values()).toEqual({ a: "kept" })
  })

  it("disables every field with the form, and tells them", async () => {
    const onSubmit = vi.fn()
    const form = createForm({ onSubmit })
    const field = form.register("a", { validate: required() })
    const listener = vi.fn()
    field.subscribe(listener)
    form.configure({ onSubmit, disabled: true })
    field.blur()
    expect([field.disabled, listener.mock.calls.length, form.summary().valid]).toEqual([true, 1, true])
    expect(await form.submit()).toEqual({ status: "cancelled" })
    expect(onSubmit).not.toHaveBeenCalled()
  })
})

describe("cross-field rules", () => {
  it("run again when what they depend on changes, but not before their own trigger", () => {
    const form = createForm()
    const password = form.register("password", { initialValue: "" })
    const again = form.register("again", { initialValue: "a", validate: matchesField("password") })
    password.set("b")
    expect(codes(again)).toEqual([])
    again.blur()
    expect(codes(again)).toEqual(["matches_field"])
    password.set("a")
    expect(codes(again)).toEqual([])
    password.unregister()
    expect(codes(again)).toEqual(["matches_field"])
  })

  it("follow names around and inside the one that changed, and no others", () => {
    const form = createForm()
    const [port, colour, other] = ["db.port", "colour", "dbx"].map((name) => form.register(name))
    const validate = vi.fn()
    form.register("watcher", { validate, dependsOn: ["db", "colour.red"] }).blur()
    port.set(1)
    colour.set({ red: 1 })
    other.set(1)
    expect(validate).toHaveBeenCalledTimes(3)
    expect(validate.mock.lastCall[1].value("colour.red")).toBe(1)
  })

  it("end when two fields depend on each other", () => {
    const form = createForm({ validateOn: "change" })
    const validate = (_field, { values }) => (values.min > values.max ? "Crossed" : undefined)
    const min = form.register("min", { validate, dependsOn: "max" })
    const max = form.register("max", { validate, dependsOn: "min" })
    min.set(2)
    max.set(1)
    expect(form.summary().invalidCount).toBe(2)
    min.set(0)
    expect(form.summary().invalidCount).toBe(0)
  })

  it("follow a change of dependsOn", () => {
    const form = createForm({ initialValues: { a: 1, b: 2, c: 1 } })
    const b = form.register("b")
    form.register("a")
    const c = form.register("c", { validate: matchesField("a") })
    c.blur()
    c.configure({ validate: matchesField("b") })
    expect(codes(c)).toEqual(["matches_field"])
    b.set(1)
    expect(codes(c)).toEqual([])
  })

  it("abort a check that read the old value", async () => {
    const { check, calls } = remoteCheck()
    const form = createForm()
    const country = form.register("country")
    const code = form.register("code", { validateAsync: check, dependsOn: "country" })
    code.blur()
    country.set("NL")
    await calls[0].answer("Unknown")
    expect([calls[0].signal.aborted, calls.length]).toEqual([true, 2])
    expect(code.state).toMatchObject({ pending: true, issues: [] })
  })
})

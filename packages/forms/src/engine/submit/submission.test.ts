import { describe, expect, it, vi } from "vitest"
import { createForm, required } from "../../index.js"
import { quiet, remoteCheck } from "../validation/remote-check.test.support.js"

function setUp(options = {}) {
  const { check, calls } = remoteCheck()
  const onSubmit = vi.fn()
  const form = createForm({ onSubmit, ...options })
  const user = form.register("user", { initialValue: "ann", validateAsync: check })
  const note = form.register("note", { initialValue: "hi", validate: required() })
  return { form, user, note, calls, onSubmit }
}

/** A form whose `onSubmit` answers when the test says so. */
function setUpSaving() {
  const { check, calls } = remoteCheck()
  const form = createForm({ onSubmit: ({ values }) => check({ value: values }) })
  const [user, note] = ["user", "note"].map((name) => form.register(name, { initialValue: "x" }))
  return { form, user, note, saves: calls }
}

describe("a submit while checks are pending", () => {
  it("joins them, and submits once with no second Enter", async () => {
    const { form, user, calls, onSubmit } = setUp()
    user.blur()
    const result = form.submit()
    expect(form.submit()).toBe(result)
    expect(form.status()).toMatchObject({ waiting: true, submitting: false, submitCount: 1 })
    await calls[0].answer()
    expect(await result).toEqual({ status: "submitted", values: { user: "ann", note: "hi" } })
    expect([onSubmit.mock.calls.length, calls.length]).toEqual([1, 1])
    expect(form.status()).toMatchObject({ waiting: false, submitting: false })
  })

  it("validates what is edited or mounted during the wait", async () => {
    const { form, user, note, calls, onSubmit } = setUp()
    const result = form.submit()
    user.set("bob")
    note.set("")
    form.register("late", { validate: required() })
    await calls[0].answer()
    await calls[1].answer("Taken")
    expect(await result).toEqual({ status: "invalid" })
    expect(Object.keys(form.summary().issues)).toEqual(["user", "note", "late"])
    expect(onSubmit).not.toHaveBeenCalled()
  })

  it("goes on without a field that unmounts", async () => {
    const { form, user } = setUp()
    const result = form.submit()
    user.unregister()
    expect(await result).toEqual({ status: "submitted", values: { note: "hi" } })
  })

  it.each([
    ["a reset", ({ form }) => form.reset()],
    ["cancelSubmit", ({ form }) => form.cancelSubmit()],
    ["disabling the form", ({ form }) => form.configure({ ...form.options, disabled: true })],
    ["the unmounting of every field", ({ user, note }) => [user.unregister(), note.unregister()]],
  ])("is cancelled by %s", async (_, interrupt) => {
    const parts = setUp()
    const result = parts.form.submit()
    interrupt(parts)
    expect(await result).toEqual({ status: "cancelled" })
    await parts.calls[0].answer()
    expect(parts.onSubmit).not.toHaveBeenCalled()
    expect(parts.form.status().waiting).toBe(false)
  })

  it("starts afresh straight after a cancelled one", async () => {
    const { form, calls } = setUp()
    form.submit()
    form.reset()
    const result = form.submit()
    await calls[1].answer()
    expect((await result).status).toBe("submitted")
  })

  it("need not wait, but is still stopped by a known error", async () => {
    const { form, calls } = setUp({ blockSubmitWhenPending: false })
    expect((await form.submit()).status).toBe("submitted")
    await calls[0].answer("Taken")
    expect((await form.submit()).status).toBe("invalid")
  })
})

describe("a submit", () => {
  it("asks a failed check again", async () => {
    const { form, user, calls } = setUp()
    user.blur()
    await calls[0].reject(new Error("Offline"))
    const result = form.submit()
    await calls[1].answer()
    expect((await result).status).toBe("submitted")
  })

  it("touches every field, and passes warnings", async () => {
    const form = createForm()
    const field = form.register("a", { validate: () => ({ message: "Weak", kind: "warning" }) })
    expect((await form.submit()).status).toBe("submitted")
    expect(field.state).toMatchObject({ touched: true, issues: [{ message: "Weak" }] })
    expect(form.summary()).toMatchObject({ valid: true, invalidCount: 0 })
  })

  it("passes errors when told to", async () => {
    const form = createForm({ blockSubmitWhenInvalid: false })
    form.register("a", { initialValue: "", validate: required() })
    expect(await form.submit()).toEqual({ status: "submitted", values: { a: "" } })
    expect(form.summary().invalidCount).toBe(1)
  })

  it("hands over the invalid fields in the order of their making", async () => {
    const form = createForm()
    const fields = ["db.host", "fine", "name", "db.port"].map((name) =>
      form.createField(name, { validate: name !== "fine" && required() }),
    )
    for (const field of fields.toReversed()) field.register()
    const onInvalid = vi.fn()
    form.onInvalid(onInvalid)
    await form.submit()
    expect(onInvalid.mock.calls.map(([invalid]) => invalid.map((field) => fields.indexOf(field)))).toEqual([[0, 2, 3]])
  })

  it("validates what a listener changes under it", async () => {
    const form = createForm()
    const field = form.register("a", { initialValue: "x", validate: required() })
    field.subscribe(() => field.set(""))
    expect(await form.submit()).toEqual({ status: "invalid" })
  })

  it("keeps its own values apart from the form's", async () => {
    const form = createForm({ onSubmit: ({ values }) => delete values.db.port })
    form.register("db.port", { initialValue: 1 })
    const values = form.values()
    await form.submit()
    expect(values).toEqual({ db: { port: 1 } })
  })
})

describe("onSubmit", () => {
  it("may throw: the values stay, and the error shows until the next try", async () => {
    const { form, saves } = setUpSaving()
    const error = new Error("Disk full")
    const result = form.submit()
    expect(form.status().submitting).toBe(true)
    await saves[0].reject(error)
    expect(await result).toEqual({ status: "failed", error })
    expect(form.status()).toMatchObject({ submitting: false, submitError: error })
    form.submit()
    expect(form.status().submitError).toBeUndefined()
    expect(saves[1].value).toEqual({ user: "x", note: "x" })
  })

  it("may return issues, which last until their field is edited", async () => {
    const { form, user, note, saves } = setUpSaving()
    const onInvalid = vi.fn()
    form.onInvalid(onInvalid)
    const result = form.submit()
    await saves[0].answer({ issues: { user: "Taken", "": "Try later", plan: "Expired" } })
    expect(await result).toEqual({ status: "invalid" })
    expect(onInvalid.mock.lastCall[0].map((field) => field.name)).toEqual(["user"])
    expect(form.status().issues.map((issue) => issue.message)).toEqual(["Try later", "plan: Expired"])
    note.set("y")
    user.blur()
    expect([form.status().issues, user.state.issues]).toMatchObject([[], [{ message: "Taken" }]])
    user.set("y")
    expect(form.summary().valid).toBe(true)
  })

  it("is asked again about values that it refused", async () => {
    const { form, saves } = setUpSaving()
    form.submit()
    await saves[0].answer({ issues: { user: "Busy", "": "Busy" } })
    form.submit()
    expect([saves.length, form.summary().valid]).toEqual([2, true])
  })

  it("has its issue dropped if the field was edited meanwhile", async () => {
    const { form, user, saves } = setUpSaving()
    form.submit()
    user.set("y")
    await saves[0].answer({ issues: { user: "Taken", note: "Rude" } })
    expect(Object.keys(form.summary().issues)).toEqual(["note"])
  })

  it("has its issues shown by a form that was disabled while it ran", async () => {
    const { form, saves } = setUpSaving()
    form.subscribe(() => form.configure({ ...form.options, disabled: form.status().submitting }))
    form.submit()
    await saves[0].answer({ issues: { user: "Taken" } })
    expect(saves[0].value).toEqual({ user: "x", note: "x" })
    expect(form.fieldErrors("user")).toMatchObject([{ message: "Taken" }])
  })

  it.each([[1], [{ user: "saved" }], [{ issues: [{ title: "A bug" }] }], [{ issues: {} }]])(
    "may return %j without refusing",
    async (reply) => {
      expect((await createForm({ onSubmit: () => reply }).submit()).status).toBe("submitted")
    },
  )

  it("may reset the form", async () => {
    const form = createForm({ onSubmit: () => form.reset() })
    form.register("a", { initialValue: "" }).set("typed")
    expect(await form.submit()).toEqual({ status: "submitted", values: { a: "typed" } })
    expect(form.values()).toEqual({ a: "" })
  })
})

describe("validating some fields", () => {
  it("awaits those at and under the names, and leaves the rest alone", async () => {
    const { form, note, calls, onSubmit } = setUp()
    note.set("")
    const port = form.register("db.port", { validate: required() })
    expect(form.validateFields(["db"])).toBe("invalid")
    port.set(1)
    const outcome = vi.fn()
    form.validateFields(["db", "user"]).then(outcome)
    await quiet()
    expect(outcome).not.toHaveBeenCalled()
    await calls[0].answer()
    expect(outcome).toHaveBeenCalledWith("valid")
    expect(form.validateFields(["user"])).toBe("valid")
    expect(note.state).toMatchObject({ touched: false, issues: [] })
    expect(onSubmit).not.toHaveBeenCalled()
  })

  it("is cancelled like a submit", async () => {
    const { form } = setUp()
    const outcome = form.validateFields(["user"])
    form.cancelSubmit()
    expect(await outcome).toBe("cancelled")
  })
})

import fc from "fast-check"
import * as v from "valibot"
import { describe, expect, it, vi } from "vitest"
import { z } from "zod"
import { createForm, matchesField, required } from "../index.js"

const messages = (form) =>
  Object.fromEntries(Object.entries(form.summary().issues).map(([name, [issue]]) => [name, issue.message]))

/** A list whose rows get their fields as a UI would give them: after each change. */
function withRows(form, name, fields, options = {}) {
  const list = form.registerList(name)
  const joined = new WeakSet()
  const join = () => {
    for (const row of list.state.rows) {
      if (joined.has(row)) continue
      joined.add(row)
      for (const field of fields) row.register(field, options)
    }
  }
  join()
  list.subscribe(join)
  return list
}

describe("setting values", () => {
  it("reaches a field, a group, a part of a field's value and a row", () => {
    const form = createForm({
      initialValues: { db: { host: "a", port: 1 }, at: { x: 0, y: 0 }, hosts: [{ name: "a" }] },
    })
    for (const name of ["db.host", "db.port", "at"]) form.register(name)
    withRows(form, "hosts", ["name"])
    form.setValue("db", { host: "b", port: 2 })
    form.setValue("at.y", 5)
    form.setValue("hosts.0.name", "c")
    expect(form.values()).toEqual({ db: { host: "b", port: 2 }, at: { x: 0, y: 5 }, hosts: [{ name: "c" }] })
    expect(() => form.setValue("hosts.3.name", "d")).toThrow('The list "hosts" has no row 3.')
  })

  it("setValues is one change, leaves the rest alone, and replaces a whole list", () => {
    const form = createForm({ initialValues: { db: { host: "a", port: 1 }, name: "", tags: ["x", "y"] } })
    for (const name of ["db.host", "db.port", "name"]) form.register(name)
    form.registerList("tags")
    const seen = []
    form.subscribe(() => seen.push(form.values()))
    form.setValues({ db: { port: 2 }, name: "n", tags: ["z"] })
    expect(seen).toEqual([{ db: { host: "a", port: 2 }, name: "n", tags: ["z"] }])
    form.setValues({ db: { port: 1 }, name: "", tags: ["x", "y"] })
    expect(form.status().dirty).toBe(false)
    expect(() => form.setValues(Promise.resolve({}))).toThrow("but got a promise")
  })

  it("waits for a field that has yet to join, and mends an error on display", () => {
    const form = createForm()
    form.setValue("db", { port: 5 })
    const [port, host] = [
      form.register("db.port"),
      form.register("db.host", { initialValue: "", validate: required() }),
    ]
    expect([port.state.value, port.state.dirty, host.state.value]).toEqual([5, true, ""])
    host.blur()
    form.setValue("db.host", "h")
    expect(host.state.issues).toEqual([])
  })

  it("onChange hears the user's edits alone, once they are complete", () => {
    const heard = []
    const form = createForm({
      initialValues: { country: "fr", city: "Paris" },
      onChange: ({ values }) => heard.push(values),
    })
    const onBlur = vi.fn()
    const country = form.register("country", { onChange: () => form.setValue("city", ""), onBlur })
    form.register("city")
    form.setValues({ country: "de", city: "Bonn" })
    expect([form.value("city"), heard]).toEqual(["Bonn", []])
    country.set("it")
    country.blur()
    expect([heard, onBlur.mock.calls]).toEqual([[{ country: "it", city: "" }], [["it"]]])
  })
})

describe("errors from code", () => {
  it("show until an edit, and go to the form if they have no field", () => {
    const form = createForm()
    const [a] = [form.register("a"), form.register("b")]
    form.setError("a", "Taken")
    form.setError("b", { message: "Odd", kind: "warning" })
    form.setError("", "Offline")
    form.setError("gone", "Lost")
    expect(messages(form)).toEqual({ a: "Taken", b: "Odd" })
    expect(form.status().issues.map(({ message }) => message)).toEqual(["Offline", "gone: Lost"])
    a.set(1)
    expect([messages(form), form.status().issues]).toEqual([{ b: "Odd" }, []])
  })

  it.each([
    ["zod", z.object({ a: z.string().min(1, "Short"), b: z.string() }).refine(({ b }) => b !== "", "No b")],
    [
      "valibot",
      v.pipe(
        v.object({ a: v.pipe(v.string(), v.minLength(1, "Short")), b: v.string() }),
        v.check(({ b }) => b !== "", "No b"),
      ),
    ],
  ])("validate and clearErrors cover validators and a %s schema, and submit nothing", async (_, schema) => {
    const onSubmit = vi.fn()
    const form = createForm({ initialValues: { a: "", b: "" }, schema, onSubmit })
    form.register("a")
    form.register("b", { validateAsync: async ({ value }) => value === "x" && "Late" })
    expect([await form.validate("b"), messages(form)]).toEqual([true, {}])
    expect([await form.validate(["a"]), messages(form)]).toEqual([false, { a: "Short" }])
    form.clearErrors("a")
    expect(messages(form)).toEqual({})
    form.setValue("a", "ok")
    expect([await form.validate(), form.status().issues[0].message]).toEqual([false, "No b"])
    form.clearErrors()
    expect(form.summary().valid).toBe(true)
    form.setValue("b", "x")
    expect([await form.validate(), messages(form)]).toEqual([false, { b: "Late" }])
    form.setValue("b", "y")
    expect([await form.validate(), onSubmit.mock.calls, form.status().submitCount]).toEqual([true, [], 0])
  })

  it("a function can judge the whole form", async () => {
    const validate = async ({ values }) => values.to < values.from && { issues: { to: "Too early" } }
    const form = createForm({ initialValues: { from: 2, to: 1 }, validate })
    for (const name of ["from", "to"]) form.register(name)
    expect([(await form.submit()).status, messages(form)]).toEqual(["invalid", { to: "Too early" }])
    form.setValue("from", 0)
    expect(await form.submit()).toEqual({ status: "submitted", values: { from: 0, to: 1 } })
  })
})

describe("resetting", () => {
  it("to new values makes them the initial ones, through later renders too", () => {
    const options = { initialValues: { a: 1, b: 1 } }
    const form = createForm(options)
    const [a] = [form.register("a"), form.register("b")]
    form.reset({ a: 2 })
    form.configure({ ...options })
    a.set(3)
    expect(form.status().dirty).toBe(true)
    form.reset()
    expect([form.values(), form.status().dirty]).toEqual([{ a: 2, b: 1 }, false])
  })

  it("one field leaves the others, and checks its dependants again", () => {
    const form = createForm({ initialValues: { a: "x", b: "x" } })
    const a = form.register("a", { validate: ({ value }) => value === "y" && "Bad" })
    const b = form.register("b", { validate: matchesField("a", "Differs") })
    for (const field of [a, b]) {
      field.set("y")
      field.blur()
    }
    form.resetField("a")
    expect([a.state, messages(form)]).toMatchObject([{ value: "x", touched: false, dirty: false }, { b: "Differs" }])
  })
})

it("errors and state follow their rows through swap, replace and clear", async () => {
  const form = createForm({ initialValues: { hosts: [{ name: "" }, { name: "b" }, { name: "" }] } })
  const list = withRows(form, "hosts", ["name"], { validate: required() })
  await form.submit()
  list.swap(0, 1)
  expect(Object.keys(messages(form))).toEqual(["hosts.1.name", "hosts.2.name"])
  list.replace(2, { name: "c" })
  expect(Object.keys(messages(form))).toEqual(["hosts.1.name"])
  expect(form.fieldState("hosts.2.name")).toMatchObject({ value: "c", touched: false })
  list.replace([{ name: "d" }])
  expect([form.values(), messages(form)]).toEqual([{ hosts: [{ name: "d" }] }, {}])
  list.clear()
  expect([form.values(), form.status().dirty]).toEqual([{ hosts: [] }, true])
  expect(() => list.swap(0, 1)).toThrow("has no index 0")
})

describe("a record", () => {
  const editing = (values, more = {}) => {
    const form = createForm({ values, keepValues: true, ...more })
    const load = (next) => form.configure({ values: next, keepValues: true, ...more })
    return { form, load }
  }

  it("that arrives or changes fills what the user has not edited", () => {
    const { form, load } = editing(undefined)
    const [a, b] = ["a", "b"].map((name) => form.register(name, { initialValue: "", validate: required() }))
    a.set("mine")
    b.blur()
    load({ id: 7, a: "1", b: "1" })
    expect([form.values(), messages(form), b.state.dirty]).toEqual([{ id: 7, a: "mine", b: "1" }, {}, false])
    form.reset()
    expect(form.values()).toEqual({ id: 7, a: "1", b: "1" })
  })

  it.each([
    ["by id", (name) => ({ id: name, name })],
    ["by content", (name) => ({ name })],
  ])("keeps an edit with its row, %s, when rows come before it", (_, row) => {
    const { form, load } = editing({ rows: [row("a"), row("b")] })
    withRows(form, "rows", ["name"])
    form.setValue("rows.0.name", "mine")
    load({ rows: [row("new"), row("a"), row("b")] })
    expect(form.values().rows).toEqual([row("new"), { ...row("a"), name: "mine" }, row("b")])
  })

  it("merges its rows with those that the user has added and removed", () => {
    const row = (id) => ({ id, name: `${id}` })
    const { form, load } = editing({ rows: [row(1), row(2), row(3)] })
    const list = withRows(form, "rows", ["name"])
    list.remove(0)
    list.add({ name: "mine" })
    load({ rows: [row(1), { id: 2, name: "two" }, row(4)] })
    expect(form.values().rows).toEqual([{ id: 2, name: "two" }, { name: "mine" }, row(4)])
  })

  it("replaces edits once they are saved, but not if the save is refused", async () => {
    let reply = { issues: { name: "Taken" } }
    let version = 1
    const onSubmit = () => {
      load({ name: "ann", version: ++version, rows: reply ? [] : [{ id: 1, name: "r" }] })
      return reply
    }
    const { form, load } = editing({ name: "", version, rows: [] }, { onSubmit })
    form.register("name").set(" Ann")
    withRows(form, "rows", ["name"]).add({ name: "R" })
    await form.submit()
    expect(form.values()).toEqual({ name: " Ann", version: 2, rows: [{ name: "R" }] })
    reply = undefined
    await form.submit()
    expect([form.values(), form.status().dirty]).toEqual([
      { name: "ann", version: 3, rows: [{ id: 1, name: "r" }] },
      false,
    ])
  })

  it("keeps the value of a field that leaves only with keepValues", () => {
    for (const keepValues of [true, false]) {
      const form = createForm({ initialValues: { id: 1, a: "" }, keepValues })
      const a = form.register("a")
      a.set("x")
      a.unregister()
      expect([form.values(), form.status().dirty]).toEqual(keepValues ? [{ id: 1, a: "x" }, true] : [{}, false])
      expect(form.register("a").state.value).toBe(keepValues ? "x" : "")
    }
  })

  it("agrees with a plain model through any edits, loads, resets and unmounts", () => {
    const names = ["a", "db.host", "db.port"]
    const name = fc.constantFrom(...names)
    const value = fc.nat(2)
    const flat = fc.record(Object.fromEntries(names.map((one) => [one, value])))
    const nest = (all) => ({ id: 1, a: all.a, db: { host: all["db.host"], port: all["db.port"] } })
    const step = fc.tuple(fc.constantFrom("set", "toggle", "load", "reset", "resetField"), name, value, flat)
    const property = fc.property(flat, fc.array(step, { maxLength: 25 }), (first, steps) => {
      const { form, load } = editing(nest(first))
      const fields = new Map()
      let [initial, present] = [first, { ...first }]
      for (const [action, one, number, record] of steps) {
        if (action === "set") {
          form.setValue(one, number)
          present[one] = number
        } else if (action === "toggle") {
          fields.get(one)?.unregister()
          if (!fields.delete(one)) fields.set(one, form.register(one))
        } else if (action === "load") {
          load(nest(record))
          for (const other of names) if (present[other] === initial[other]) present[other] = record[other]
          initial = record
        } else if (action === "reset") {
          form.reset()
          present = { ...initial }
        } else {
          form.resetField(one)
          present[one] = initial[one]
        }
        expect(form.values()).toEqual(nest(present))
        expect(form.status().dirty).toBe(names.some((other) => present[other] !== initial[other]))
      }
    })
    fc.assert(property, { seed: 18, numRuns: 300 })
  })
})

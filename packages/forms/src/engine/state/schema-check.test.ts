import { ManualClock } from "@quoin/testing"
import * as v from "valibot"
import { describe, expect, it, vi } from "vitest"
import { z } from "zod"
import { createForm } from "../../index.js"
import { quiet, remoteCheck } from "../validation/remote-check.test.support.js"

const messages = (form) =>
  Object.fromEntries(Object.entries(form.summary().issues).map(([name, [issue]]) => [name, issue.message]))

const libraries = {
  zod: {
    server: z.object({
      db: z.object({ port: z.string().regex(/^\d+$/, "Digits").transform(Number) }),
      hosts: z.array(z.object({ name: z.string().min(1, "Empty") })),
    }),
    passwords: z
      .object({ a: z.string(), b: z.string() })
      .refine(({ a, b }) => a === b, { path: ["b"], error: "Differs" }),
    trimmed: z.string().trim().min(2, "Short"),
    free: z
      .string()
      .trim()
      .refine(async (name) => name !== "root", "Taken"),
    object: z.object,
  },
  valibot: {
    server: v.object({
      db: v.object({ port: v.pipe(v.string(), v.regex(/^\d+$/, "Digits"), v.transform(Number)) }),
      hosts: v.array(v.object({ name: v.pipe(v.string(), v.nonEmpty("Empty")) })),
    }),
    passwords: v.pipe(
      v.object({ a: v.string(), b: v.string() }),
      v.forward(
        v.check(({ a, b }) => a === b, "Differs"),
        ["b"],
      ),
    ),
    trimmed: v.pipe(v.string(), v.trim(), v.minLength(2, "Short")),
    free: v.pipeAsync(
      v.string(),
      v.trim(),
      v.checkAsync(async (name) => name !== "root", "Taken"),
    ),
    object: v.objectAsync,
  },
}

describe.each(Object.entries(libraries))("%s", (_, { server, passwords, trimmed, free, object }) => {
  function setUpServer() {
    const form = createForm({
      schema: server,
      initialValues: { db: { port: "x" }, hosts: [{ name: "a" }, { name: "" }] },
    })
    const port = form.register("db.port")
    const hosts = form.registerList("hosts")
    const names = hosts.state.rows.map((row) => row.register("name"))
    return { form, port, hosts, names }
  }

  it("routes issues by path, each at its own field's trigger, and submits the output", async () => {
    const { form, port, hosts, names } = setUpServer()
    port.blur()
    expect(messages(form)).toEqual({ "db.port": "Digits" })
    await form.submit()
    hosts.move(1, 0)
    expect(messages(form)).toEqual({ "db.port": "Digits", "hosts.0.name": "Empty" })
    port.set("80")
    names[1].set("b")
    expect(await form.submit()).toEqual({
      status: "submitted",
      values: { db: { port: 80 }, hosts: [{ name: "b" }, { name: "a" }] },
    })
    expect(port.state.value).toBe("80")
  })

  it("clears an issue when another field fixes it", () => {
    const form = createForm({ schema: passwords, initialValues: { a: "x", b: "y" } })
    const a = form.register("a")
    form.register("b").blur()
    expect(messages(form)).toEqual({ b: "Differs" })
    a.set("y")
    expect(messages(form)).toEqual({})
  })

  it("blocks on an issue that has no field, and names its path", async () => {
    const form = createForm({ schema: passwords, initialValues: { a: "x", b: "x" } })
    form.register("a").blur()
    expect(form.status().issues).toEqual([])
    expect(await form.submit()).toEqual({ status: "invalid" })
    expect([form.status().issues[0].message, form.summary().valid]).toEqual([expect.stringMatching(/^b: /), false])
    form.register("b")
    await quiet()
    expect(form.summary().valid).toBe(true)
  })

  it("stands in for a field's validator, sync or async, and gives its output", async () => {
    const form = createForm()
    const fields = [
      form.register("a", { initialValue: " x ", validate: trimmed }),
      form.register("b", { initialValue: "root", validate: free }),
      form.register("c", { initialValue: "root", validateAsync: free }),
    ]
    await form.submit()
    expect(messages(form)).toEqual({ a: "Short", b: "Taken", c: "Taken" })
    for (const field of fields) field.set(" ann ")
    expect(await form.submit()).toEqual({ status: "submitted", values: { a: "ann", b: "ann", c: "ann" } })
  })

  it("awaits an async form schema, even when told not to wait for fields", async () => {
    const form = createForm({ schema: object({ user: free }), blockSubmitWhenPending: false })
    const user = form.register("user", { initialValue: "root" })
    expect(await form.submit()).toEqual({ status: "invalid" })
    user.set(" ann")
    expect(await form.submit()).toEqual({ status: "submitted", values: { user: "ann" } })
  })
})

describe("a form's schema", () => {
  const schemaOf = (validate) => ({ "~standard": { version: 1, vendor: "test", validate } })

  it("runs only when it has to", async () => {
    const validate = vi.fn(() => ({ issues: [{ message: "No", path: ["a"] }] }))
    const form = createForm({ schema: schemaOf(validate) })
    const [a, b] = [form.register("a"), form.register("b")]
    b.set(1)
    expect(validate).toHaveBeenCalledTimes(0)
    b.blur()
    b.set(2)
    expect(validate).toHaveBeenCalledTimes(1)
    a.blur()
    b.blur()
    expect(validate).toHaveBeenCalledTimes(2)
    for (let index = 0; index < 50; index++) form.register(`more${index}`)
    await quiet()
    expect(validate).toHaveBeenCalledTimes(3)
  })

  it("spares the async validators of a field that it refuses, until it stops", async () => {
    const { check, calls } = remoteCheck()
    const form = createForm({ schema: libraries.zod.passwords, initialValues: { a: "x", b: "y" } })
    const a = form.register("a")
    const b = form.register("b", { validate: libraries.valibot.free, validateAsync: check })
    b.blur()
    a.set("y")
    const result = form.submit()
    await quiet()
    expect(calls).toHaveLength(1)
    await calls[0].answer("No")
    expect(await result).toEqual({ status: "invalid" })
  })

  it("drops a stale answer, and can time out", async () => {
    const { check, calls } = remoteCheck()
    const clock = new ManualClock()
    const form = createForm({
      schema: schemaOf((value) => check({ value })),
      validateOn: "change",
      clock,
      timeoutMs: 9,
    })
    const a = form.register("a")
    a.set(1)
    a.set(2)
    await calls[0].answer({ issues: [{ message: "Stale", path: ["a"] }] })
    expect(form.summary()).toMatchObject({ pending: true, issues: {} })
    const result = form.submit()
    clock.advance(9)
    expect(await result).toEqual({ status: "invalid" })
    expect(form.status().issues).toMatchObject([{ code: "timeout" }])
  })

  it("gives an issue inside a value to the field that holds it", async () => {
    const form = createForm({ schema: z.object({ tags: z.array(z.string().min(2, "Short")) }) })
    form.register("tags", { initialValue: ["ab", "c"] })
    await form.submit()
    expect(messages(form)).toEqual({ tags: "Short" })
  })

  it.each([[() => JSON.parse("{")], [() => ({ issues: [] })]])("blocks when it misbehaves (%#)", async (validate) => {
    expect(await createForm({ schema: schemaOf(validate) }).submit()).toEqual({ status: "invalid" })
  })

  it("must be a Standard Schema", () => {
    expect(() => createForm({ schema: { type: "object" } })).toThrow(/Standard Schema/)
  })
})

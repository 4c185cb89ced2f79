import { describe, expect, it } from "vitest"
import { createForm } from "../../index.js"

function valuesOf(names, initialValues) {
  const form = createForm({ initialValues })
  for (const name of names) form.register(name, { initialValue: 1 })
  return form.values()
}

describe("names", () => {
  it("nest into objects and arrays", () => {
    expect(valuesOf(["db.port", "hosts.1.name", "hosts.0.name", "0"], { hosts: [{ name: "a" }] })).toStrictEqual({
      0: 1,
      db: { port: 1 },
      hosts: [{ name: "a" }, { name: 1 }],
    })
  })

  it("make no array from an id, or where the initial values have an object", () => {
    expect(valuesOf(["ports.80", "users.4000000000"], { ports: {} })).toStrictEqual({
      ports: { 80: 1 },
      users: { 4000000000: 1 },
    })
  })

  it("never reach a prototype", () => {
    expect(JSON.stringify(valuesOf(["constructor.prototype.x", "toString"]))).toBe(
      '{"constructor":{"prototype":{"x":1}},"toString":1}',
    )
    expect({}.x).toBeUndefined()
  })

  it.each([
    [["a", "a"], 'already has a field named "a"'],
    [["db", "db.port"], '"db.port" cannot stand beside "db"'],
    [["db.port", "db"], '"db" cannot stand beside "db.port"'],
    [["a.__proto__.x"], 'may not contain "__proto__"'],
    [["a..b"], "has an empty part"],
    [[""], "needs a name"],
  ])("%j is refused", (names, message) => {
    expect(() => valuesOf(names)).toThrow(message)
  })

  it("are free again after an unmount, and a refusal loses nothing", () => {
    const form = createForm()
    const port = form.register("db.port", { initialValue: 1 })
    expect(() => form.register("db")).toThrow()
    expect(form.values()).toEqual({ db: { port: 1 } })
    port.unregister()
    form.register("db", { initialValue: 2 })
    expect(form.values()).toEqual({ db: 2 })
  })
})

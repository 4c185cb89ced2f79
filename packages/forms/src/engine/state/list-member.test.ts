import { describe, expect, it, vi } from "vitest"
import { createForm, length, matchesField, required } from "../../index.js"
import { remoteCheck } from "../validation/remote-check.test.support.js"

function setUp(fieldOptions, listOptions, formOptions) {
  const form = createForm({ initialValues: { hosts: [{ name: "a" }, { name: "b" }, { name: "c" }] }, ...formOptions })
  // In the order of React's effects: children first.
  const hosts = form.createList("hosts", listOptions)
  const names = hosts.state.rows.map((row) => row.register("name", fieldOptions))
  hosts.register()
  return {
    form,
    hosts,
    names,
    order: () =>
      form
        .values()
        .hosts.map((host) => host.name)
        .join(""),
  }
}

const keys = (list) => list.state.rows.map((row) => row.key)

describe("rows", () => {
  it("are added, moved and removed under stable keys", () => {
    const { hosts, order } = setUp()
    const [a, b, c] = keys(hosts)
    const row = hosts.add({ name: "d" }, 1)
    expect(order()).toBe("adbc")
    hosts.move(0, 3)
    hosts.remove(1)
    expect([order(), keys(hosts), row.index]).toEqual(["dca", [row.key, c, a], 0])
    expect(new Set([a, b, c, row.key]).size).toBe(4)
  })

  it("take value, touched, issues and running checks with them", async () => {
    const { check, calls } = remoteCheck()
    const { form, hosts, names } = setUp({ validate: required(), validateAsync: check })
    names[0].set("")
    names[0].blur()
    names[1].blur()
    const { state } = names[0]
    hosts.move(2, 0)
    expect(form.fieldState("hosts.1.name")).toBe(state)
    expect([Object.keys(form.summary().issues), form.pendingState().names]).toEqual([
      ["hosts.1.name"],
      ["hosts.2.name"],
    ])
    await calls[0].answer("Down")
    expect([form.fieldErrors("hosts.2.name")[0].message, calls.length]).toEqual(["Down", 1])
  })

  it("abort their checks when removed", () => {
    const { check, calls } = remoteCheck()
    const { form, hosts, names } = setUp({ validateAsync: check })
    names[0].blur()
    hosts.remove(0)
    names[0].unregister()
    expect([calls[0].signal.aborted, form.summary().valid, form.fieldState("hosts.0.name").value]).toEqual([
      true,
      true,
      "b",
    ])
  })

  it("get the issues of an onSubmit that they moved under", async () => {
    const { check, calls } = remoteCheck()
    const { form, hosts } = setUp({}, {}, { onSubmit: () => check({}) })
    form.submit()
    hosts.move(0, 2)
    await calls[0].answer({ issues: { "hosts.0.name": "Down" } })
    expect(Object.keys(form.summary().issues)).toEqual(["hosts.2.name"])
  })

  it("are focused in their present order", async () => {
    const { form, hosts, names } = setUp({ validate: () => "No" })
    const onInvalid = vi.fn()
    form.onInvalid(onInvalid)
    hosts.move(2, 0)
    await form.submit()
    expect(onInvalid.mock.lastCall[0].map((field) => names.indexOf(field))).toEqual([2, 0, 1])
  })

  it("come back at a reset, with their first keys", () => {
    const { form, hosts, names, order } = setUp()
    const before = keys(hosts)
    names[1].set("x")
    hosts.remove(0)
    names[0].unregister()
    hosts.add({ name: "d" })
    expect(hosts.state.dirty).toBe(true)
    form.reset()
    expect([order(), keys(hosts), hosts.state.dirty]).toEqual(["abc", before, false])
  })

  it("nest, hold plain values, and can be reached by full name", () => {
    const form = createForm()
    const groups = form.registerList("groups", { initialValue: [{ tags: ["a"] }, { tags: ["b", "c"] }] })
    const tags = groups.state.rows.map((row) => row.registerList("tags"))
    const b = tags[1].state.rows[0].register("")
    const c = form.register("groups.1.tags.1")
    groups.move(1, 0)
    tags[1].move(0, 1)
    b.set("B")
    expect([b.name, c.name]).toEqual(["groups.0.tags.1", "groups.0.tags.0"])
    expect(form.values()).toEqual({ groups: [{ tags: ["c", "B"] }, { tags: ["a"] }] })
  })

  it("refer to their own fields with a leading dot", () => {
    const form = createForm()
    const users = form.registerList("users", {
      initialValue: [
        { a: "x", b: "x" },
        { a: "y", b: "y" },
      ],
    })
    const [first] = users.state.rows.map((row) => {
      const a = row.register("a")
      row.register("b", { validate: matchesField(".a") }).blur()
      return a
    })
    users.move(0, 1)
    first.set("z")
    expect(Object.keys(form.summary().issues)).toEqual(["users.1.b"])
  })

  it("leave out a disabled field, even their only one", () => {
    const { form, hosts } = setUp()
    const row = hosts.add({ name: "d" })
    expect(form.values().hosts[3]).toEqual({ name: "d" })
    row.register("name", { disabled: true })
    expect(form.values().hosts[3]).toEqual({})
  })
})

describe("a list", () => {
  it("submits [] when empty", async () => {
    const form = createForm()
    form.registerList("hosts")
    expect(await form.submit()).toEqual({ status: "submitted", values: { hosts: [] } })
  })

  it("is validated as a whole", () => {
    const unique = ({ value }) => (new Set(value.map((host) => host.name)).size < value.length ? "Twice" : undefined)
    const { form, hosts, names } = setUp({}, { validate: [unique, length({ max: 3 })] })
    names[0].set("b")
    names[0].blur()
    expect(form.fieldErrors("hosts")).toMatchObject([{ message: "Twice" }])
    hosts.add({ name: "d" })
    names[0].set("a")
    expect(form.fieldErrors("hosts")).toMatchObject([{ code: "length" }])
    hosts.remove(3)
    expect(form.fieldState("hosts")).toMatchObject({ value: form.values().hosts, issues: [] })
    expect(form.fieldState("hosts")).toBe(form.fieldState("hosts"))
  })

  it("is not notified of typing in its rows", () => {
    const { hosts, names } = setUp()
    const listener = vi.fn()
    hosts.subscribe(listener)
    names[0].set("x")
    expect(listener).not.toHaveBeenCalled()
  })

  it("survives StrictMode's second mount", () => {
    const { hosts, names, order } = setUp()
    const { state } = hosts
    for (const member of [hosts, ...names]) member.unregister()
    for (const member of [...names, hosts]) member.register()
    expect(hosts.state).toBe(state)
    expect(order()).toBe("abc")
  })

  it("disables its rows with it", async () => {
    const { form, names } = setUp({ validate: () => "No" }, { disabled: true })
    expect(names[0].disabled).toBe(true)
    expect(await form.submit()).toEqual({ status: "submitted", values: {} })
  })

  it("names what is wrong with an index or an initial value", () => {
    const { form, hosts, order } = setUp()
    expect(() => hosts.remove(3)).toThrow('The list "hosts" has no index 3')
    expect(() => hosts.move(0, -1)).toThrow("no index -1")
    expect(() => hosts.add({}, 0.5)).toThrow("no index 0.5")
    expect(() => form.register("hosts.7.name")).toThrow('is in no row of the list "hosts"')
    expect(() => form.registerList("other", { initialValue: "a" })).toThrow("must start from an array")
    expect(order()).toBe("abc")
  })
})

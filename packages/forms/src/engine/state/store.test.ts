import { afterEach, describe, expect, it, vi } from "vitest"
import { createForm, matchesField, required } from "../../index.js"

afterEach(() => vi.unstubAllGlobals())

describe("subscriptions", () => {
  it("tell only the edited field and the form, and keep other snapshots", () => {
    const form = createForm({ validateOn: "change" })
    const [a, b] = ["a", "b"].map((name) => form.register(name, { validate: () => "No" }))
    a.set(0)
    a.blur()
    const told = []
    for (const [name, source] of Object.entries({ a, b, form })) source.subscribe(() => told.push(name))
    const snapshots = () => [b.state, a.state.issues, form.summary(), form.pendingState(), form.status()]
    const before = snapshots()
    a.set(1)
    a.set(1)
    expect(told).toEqual(["a", "form"])
    for (const [index, snapshot] of snapshots().entries()) expect(snapshot).toBe(before[index])
    expect(form.values()).toBe(form.values())
  })

  it("never show half a change", () => {
    const form = createForm({ initialValues: { a: "x", b: "x" } })
    const a = form.register("a")
    form.register("b", { validate: matchesField("a") }).blur()
    const seen = []
    const stop = a.subscribe(() => seen.push([form.values().a, form.summary().invalidCount]))
    a.set("y")
    stop()
    a.set("x")
    expect(seen).toEqual([["y", 1]])
  })

  it("keep a summary true to its moment, however late it is read", () => {
    const form = createForm({ validateOn: "change" })
    const field = form.register("a", { validate: ({ value }) => `Not ${value}` })
    const summaries = Array.from({ length: 100 }, (_, index) => {
      field.set(index)
      return form.summary()
    })
    expect(summaries.map(({ issues }) => issues.a[0].message)).toEqual(summaries.map((_, index) => `Not ${index}`))
  })

  it("report a listener that throws, and carry on", () => {
    const reports = []
    vi.stubGlobal("queueMicrotask", (report) => reports.push(report))
    const form = createForm()
    const next = vi.fn()
    form.subscribe(() => JSON.parse("{"))
    form.subscribe(next)
    form.register("a")
    expect(next).toHaveBeenCalledOnce()
    expect(reports[0]).toThrow(SyntaxError)
  })
})

describe("the cost of an edit", () => {
  /** Fields live in maps, sets and arrays, so a walk over them shows as steps of those iterators. */
  function countSteps(work) {
    const prototypes = [new Map(), new Set(), []].map((collection) => Object.getPrototypeOf(collection.values()))
    const originals = prototypes.map((prototype) => prototype.next)
    let steps = 0
    prototypes.forEach((prototype, index) => {
      prototype.next = function () {
        steps++
        return originals[index].call(this)
      }
    })
    try {
      work()
    } finally {
      prototypes.forEach((prototype, index) => {
        prototype.next = originals[index]
      })
    }
    return steps
  }

  async function stepsToEdit(size, register) {
    const form = createForm({ validateOn: "change" })
    const list = form.registerList("rows")
    const fields = Array.from({ length: size }, (_, index) => register(form, list, index))
    await form.submit()
    expect(form.summary().invalidCount).toBe(size)
    form.subscribe(() => [form.summary(), form.pendingState(), form.status()])
    return countSteps(() => {
      for (let edit = 0; edit < 2000; edit++) fields[1].set(edit % 2 ? "" : "x")
    })
  }

  it.each([
    ["flat fields", (form, _, index) => form.register(`f${index}`, { validate: required() })],
    [
      "dependent fields",
      (form, _, index) => form.register(`f${index}`, { validate: [required(), matchesField(`f${index + 1}`)] }),
    ],
    ["rows", (_, list) => list.add().register("name", { validate: required() })],
  ])("is the same among 1,000 %s as among 100", async (_, register) => {
    expect(await stepsToEdit(1000, register)).toBeLessThan(1.1 * (await stepsToEdit(100, register)))
  })
})

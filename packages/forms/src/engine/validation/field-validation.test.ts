import { ManualClock } from "@quoin/testing"
import { describe, expect, it } from "vitest"
import { createForm, required } from "../../index.js"
import { remoteCheck } from "./remote-check.test.support.js"

function setUp(fieldOptions = {}, formOptions = {}) {
  const { check, calls } = remoteCheck()
  const clock = new ManualClock()
  const form = createForm({ validateOn: "change", clock, ...formOptions })
  const field = form.register("user", { initialValue: "", validateAsync: check, ...fieldOptions })
  return { form, field, calls, clock }
}

describe("stale results", () => {
  it("ignores a failure that arrives after a newer pass", async () => {
    const { form, field, calls } = setUp()
    field.set("p")
    field.set("pq")
    await calls[1].answer()
    await calls[0].answer("Taken")
    expect(form.summary()).toEqual({ valid: true, pending: false, invalidCount: 0, pendingCount: 0, issues: {} })
    expect(calls.map((call) => call.signal.aborted)).toEqual([true, false])
  })

  it("keeps a required error when an older check passes", async () => {
    const { form, field, calls } = setUp({ validate: required() })
    field.set("p")
    field.set("")
    await calls[0].answer()
    expect(form.fieldErrors("user")).toMatchObject([{ code: "required" }])
    expect(calls).toHaveLength(1)
  })

  it("stays pending when only the older check settles", async () => {
    const { form, field, calls } = setUp()
    field.set("p")
    field.set("pq")
    await calls[0].answer()
    expect(form.pendingState()).toEqual({ pending: true, pendingCount: 1, names: ["user"] })
    expect(form.summary().valid).toBe(false)
  })

  it.each([
    ["an edit", ({ field }) => field.set("x")],
    ["a reset", ({ form }) => form.reset()],
    ["an unmount", ({ field }) => field.unregister()],
  ])("aborts at %s", async (_, interrupt) => {
    const { form, field, calls, clock } = setUp({ validateOn: "blur", timeoutMs: 50 })
    field.blur()
    interrupt({ form, field })
    await calls[0].reject(new Error("Aborted"))
    expect([calls[0].signal.aborted, form.summary().valid, clock.pending]).toEqual([true, true, 0])
  })
})

describe("async validators", () => {
  it("give async_error when they throw, at once or later", async () => {
    const { form, field, calls } = setUp()
    const sudden = form.register("sudden", { validateAsync: () => JSON.parse("{") })
    field.set("p")
    sudden.set("p")
    await calls[0].reject(new Error("Offline"))
    expect(field.state.issues).toEqual([{ code: "async_error", message: "Offline", kind: "error" }])
    expect(sudden.state.issues).toMatchObject([{ code: "async_error" }])
  })

  it("run past a warning, and report in the order of their list", async () => {
    const { check, calls } = remoteCheck()
    const { field } = setUp({ validate: () => ({ message: "Hm", kind: "warning" }), validateAsync: [check, check] })
    field.set("p")
    await calls[1].answer("Second")
    expect(field.state.pending).toBe(true)
    await calls[0].answer("First")
    expect(field.state.issues.map((issue) => issue.message)).toEqual(["First", "Second", "Hm"])
  })

  it("are not asked again at a blur", async () => {
    const { field, calls } = setUp()
    field.set("p")
    field.blur()
    await calls[0].answer("Taken")
    field.blur()
    expect([calls.length, field.state.issues.length]).toEqual([1, 1])
  })

  it("follow each edit from an error until a check passes", async () => {
    const { field, calls } = setUp({ validateOn: "blur" })
    field.blur()
    await calls[0].answer("Taken")
    field.set("a")
    field.set("ab")
    await calls[2].answer()
    field.set("abc")
    expect(calls.map((call) => call.value)).toEqual(["", "a", "ab"])
  })

  it("may be given as validate by mistake, and are still awaited", async () => {
    const { form } = setUp({ validate: async () => "No", validateAsync: undefined })
    expect(await form.submit()).toEqual({ status: "invalid" })
  })
})

describe("time", () => {
  it("debounces, and is pending meanwhile", () => {
    const { field, calls, clock } = setUp({ debounceMs: 100 })
    field.set("p")
    clock.advance(99)
    field.set("pq")
    clock.advance(99)
    expect([calls.length, field.state.pending]).toEqual([0, true])
    clock.advance(1)
    expect(calls.map((call) => call.value)).toEqual(["pq"])
  })

  it("calls the newest validator after the debounce", () => {
    const { field, calls, clock } = setUp({ debounceMs: 100 })
    const newer = remoteCheck()
    field.set("p")
    field.configure({ debounceMs: 100, validateAsync: newer.check })
    clock.advance(100)
    expect([calls.length, newer.calls.length]).toEqual([0, 1])
  })

  it.each([
    ["blur", ({ field }) => field.blur()],
    ["submit", ({ form }) => form.submit()],
  ])("ends the debounce at a %s", (_, act) => {
    const { form, field, calls, clock } = setUp({ debounceMs: 100 })
    field.set("p")
    act({ form, field })
    expect([calls.length, clock.pending]).toEqual([1, 0])
  })

  it("times out from the end of the debounce, and drops the late answer", async () => {
    const { field, calls, clock } = setUp({ debounceMs: 100 }, { timeoutMs: 50 })
    field.set("p")
    clock.advance(149)
    expect(field.state.pending).toBe(true)
    clock.advance(1)
    await calls[0].answer()
    expect(field.state).toMatchObject({ pending: false, issues: [{ code: "timeout" }] })
    expect(calls[0].signal.aborted).toBe(true)
  })

  it("leaves no timer behind", async () => {
    const { field, calls, clock } = setUp({}, { timeoutMs: 50 })
    field.set("p")
    await calls[0].answer()
    expect(clock.pending).toBe(0)
  })
})

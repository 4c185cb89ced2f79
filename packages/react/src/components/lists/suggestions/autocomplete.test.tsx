import { Autocomplete } from "@quoin/react"
import { expect, test, vi } from "vitest"
import { showControl } from "../../controlled.test.support.js"

const options = ["TypeScript", "Python", { value: "rs", label: "Rust" }]

test("Enter keeps the typed text until a suggestion is highlighted", async () => {
  const onSubmit = vi.fn()
  const { app } = await showControl(Autocomplete, { options, value: "", onSubmit })
  await app.type("ty")
  expect(app.rows()[2]).toBe("│   TypeScript             │")
  await app.press("enter")
  expect(app.text()).toBe("› ty\nnext")
  await app.press("left", "down", "down", "enter", "!")
  expect(app.text()).toBe("› TypeScript!\nnext")
  expect(onSubmit.mock.calls).toEqual([["ty"]])
})

test("a click opens it and takes a suggestion's value", async () => {
  const { app } = await showControl(Autocomplete, { options, value: "", autoFocus: false })
  await app.click({ x: 4, y: 0 })
  await app.click("Rust")
  expect(app.text()).toBe("› rs\nnext")
})

test("a source is asked after a pause, and an answer that was overtaken is aborted and dropped", async () => {
  const asked = []
  const source = (query, signal) => new Promise((resolve) => asked.push({ query, signal, resolve }))
  const { app } = await showControl(Autocomplete, { source, value: "", sourceDelayMs: 500 })
  await app.type("ab")
  expect(app.text()).toContain("… Loading")
  await app.advance(500)
  await app.type("c")
  await app.advance(500)
  expect(asked.map(({ query, signal }) => [query, signal.aborted])).toEqual([
    ["ab", true],
    ["abc", false],
  ])
  await app.act(() => asked[1].resolve(["fresh"]))
  await app.act(() => asked[0].resolve(["stale"]))
  expect(app.text()).toContain("fresh")
  await app.type("d")
  await app.advance(500)
  await app.press("tab")
  expect(asked[2].signal.aborted).toBe(true)
})

test.each([
  [() => Promise.reject(new Error("Offline")), "✗ Offline"],
  [() => ({ items: [] }), "must give an array"],
  [() => [{ name: "x" }], "must be a string or { value, label }"],
  [() => [{ value: 1 }], '"1" must be a string'],
])("a source that fails says why, and the text is kept (%#)", async (source, message) => {
  const { app } = await showControl(Autocomplete, { source, value: "", sourceDelayMs: 0 }, { width: 80 })
  await app.type("a")
  await app.waitFor(message)
  expect(app.rows()[0]).toBe("› a")
})

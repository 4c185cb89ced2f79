import { renderApp } from "@quoin/testing"
import { expect, test, vi } from "vitest"

const options = ["One", "Two", "Three", "Four"].map((name) => ({ name, description: `About ${name}` }))
const size = { width: 16, height: 3 }

test("keys move the highlight, and the strip scrolls after it", async () => {
  const onSelect = vi.fn()
  const app = await renderApp(
    <tab-select focused wrapSelection options={options} tabWidth={7} onSelect={onSelect} />,
    size,
  )
  expect(app.rows()).toEqual(["  One    Two   ›", " ━━━━━━━", " About One"])
  await app.press("right", "]", "return")
  expect(app.rows()).toEqual(["‹ Two    Three ›", "        ━━━━━━━", " About Three"])
  expect(onSelect.mock.calls).toEqual([[2, options[2]]])
  await app.press("end", "right")
  expect(app.rows()[2]).toBe(" About One")
})

test("a click chooses a tab; an arrow and the wheel only move", async () => {
  const onSelect = vi.fn()
  const app = await renderApp(<tab-select options={options} tabWidth={7} onSelect={onSelect} />, size)
  await app.click("Two")
  await app.click("›")
  await app.wheel("Three", "down")
  expect(app.rows()[2]).toBe(" About Four")
  expect(onSelect.mock.calls).toEqual([[1, options[1]]])
})

test.each([0, 1, 2, 3, 5])("it keeps within a width of %i, with or without tabs", async (width) => {
  for (const tabs of [options, []]) {
    const app = await renderApp(<tab-select focused options={tabs} width={width} />, size)
    await app.press("right", "end", "return")
    expect(Math.max(...app.rows().map((row) => row.length))).toBeLessThanOrEqual(width)
  }
})

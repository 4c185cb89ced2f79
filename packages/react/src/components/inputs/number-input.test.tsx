import { NumberInput } from "@quoin/react"
import { expect, test, vi } from "vitest"
import { renderControl } from "./typed/controlled.test.support.js"

test("text stays as it is typed, and shows how it was read once it is left", async () => {
  const { app, changes } = await renderControl(NumberInput, { unit: "kg" })
  await app.type("-１,50")
  expect(app.text()).toBe("› -１,50      kg  - +")
  expect(changes).toEqual(["number", -1, -1, -1.5, -1.5])
  await app.act(() => app.renderer.currentFocusedRenderable.blur())
  expect(app.text()).toBe("› -1.5        kg  - +")
})

test("refused text stays, names its fault on Enter, and is neither submitted nor stepped away", async () => {
  const onSubmit = vi.fn()
  const { app, changes } = await renderControl(NumberInput, { onSubmit })
  await app.paste("1,234")
  await app.press("return", "up")
  expect(app.text()).toBe("› 1,234       - +\n✗ 1,234 is ambiguous: write 1234 or 1.234")
  await app.press("backspace", "return")
  expect([changes, onSubmit.mock.calls]).toEqual([["ambiguous", 1.23], [[1.23]]])
  expect(app.text()).toBe("› 1.23        - +")
})

test("keys, buttons and the wheel step it, up to its bounds", async () => {
  const { app, changes } = await renderControl(NumberInput, { min: 0, max: 1, step: 0.1, decimalSeparator: "," })
  await app.press("up", "up")
  await app.click("+")
  expect(app.text()).toContain("0,3")
  await app.wheel("0,3", "down")
  await app.press("pageup", "up")
  await app.click("-")
  expect(changes).toEqual([0.1, 0.2, 0.3, 0.2, 1, 0.9])
})

test("a number out of bounds is refused, until a step or a new bound lets it in", async () => {
  const { app, changes, update } = await renderControl(NumberInput, { max: 10.5, integer: true })
  await app.paste("50")
  await app.press("down")
  await app.type("0")
  await update({ max: 100 })
  expect(changes).toEqual(["range", 10, "range", 100])
})

test("the parent's value wins over what was typed", async () => {
  const { app } = await renderControl(NumberInput, { accept: (value) => Math.min(value, 20) })
  await app.type("35")
  expect(app.text()).toContain("› 20 ")
})

test("while disabled, it takes neither keys nor the mouse", async () => {
  const { app, changes } = await renderControl(NumberInput, { initial: 1, disabled: true })
  await app.click("+")
  await app.press("up", "2")
  expect(changes).toEqual([])
})

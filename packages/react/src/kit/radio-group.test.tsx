import { RadioGroup } from "@quoin/react"
import { expect, test } from "vitest"
import { PLAIN, showControl } from "./controlled.test.support.js"

const options = [
  "--- Small",
  { value: 0, label: "None", description: "free" },
  { value: 1, label: "One", disabled: true },
  { value: 20, label: "Twenty", description: "dear" },
]

test("the arrows choose as they move, past headers and disabled options", async () => {
  const { app, changes } = await showControl(RadioGroup, { options }, PLAIN)
  expect(app.text()).toBe("Small\n> ( ) None    free\n  ( ) One\n  ( ) Twenty  dear\nnext")
  await app.press("space", "down", "down")
  expect(app.rows()[3]).toBe("> (*) Twenty  dear")
  await app.click("One")
  await app.click("None")
  expect(changes).toEqual([0, 20, 0])
})

test("the wheel scrolls it without choosing", async () => {
  const { app, changes } = await showControl(RadioGroup, { options: [..."abcdef"], value: "a", maxRows: 3 })
  await app.wheel("b", "down")
  expect(app.text()).toMatch(/^ {2}○ d +↑\n {2}○ e\n {2}○ f\n/)
  expect(changes).toEqual([])
})

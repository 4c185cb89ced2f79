import { RadioGroup } from "@quoin/react"
import { expect, test } from "vitest"
import { PLAIN, showControl } from "../../controlled.test.support.js"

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
  expect(app.text()).toMatch(/^ {2}○ d ↑\n {2}○ e\n {2}○ f\n/)
  expect(changes).toEqual([])
})

test("neither a chosen option that is disabled nor a repeated value traps the keys", async () => {
  const stuck = await showControl(RadioGroup, { options: options.slice(2), value: 1 })
  await stuck.app.press("space")
  expect(stuck.changes).toEqual([20])
  const repeated = await showControl(RadioGroup, { options: [..."aab"], value: "a" })
  await repeated.app.press("down", "down")
  expect(repeated.changes).toEqual(["b"])
})

test("a height that is no number is refused", async () => {
  await expect(showControl(RadioGroup, { options, maxRows: "few" })).rejects.toThrow("maxRows must be a number")
})

import { Checkbox } from "@quoin/react"
import { expect, test } from "vitest"
import { PLAIN, showControl } from "../controlled.test.support.js"

test("Space and a click toggle it, and marks show its state without colour", async () => {
  const { app, changes } = await showControl(Checkbox, { value: false, label: "Agree", description: "Really" }, PLAIN)
  expect(app.text()).toBe("> [ ] Agree\n      Really\nnext")
  await app.press("space", "tab")
  expect(app.rows()[0]).toBe("  [x] Agree")
  await app.click("Agree")
  expect(app.rows()[0]).toBe("> [ ] Agree")
  expect(changes).toEqual([true, false])
})

import { Confirm } from "@quoin/react"
import { expect, test } from "vitest"
import { PLAIN, showControl } from "../controlled.test.support.js"

test("letters, arrows, Space and clicks answer it, and only a new answer is reported", async () => {
  const { app, changes } = await showControl(Confirm, { value: false, noLabel: "Skip" }, PLAIN)
  expect(app.rows()[0]).toBe("[ ( ) Yes ]  [ (*) Skip ]")
  await app.press("n", "y", "left", "right", "space")
  expect(app.rows()[0]).toBe("[ (*) Yes ]  [ ( ) Skip ]")
  await app.click("Skip")
  expect(changes).toEqual([true, false, true, false])
})

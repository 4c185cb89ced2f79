import { Slider } from "@quoin/react"
import { expect, test } from "vitest"
import { renderControl } from "./typed/controlled.test.support.js"

test("it shrinks to fit, keeps its length whatever the value, and shows the focus without colour", async () => {
  const options = { width: 18, env: { NO_COLOR: "1", LANG: "C" } }
  const { app } = await renderControl(Slider, { initial: 0, step: 10, format: (value) => `${value}%` }, options)
  await app.press("right")
  expect(app.text()).toBe("> =O--------- 10%")
  await app.drag("O", { x: 17, y: 0 })
  await app.act(() => app.renderer.currentFocusedRenderable.blur())
  expect(app.text()).toBe("  ==========O 100%")
})

test("it moves only as far as the parent lets it", async () => {
  const { app, changes } = await renderControl(Slider, { initial: 1, accept: (value) => Math.min(value, 2) })
  await app.press("right", "right", "right", "left")
  expect(changes).toEqual([2, 3, 3, 1])
})

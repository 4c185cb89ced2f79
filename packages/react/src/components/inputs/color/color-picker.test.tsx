import { ColorPicker } from "@quoin/react"
import fc from "fast-check"
import { expect, test } from "vitest"
import { renderControl } from "../typed/controlled.test.support.js"
import { fromHex, toHex } from "./hsva.js"

const channelsOf = (app) =>
  [...app.text().matchAll(/([HSVRGBA]) [━─●]+ (\d+)/g)].map(([, name, n]) => name + n).join(" ")

test("a typed colour shows in the swatch and in every channel", async () => {
  const { app, changes } = await renderControl(ColorPicker)
  await app.paste("teal")
  expect(changes).toEqual(["#008080"])
  expect(channelsOf(app)).toBe("H180 S100 V50 R0 G128 B128 A255")
  expect(String(app.cell({ x: 14, y: 0 }).bg)).toBe("#008080")
})

test("Tab goes through the area and the channels, and the hue outlives black", async () => {
  const { app, changes } = await renderControl(ColorPicker, { initial: "#0000ff" })
  await app.press("tab", "left", "tab", "tab", "tab", "home", "end", "tab", "end", "tab", "tab", "tab", "left")
  expect(changes).toEqual(["#0d0dff", "#000000", "#0d0dff", "#ff0dff", "#ff0dfffe"])
})

test("the mouse picks from the area, also beyond its edge", async () => {
  const { app, changes } = await renderControl(ColorPicker, { initial: "#00ff00", alpha: false })
  await app.drag({ x: 0, y: 1 }, { x: 60, y: 0 })
  expect(changes).toEqual(["#ffffff", "#00ff00"])
  expect(channelsOf(app)).not.toContain("A")
})

test.each([true, false])(
  "compact, Enter keeps and Escape takes back: useAlternateScreen %s",
  async (useAlternateScreen) => {
    const options = { width: 40, height: 12, useAlternateScreen }
    const { app } = await renderControl(ColorPicker, { initial: "#ff0000", compact: true }, options)
    await app.press("space", "down")
    expect(channelsOf(app)).toBe("H0 S100 V95 R242 G0 B0 A255")
    await app.press("return", "space", "tab", "down", "home")
    expect(app.rows()[0]).toContain("#f2f2f2")
    await app.press("escape")
    expect(app.text()).toMatch(/^› #f20000 +↓$/)
    expect(app.cursor).toEqual({ x: 9, y: 0 })
  },
)

test("compact, the mouse works the pop-up, and a press elsewhere closes it", async () => {
  const { app, changes } = await renderControl(ColorPicker, { initial: "#ff0000", compact: true })
  await app.click("↓")
  const { x, y } = app.find("R ━")
  await app.click({ x: x + 2, y })
  await app.press("right")
  await app.click({ x: 70, y: 20 })
  expect([changes, channelsOf(app)]).toEqual([["#000000", "#010000"], ""])
})

test("without colour, the area is shaded and shows its focus", async () => {
  const { app } = await renderControl(ColorPicker, { initial: "#800000" }, { env: { NO_COLOR: "1", LANG: "C" } })
  expect(app.rows()[4]).toMatch(/^:{13}\+/)
  await app.press("tab")
  expect(app.rows()[4]).toMatch(/^:{13}O/)
})

test("every colour survives the way through HSV", () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 4, maxLength: 4 }), (bytes) => {
      const hex = `#${Buffer.from(bytes).toString("hex").replace(/ff$/, "")}`
      expect(toHex(fromHex(hex, { h: 77, s: 50, v: 50, a: 9 }))).toBe(hex)
    }),
    { seed: 4, numRuns: 1000 },
  )
})

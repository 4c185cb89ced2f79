import { SliderRenderable } from "@quoin/core"
import { createTestRenderer, renderApp } from "@quoin/testing"
import { expect, test, vi } from "vitest"

test("keys move it by steps and to its ends, and only a change is reported", async () => {
  const onChange = vi.fn()
  const app = await renderApp(<slider focused width={11} max={1} value={0.2} step={0.1} onChange={onChange} />)
  expect(app.text()).toBe("━━█────────")
  await app.press("right", "home", "left", "pageup", "end", "up")
  expect(onChange.mock.calls.flat()).toEqual([0.3, 0, 1])
  expect(app.text()).toBe("━━━━━━━━━━█")
})

test("a press or a drag moves it, but not a press on its handle, nor the wheel without the focus", async () => {
  const onChange = vi.fn()
  const app = await renderApp(<slider width={11} value={23} onChange={onChange} />)
  await app.wheel("●", "up")
  await app.click("●")
  await app.wheel("█", "up")
  await app.click({ x: 5, y: 0 })
  await app.drag("█", { x: 40, y: 3 })
  expect(onChange.mock.calls.flat()).toEqual([24, 50, 100])
})

test("a vertical one grows upwards, in ASCII too, and a value may be set before its bounds", async () => {
  const screen = await createTestRenderer({ env: { LANG: "C" } })
  const slider = new SliderRenderable(screen.renderer, { orientation: "vertical", width: 1, height: 4 })
  screen.renderer.root.add(slider)
  slider.value = 200
  expect(slider.value).toBe(100)
  slider.max = 300
  expect(screen.text()).toBe("|\nO\n#\n#")
  await screen.click({ x: 0, y: 2 })
  await screen.press("up")
  expect([slider.value, screen.text()]).toEqual([101, "|\n|\n@\n#"])
})

test.each([
  [{ min: 5, max: 1 }, "a min of 5 and a max of 1"],
  [{ step: -1 }, "step must be a number above 0"],
  [{ value: Number.NaN }, "value must be a finite number"],
])("%j is an error that names the cause", async (props, message) => {
  await expect(renderApp(<slider {...props} />)).rejects.toThrow(message)
})

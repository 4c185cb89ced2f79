import { renderApp } from "@quoin/testing"
import { expect, test } from "vitest"

test("a bar by itself moves by keys, arrows, the wheel and its thumb", async () => {
  const seen = []
  const range = { scrollSize: 100, viewportSize: 25, onChange: (position) => seen.push(position) }
  const app = await renderApp(<scrollbar focused showArrows orientation="horizontal" {...range} />, {
    width: 10,
    height: 1,
  })
  expect(app.text()).toBe("◀██──────▶")
  await app.press("left", "l", "pagedown", "end")
  expect(app.text()).toBe("◀──────██▶")
  await app.click("◀")
  await app.wheel("◀", "up")
  await app.drag("█", "◀")
  await app.click("▶")
  expect(seen).toEqual([1, 26, 75, 74, 71, 0, 1])
})

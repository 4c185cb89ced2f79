import { CanvasLayout, DragNumber, Window } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { expect, test, vi } from "vitest"
import { PLAIN, showControl } from "../controlled.test.support.js"

test("a window moves, resizes, comes to the front and closes, and a render leaves it where it is", async () => {
  const onClose = vi.fn()
  const desk = () => (
    <CanvasLayout>
      <Window title="A" left={0} top={0} width={12} height={3} onClose={onClose}>
        first
      </Window>
      <Window title="B" left={4} top={1} width={10} height={3}>
        second
      </Window>
    </CanvasLayout>
  )
  const app = await renderApp(desk(), { width: 24, height: 8 })
  expect(app.text()).not.toContain("first")
  await app.drag("A", { x: 5, y: 1 })
  await app.rerender(desk())
  expect(app.find("first")).toEqual({ x: 4, y: 2 })
  await app.drag({ x: 13, y: 3 }, { x: 17, y: 5 })
  await app.press("right", "shift+down")
  expect(app.find("◢")).toEqual({ x: 18, y: 6 })
  await app.click("[x]")
  await app.press("x")
  expect(onClose).toHaveBeenCalledTimes(2)
})

test("a number changes by dragging and by key, within its bounds", async () => {
  const { app, changes } = await showControl(DragNumber, { value: 1, step: 0.5, max: 3, label: "Gain" }, PLAIN)
  expect(app.rows()[0]).toBe("Gain < 1 >")
  await app.drag("1", { x: 9, y: 0 })
  await app.press("right", "right", "right")
  expect(changes).toEqual([2, 2.5, 3])
  expect(app.rows()[0]).toBe("Gain < 3 >")
})

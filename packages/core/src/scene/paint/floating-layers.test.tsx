import { renderApp } from "@quoin/testing"
import { expect, test } from "vitest"

const size = { width: 12, height: 5 }
const BELOW = { attachPoints: { parent: "left-bottom" } }

function Anchored({ floating, left = 4, top = 2, label = "F", ...props }) {
  return (
    <box position="absolute" left={left} top={top} width={3} height={1} overflow="hidden">
      ===
      <text floating={floating} {...props}>
        {label}
      </text>
    </box>
  )
}

test.each([
  [{}, 4, 2],
  [BELOW, 4, 3],
  [{ attachPoints: { element: "center-bottom", parent: "center-top" } }, 5, 1],
  [{ attachPoints: { element: "left-center", parent: "right-center" }, offset: { x: 1, y: -1 } }, 8, 1],
  [{ attachTo: "root", attachPoints: { element: "right-bottom", parent: "right-bottom" } }, 11, 4],
  [{ ...BELOW, expand: { width: 2 } }, 6, 3],
])("%j lands at %i,%i, outside its parent's clipping", async (floating, x, y) => {
  const app = await renderApp(<Anchored floating={floating} />, size)
  expect(app.find("F")).toEqual({ x, y })
})

test("it flips and shifts to stay on the screen, unless told not to", async () => {
  const view = (floating) => <Anchored floating={floating} left={9} top={4} label={"wider\nmenu"} />
  const app = await renderApp(view(BELOW), size)
  expect(app.rows()).toEqual(["", "", "       wider", "       menu", "         ==="])
  await app.rerender(view({ ...BELOW, keepOnScreen: false }))
  expect(app.text().trim()).toBe("===")
})

test("it follows a target that is named by id, and hides while that is out of sight", async () => {
  const app = await renderApp(
    <>
      <text floating={{ attachTo: { id: "target" }, offset: { x: 7 } }}>tip</text>
      <scrollbox focused height={2} scrollbarOptions={{ visible: false }}>
        1<text id="target">target</text>
        {"3\n4"}
      </scrollbox>
    </>,
    size,
  )
  expect(app.text()).toBe("1\ntarget tip")
  await app.press("down")
  expect(app.text()).toBe("target tip\n3")
  await app.press("down")
  expect(app.text()).toBe("3\n4")
})

test("zIndex orders floating elements, and passthrough lets the mouse by", async () => {
  const hits = []
  const view = (pointerCaptureMode) => (
    <box onMouseDown={({ target }) => hits.push(target.id)}>
      <text id="top" floating={{ zIndex: 2, pointerCaptureMode }}>
        T
      </text>
      <text id="middle" floating={{ zIndex: 1 }}>
        MM
      </text>
      <text zIndex={9}>page</text>
    </box>
  )
  const app = await renderApp(view("capture"))
  expect(app.text()).toBe("TMge")
  await app.click("T")
  await app.rerender(view("passthrough"))
  await app.click("T")
  expect(hits).toEqual(["top", "middle"])
})

test("a wrong attach point is named", async () => {
  await expect(renderApp(<Anchored floating={{ attachPoints: { parent: "top-left" } }} />)).rejects.toThrow(
    '"top-left" is not',
  )
})

test("the caret does not show through what floats over it", async () => {
  const app = await renderApp(
    <box>
      <input focused />
      <text floating={{ offset: { x: 2 } }}>over</text>
    </box>,
  )
  await app.type("a")
  expect(app.cursor).toEqual({ x: 1, y: 0 })
  await app.type("b")
  expect(app.cursor).toBeUndefined()
})

import { CanvasLayout, Collapsible, Column, Divider, Placed, Row, SplitPane, Tabs, useHover } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { expect, test, vi } from "vitest"

test("rows, columns, dividers and placed children", async () => {
  const app = await renderApp(
    <Column height="100%">
      <Row gap={1}>
        <text>a</text>
        <Divider orientation="vertical" />
        <text>b</text>
      </Row>
      <Divider title="Map" />
      <CanvasLayout>
        <Placed x={1} y={0}>
          under
        </Placed>
        <Placed x={3} y={0}>
          X
        </Placed>
        <Placed x="50%" y={1}>
          half
        </Placed>
        <Placed x={0} y={-1}>
          out
        </Placed>
      </CanvasLayout>
    </Column>,
    { width: 10, height: 4 },
  )
  expect(app.rows()).toEqual(["a │ b", "── Map ───", " unXer", "     half"])
})

test("hover holds over an element's children", async () => {
  function Card() {
    const { hovered, hoverProps } = useHover()
    return (
      <box {...hoverProps}>
        <text>one</text>
        <text>{hovered ? "over" : "away"}</text>
      </box>
    )
  }
  const app = await renderApp(<Card />)
  await app.hover("one")
  await app.hover("over")
  expect(app.text()).toBe("one\nover")
  await app.hover({ x: 0, y: 5 })
  expect(app.text()).toBe("one\naway")
})

test("a section opens by key and by mouse, and keeps what was typed in it", async () => {
  const app = await renderApp(
    <Collapsible title="More" autoFocus>
      <input />
    </Collapsible>,
  )
  expect(app.text()).toBe("› ▸ More")
  await app.press("return", "tab", "h", "i")
  await app.click("More")
  expect(app.text()).toBe("› ▸ More")
  await app.press("space")
  expect(app.text()).toBe("› ▾ More\n    hi")
})

const TABS = [
  { title: "One", content: <input /> },
  { title: "Two", content: "second" },
]

test("tabs switch by key and by mouse, and keep their state", async () => {
  const app = await renderApp(<Tabs tabs={TABS} autoFocus />, { width: 12, height: 3 })
  await app.press("return", "h", "i", "ctrl+pagedown")
  expect(app.rows()).toEqual([" One  Two", "─────━━━━━──", "second"])
  await app.click("One")
  expect(app.rows()).toEqual([" One  Two", "━━━━━───────", "hi"])
  await app.press("left")
  expect(app.rows()[2]).toBe("second")
})

test("the current tab shows without colour and without the focus", async () => {
  const app = await renderApp(<Tabs tabs={TABS} value="Two" />, { env: { LANG: "C", NO_COLOR: "1" } })
  expect(app.text()).toBe(" One  Two\n     -----\nsecond")
})

test("controlled tabs move only if the parent agrees", async () => {
  const onChange = vi.fn()
  const app = await renderApp(<Tabs tabs={TABS} value="Two" onChange={onChange} autoFocus />, { width: 12, height: 3 })
  await app.press("left")
  expect(onChange.mock.calls).toEqual([["One"]])
  expect(app.rows()).toEqual([" One  Two", "─────━━━━━──", "second"])
})

test("a split moves by drag and by key, within its bounds, and keeps its share", async () => {
  const app = await renderApp(
    <SplitPane minSize={2}>
      <text>a</text>
      <text>b</text>
    </SplitPane>,
    { width: 10, height: 1 },
  )
  expect(app.text()).toBe("a    │b")
  await app.drag("│", { x: 0, y: 0 })
  expect(app.text()).toBe("a ┃b")
  await app.press("right")
  expect(app.text()).toBe("a  ┃b")
  await app.resize(20, 1)
  expect(app.text()).toBe("a     ┃b")
})

test("a split in a column keeps its cells", async () => {
  const app = await renderApp(
    <SplitPane direction="column" initialSize={1}>
      <text>a</text>
      <text>b</text>
    </SplitPane>,
    { width: 2, height: 5 },
  )
  await app.press("tab", "down")
  await app.resize(2, 9)
  expect(app.text()).toBe("a\n\n━━\nb")
})

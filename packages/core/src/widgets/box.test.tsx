import { renderApp } from "@quoin/testing"
import { expect, test } from "vitest"

const rowsOf = async (element, options) => (await renderApp(element, { width: 10, height: 3, ...options })).rows()

test.each([
  ["single", "┌─┐│ │└─┘"],
  ["double", "╔═╗║ ║╚═╝"],
  ["rounded", "╭─╮│ │╰─╯"],
  ["heavy", "┏━┓┃ ┃┗━┛"],
])("a %s border needs no other prop", async (borderStyle, glyphs) => {
  expect((await rowsOf(<box borderStyle={borderStyle} width={3} height={3} />)).join("")).toBe(glyphs)
})

test("only the listed sides are drawn, and take room", async () => {
  expect(await rowsOf(<box border={["left", "bottom"]}>a</box>)).toEqual(["│a", "└─────────", ""])
})

test("borders are ASCII where the locale is not UTF-8", async () => {
  expect(await rowsOf(<box border>a</box>, { env: { LANG: "C" } })).toEqual(["+--------+", "|a       |", "+--------+"])
})

test.each([
  ["left", "ab", "┌─ab─────┐"],
  ["center", "ab", "┌───ab───┐"],
  ["right", "漢", "┌─────漢─┐"],
  ["left", "much too long", "┌─much …─┐"],
])("a title on the %s: %s", async (titleAlignment, title, row) => {
  expect((await rowsOf(<box border title={title} titleAlignment={titleAlignment} />))[0]).toBe(row)
})

test("the focus shows without colour", async () => {
  const box = <box border focusable focusedBorderColor="red" width={4} height={2} />
  const app = await renderApp(box, { env: { NO_COLOR: "1" } })
  await app.press("tab")
  expect(app.text()).toBe("┏━━┓\n┗━━┛")
})

test("a translucent background tints the text and the background below", async () => {
  const app = await renderApp(
    <box backgroundColor="#000000">
      <text fg="#ffffff">ab</text>
      <box position="absolute" left={1} width={1} height={1} backgroundColor="#ff000080" />
    </box>,
  )
  expect([app.cell("a").fg, app.cell("b").fg, app.cell("b").bg].map(String)).toEqual(["#ffffff", "#ff7f7f", "#800000"])
})

test("blending over the default background uses the colour that the terminal reports", async () => {
  const app = await renderApp(<box height={1} backgroundColor="#00000080" />)
  await app.send("\x1b]11;rgb:ffff/ffff/ffff\x1b\\")
  expect(String(app.cell({ x: 0, y: 0 }).bg)).toBe("#7f7f7f")
})

test("a wide glyph that is half covered or half clipped becomes a space, and comes back", async () => {
  const view = (left) => (
    <box width={7} overflow="hidden">
      <text wrapMode="none">漢字かな</text>
      <text position="absolute" left={left}>
        x
      </text>
    </box>
  )
  const app = await renderApp(view(1))
  expect(app.text()).toBe(" x字か")
  await app.rerender(view(2))
  expect(app.text()).toBe("漢x か")
})

test.each([
  [{ width: "wide" }, 'width must be a number, a percentage such as "50%", or "auto", but got "wide".'],
  [{ flexDirection: "rows" }, "flexDirection must be one of column, column-reverse, row, row-reverse"],
  [{ padding: Number.NaN }, "but got NaN"],
  [{ borderStyle: "round" }, "borderStyle must be one of single, double, rounded"],
  [{ backgroundColor: "blurple" }, '"blurple" is not a colour'],
])("%j is a clear error", async (props, message) => {
  await expect(renderApp(<box {...props} />)).rejects.toThrow(message)
})

test("a flexBasis in percent follows its parent's size", async () => {
  const app = await renderApp(
    <box flexDirection="row">
      <box flexBasis="50%" />
      <text>x</text>
    </box>,
    { width: 4, height: 1 },
  )
  await app.resize(8, 1)
  expect(app.text()).toBe("    x")
})

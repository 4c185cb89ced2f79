import { renderApp } from "@quoin/testing"
import { expect, test } from "vitest"

test("lines between the children of a row join the frame, and follow the children", async () => {
  const row = (first: string, borderBetween = true) => (
    <box border borderBetween={borderBetween} flexDirection="row" width={9}>
      <text>{first}</text>
      <text visible={false}>hidden</text>
      <text>z</text>
    </box>
  )
  const app = await renderApp(row("a"), { width: 9, height: 3 })
  expect(app.rows()).toEqual(["┌─┬─────┐", "│a│z    │", "└─┴─────┘"])
  await app.rerender(row("abcd"))
  expect(app.rows()).toEqual(["┌────┬──┐", "│abcd│z │", "└────┴──┘"])
  await app.rerender(row("abcd", false))
  expect(app.rows()).toEqual(["┌───────┐", "│abcdz  │", "└───────┘"])
})

test("in a column a line crosses the padding, in the middle of a wider gap", async () => {
  const app = await renderApp(
    <box borderStyle="double" borderBetween gap={3} paddingX={1}>
      <text>a</text>
      <text>b</text>
    </box>,
    { width: 5, height: 7 },
  )
  expect(app.rows()).toEqual(["╔═══╗", "║ a ║", "║   ║", "╠═══╣", "║   ║", "║ b ║", "╚═══╝"])
})

test("the lines need no frame", async () => {
  const app = await renderApp(
    <box borderBetween>
      <text>a</text>
      <text>b</text>
    </box>,
    { width: 3, height: 3, env: { LANG: "C" } },
  )
  expect(app.rows()).toEqual(["a", "---", "b"])
})

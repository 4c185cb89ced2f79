import { Box, bold, h, SliderRenderable, Text, t } from "@quoin/core"
import { close, createTerm, open, text } from "@quoin/immediate"
import { testRender } from "@quoin/solid"
import { createTestRenderer, renderApp } from "@quoin/testing"
import { expect, test } from "vitest"
import { solidCard } from "../support/solid-card.js"

const SIZE = { width: 26, height: 7 }
const CARD = {
  border: true,
  borderStyle: "rounded",
  title: "Card",
  backgroundColor: "navy",
  padding: 1,
  flexDirection: "row",
  gap: 1,
}
const WORDS = { fg: "yellow", flexGrow: 1, flexBasis: 0 }
const SIDE = { width: 6, backgroundColor: "#ff000080" }
const content = t`漢字 and ${bold("bold")} words that wrap`

test("React, Solid, constructs and directives draw the same cells", async () => {
  const react = await renderApp(
    <box {...CARD}>
      <text {...WORDS}>
        漢字 and <b>bold</b> words that wrap
      </text>
      <box {...SIDE}>
        <slider value={50} />
      </box>
    </box>,
    SIZE,
  )
  expect(react.rows().slice(2, 4)).toEqual(["│ 漢字 and bold   ━━━●── │", "│ words that wrap        │"])
  const { cells } = react.renderer.capture()

  expect((await testRender(solidCard, SIZE)).renderer.capture().cells).toEqual(cells)

  const constructs = await createTestRenderer(SIZE)
  await constructs.act(() =>
    constructs.renderer.root.add(Box(CARD, Text({ ...WORDS, content }), Box(SIDE, h(SliderRenderable, { value: 50 })))),
  )
  expect(constructs.renderer.capture().cells).toEqual(cells)

  const term = await createTerm(SIZE)
  term.render([
    open(CARD),
    text(content, WORDS),
    open(SIDE),
    open("level", { element: SliderRenderable, value: 50 }),
    close(),
    close(),
    close(),
  ])
  expect(term.capture().cells).toEqual(cells)
})

import { TextAttributes } from "@quoin/core"
import { FindBar } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { createRef } from "react"
import { describe, expect, test } from "vitest"
import "../index.js"

const LINES = Array.from({ length: 60 }, (_, line) =>
  Array.from({ length: 30 }, (_, word) => `p${line}w${word}`).join(" "),
)
const ELEMENTS = {
  text: <text>{LINES.join("\n")}</text>,
  markdown: <markdown content={LINES.join("\n\n")} />,
  code: <code wrapMode="word" content={LINES.join("\n")} />,
  diff: <diff diff={`--- a/x\n+++ b/x\n@@ -0,0 +1,60 @@\n${LINES.map((line) => `+${line}\n`).join("")}`} />,
}

describe.each(Object.entries(ELEMENTS))("one long <%s>", (_, element) => {
  test("keeps its top line when the window narrows, and when it widens again", async () => {
    const box = createRef()
    const app = await renderApp(
      <scrollbox ref={box} height={20}>
        {element}
      </scrollbox>,
      { width: 130 },
    )
    await app.act(() => box.current.scrollBy(61))
    const [word] = /p\d+w\d+ /.exec(app.rows()[0])
    for (const width of [45, 71, 52, 130]) {
      await app.resize(width, 24)
      expect(`${app.rows()[0]} `.replace(/[│█▀▄]/g, " ")).toContain(word)
    }
  })

  test("is searched, with each match marked and the current one in view", async () => {
    const box = createRef()
    const view = (isOpen) => (
      <>
        <scrollbox ref={box} height={9}>
          {element}
        </scrollbox>
        {isOpen && <FindBar target={box} onClose={() => {}} />}
      </>
    )
    const app = await renderApp(view(true), { width: 60 })
    await app.type("p40w1")
    const { INVERSE, BOLD, UNDERLINE } = TextAttributes
    expect(app.rows()[9]).toContain("1 of 11")
    expect(app.cell("p40w1 ").attributes).toBe(INVERSE | BOLD | UNDERLINE)
    await app.press("up")
    expect([app.rows()[9].includes("11 of 11"), app.cell("p40w18").attributes, app.cell("p40w19").attributes]).toEqual([
      true,
      INVERSE,
      INVERSE | BOLD | UNDERLINE,
    ])
    await app.type("(")
    expect(app.rows()[9]).toContain("No match")
    await app.press("backspace")
    await app.rerender(view(false))
    expect(app.cell("p40w18").attributes).toBe(0)
  })
})

import { TextAttributes } from "@quoin/core"
import { useSelectionHandler } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import fc from "fast-check"
import { expect, test } from "vitest"

const size = { width: 24, height: 8 }
const selected = (app) => app.renderer.getSelection()?.getSelectedText()
const isMarked = (app, target) => Boolean(app.cell(target).attributes & TextAttributes.INVERSE)

test("a drag across boxes copies the source text, without borders or the breaks of wrapping", async () => {
  const heard = []
  function Page() {
    useSelectionHandler((selection) => heard.push(selection.getSelectedText()))
    return (
      <>
        <box border width={12}>
          <text>
            one <b>two</b> three 漢字
          </text>
        </box>
        <text selectable={false}>secret</text>
        <box flexDirection="row" gap={2}>
          <text>key</text>
          <text>value!</text>
        </box>
      </>
    )
  }
  const app = await renderApp(<Page />, size)
  await app.drag("ue!", "wo")
  const text = "wo three 漢字\nkey valu"
  expect(heard).toEqual([text])
  expect(app.takeOutput()).toContain(`\x1b]52;c;${Buffer.from(text).toString("base64")}\x1b\\`)
  expect(["two", "wo", "字", "│", "secret", "ue!", "e!"].map((at) => isMarked(app, at))).toEqual([
    false,
    true,
    true,
    false,
    false,
    true,
    false,
  ])
  await app.click("key")
  expect([selected(app), isMarked(app, "wo"), heard.length]).toEqual([undefined, false, 1])
})

test("a second click takes the word and a third the line, unless it comes late", async () => {
  const app = await renderApp(<text>{"top\nplease see src/a-b.ts. It wraps here\nend"}</text>, {
    ...size,
    copyOnSelect: false,
  })
  const seen = []
  for (const pause of [0, 100, 100, 1000]) {
    await app.advance(pause)
    await app.click("a-b")
    seen.push(selected(app))
  }
  expect(seen).toEqual([undefined, "src/a-b.ts", "please see src/a-b.ts. It wraps here", undefined])
  expect(app.takeOutput()).not.toContain("\x1b]52")
})

test("held at the edge of a scroll box, it scrolls on and keeps within the box", async () => {
  const rows = ["a", "b", "c", "d", "e", "f"]
  const app = await renderApp(
    <>
      <scrollbox height={3}>
        {rows.map((row) => (
          <text key={row}>{row}</text>
        ))}
      </scrollbox>
      <text>footer</text>
    </>,
    size,
  )
  await app.send("\x1b[<0;1;1M", "\x1b[<32;3;4M")
  await app.advance(500)
  expect([app.rows()[0][0], selected(app)]).toEqual(["d", rows.join("\n")])
})

test.each([
  [
    "what takes clicks",
    <box key="" onClick={() => {}}>
      <text>ab cd</text>
    </box>,
    undefined,
  ],
  [
    "unless it is marked",
    <box key="" onClick={() => {}}>
      <text selectable>ab cd</text>
    </box>,
    "ab cd",
  ],
  [
    "a prevented press",
    <text key="" onMouseDown={(event) => event.preventDefault()}>
      ab cd
    </text>,
    undefined,
  ],
  ["an input", <input key="" value="ab cd" />, undefined],
  ["control characters", <text key="">{"ab \x1b\x03\x9bcd"}</text>, "ab cd"],
  [
    "what an ellipsis hides",
    <text key="" width={5} truncate="middle">
      ab hidden cd
    </text>,
    "ab hidden cd",
  ],
  [
    "aligned text",
    <text key="" textAlign="right" paddingRight={2}>
      x ab cd
    </text>,
    "ab cd",
  ],
])("selecting: %s", async (_, element, expected) => {
  const app = await renderApp(element, size)
  await app.drag("a", "d")
  expect(selected(app)).toBe(expected)
})

test("a selection outlives added text, but not other text", async () => {
  const app = await renderApp(<text>abc</text>, size)
  await app.drag("a", "b")
  await app.rerender(<text>abcd</text>)
  expect(selected(app)).toBe("ab")
  await app.rerender(<text>xyz</text>)
  expect([selected(app), isMarked(app, "x")]).toEqual([undefined, false])
})

test("a drag between any two elements, either way, takes those between them", async () => {
  const letters = [..."abcdefg"]
  const app = await renderApp(
    letters.map((letter) => (
      <box key={letter}>
        <text>{letter}</text>
      </box>
    )),
    size,
  )
  const ends = fc.uniqueArray(fc.nat(letters.length - 1), { minLength: 2, maxLength: 2 })
  await fc.assert(
    fc.asyncProperty(ends, async ([from, to]) => {
      await app.advance(1000)
      await app.drag(letters[from], letters[to])
      expect(selected(app)).toBe(letters.slice(Math.min(from, to), Math.max(from, to) + 1).join("\n"))
    }),
    { seed: 8, numRuns: 60 },
  )
})

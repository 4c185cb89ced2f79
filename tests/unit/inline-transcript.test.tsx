import "@quoin/content"
import { PromptEditor, Static } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import fc from "fast-check"
import { createRef, StrictMode } from "react"
import { expect, test, vi } from "vitest"
import { cellsOf } from "../support/emulated-cells.js"
import { createEmulator } from "../support/emulator.js"

/** An inline app whose bytes go to an emulator, and whose queries that answers. */
async function startInline(element, width = 50, height = 24) {
  const app = await renderApp(element, { width, height, useAlternateScreen: false })
  const emulator = createEmulator(width, height)
  const replies = []
  emulator.onData((reply) => replies.push(reply))
  const sync = async () => {
    await new Promise((resolve) => emulator.write(app.takeOutput(), resolve))
    await app.send(...replies.splice(0))
  }
  /** The lines as the terminal's own copy gives them. */
  const lines = async () => {
    await sync()
    const { active } = emulator.buffer
    let text = ""
    for (let y = 0; y < active.length; y++) {
      const line = active.getLine(y)
      text += (line.isWrapped || y === 0 ? "" : "\n") + line.translateToString(true)
    }
    return text.trimEnd().replace(/ +$/gm, "").split("\n")
  }
  const resize = async (columns) => {
    await sync()
    emulator.resize(columns, height)
    await app.resize(columns, height)
  }
  return { app, emulator, lines, resize }
}

const printing = (...items) => <Static items={items}>{(item) => item}</Static>
const COMMAND = `git log --oneline ${"--author=someone ".repeat(3)}-- a/very/long/path/that/has/no/spaces/in/it/at/all/anywhere.ts`

test.each([
  ["text", <text key="a">{COMMAND}</text>, COMMAND],
  ["wide text", <text key="a">{"漢字 かな😀".repeat(12)}</text>, "漢字 かな😀".repeat(12)],
  ["a fence", <markdown key="a" content={`\`\`\`\n${COMMAND}\n\`\`\``} />, `  ${COMMAND}`],
  ["an item of a list", <markdown key="a" content={`- ${COMMAND}`} />, `• ${COMMAND}`],
])("%s that is too long is left for the terminal to wrap", async (_, item, line) => {
  const { lines } = await startInline(printing(item, <text>next</text>))
  expect(await lines()).toEqual([line, "next"])
})

test("text in a border, or beside another column, keeps its rows", async () => {
  const text = <text flexShrink={1}>one two three</text>
  const columns = (
    <box flexDirection="row">
      {text}
      <text flexShrink={0}>{"| a\n| b"}</text>
    </box>
  )
  const { lines } = await startInline(printing(<box border>{text}</box>, columns), 12)
  expect((await lines()).slice(1)).toEqual(["│one two   │", "│three     │", "└──────────┘", "one two| a", "three  | b"])
})

test.each([
  ["bash", "if true; then x; fi"],
  ["haskell", "if True then x else y"],
])("a fence of %s is printed in colour, in its turn, though its grammar had yet to load", async (language, code) => {
  const first = [<markdown key="a" content={`\`\`\`${language}\n${code}\n\`\`\``} />]
  const { app, emulator, lines } = await startInline(<StrictMode>{printing(...first)}</StrictMode>)
  await app.rerender(<StrictMode>{printing(...first, <text>after</text>)}</StrictMode>)
  await app.waitFor(() => app.text().trim() === "")
  expect(await lines()).toEqual([`  ${code}`, "after"])
  const [row] = cellsOf(emulator)
  expect(row[2].fg).not.toBe(row[2 + code.indexOf("x")].fg)
})

test("a bordered editor stands once after the window has narrowed step by step", async () => {
  const { lines, resize } = await startInline(
    <>
      {printing(<text>kept</text>)}
      <PromptEditor onSubmit={() => {}} />
    </>,
    60,
  )
  for (const columns of [55, 50, 45, 40]) await resize(columns)
  expect((await lines()).map((line) => line[0])).toEqual(["k", "╭", "│", "╰"])
})

const numbered = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n")
const ANSWER = [
  "# Title",
  numbered(3, (index) => `Paragraph ${index} ${"goes on and on ".repeat(5)}to its end.\n`).trimEnd(),
  `\`\`\`\n${numbered(30, (index) => (index % 7 === 3 ? "" : `line ${index}`))}\n\`\`\``,
  numbered(9, (index) => `${index + 1}. item ${index}`),
  numbered(8, (index) => `- loose ${index}\n`).trimEnd(),
  "> The end.",
].join("\n\n")

test("however an answer arrives and the window changes, the history holds each line once", async () => {
  const whole = await startInline(printing(<markdown content={ANSWER} />))
  const expected = await whole.lines()
  const steps = fc.array(
    fc.tuple(fc.integer({ min: 1, max: 90 }), fc.option(fc.integer({ min: 34, max: 70 }), { freq: 2 })),
    { minLength: 12 },
  )
  const property = fc.asyncProperty(steps, async (plan) => {
    const stream = createRef()
    const { app, lines, resize } = await startInline(
      <>
        <markdown-stream ref={stream} />
        <PromptEditor onSubmit={() => {}} />
      </>,
    )
    for (let at = 0, step = 0; at < ANSWER.length; step++) {
      const [length, columns] = plan[step % plan.length]
      await app.act(() => stream.current.append(ANSWER.slice(at, at + length)))
      at += length
      if (columns) await resize(columns)
      expect(app.text().trimEnd().split("\n").length).toBeLessThan(18)
    }
    await app.act(() => stream.current.end())
    expect((await lines()).slice(0, -3)).toEqual(expected)
    await app.destroy()
  })
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 8) })
})

test("a token is drawn at the same cost after 10 kB and after 100 kB", async () => {
  const work = []
  for (const count of [200, 2000]) {
    const stream = createRef()
    const { app } = await startInline(<markdown-stream ref={stream} />)
    await app.act(() =>
      stream.current.append(`${"A paragraph of about fifty characters, or nearly.\n\n".repeat(count)}So`),
    )
    app.takeOutput()
    const { paints } = app.renderer.stats
    await app.act(() => stream.current.append(" on"))
    work.push([app.renderer.stats.paints - paints, app.takeOutput(), app.text().trim()])
  }
  expect(work[1]).toEqual(work[0])
  expect(work[0][2]).toMatch(/^A paragraph[^\n]*\n\nSo on$/)
})

test("a source that throws has its text printed, and the error and the end told", async () => {
  async function* source() {
    yield "half a"
    throw new Error("Cut off")
  }
  const [onEnd, onError] = [vi.fn(), vi.fn()]
  const { app, lines } = await startInline(
    <StrictMode>
      <markdown-stream {...{ source: source(), onEnd, onError }} />
    </StrictMode>,
  )
  await app.waitFor(() => onEnd.mock.calls.length > 0)
  expect([await lines(), onEnd.mock.calls, onError.mock.calls[0][0].message]).toEqual([
    ["half a"],
    [["half a"]],
    "Cut off",
  ])
})

test("a stream that is removed prints what it had before the next item, and closes its source", async () => {
  let more
  const closed = vi.fn()
  async function* source() {
    try {
      yield "so far"
      yield await new Promise((resolve) => {
        more = resolve
      })
    } finally {
      closed()
    }
  }
  const { app, lines } = await startInline(
    <>
      {printing()}
      <markdown-stream source={source()} />
    </>,
  )
  await app.waitFor("so far")
  await app.rerender(
    <>
      {printing(<text>Stopped</text>)}
      {false}
    </>,
  )
  more("late")
  await app.waitFor(() => closed.mock.calls.length > 0)
  expect(await lines()).toEqual(["so far", "Stopped"])
})

test("content that an app gathers itself flows in the same way, and its last piece may come with its end", async () => {
  const view = (content, streaming, ...items) => (
    <>
      {printing(...items)}
      <markdown-stream streaming={streaming} content={content} />
    </>
  )
  const { app, lines } = await startInline(view("a\n\nb\n\nc", true))
  await app.act()
  expect(app.text().trim()).toBe("b\n\nc")
  await app.rerender(view("a\n\nb\n\ncd", false, <text>item</text>))
  await app.rerender(view("new", false, <text>item</text>))
  expect([await lines(), app.text().trim()]).toEqual([["a", "", "b", "", "cd", "item", "", "new"], ""])
})

test("a screen reader is given each block once", async () => {
  const stream = createRef()
  const app = await renderApp(<markdown-stream ref={stream} />, { screenReader: true, useAlternateScreen: false })
  for (const piece of ["first", " half\n\n", "second"]) await app.act(() => stream.current.append(piece))
  await app.act(() => stream.current.end())
  expect(app.takeOutput().match(/first|second/g)).toEqual(["first", "second"])
})

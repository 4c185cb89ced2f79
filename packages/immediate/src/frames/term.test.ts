import { SliderRenderable } from "@quoin/core"
import { childId, close, createTerm, indexedId, localId, open, text } from "@quoin/immediate"
import fc from "fast-check"
import { expect, onTestFinished, test } from "vitest"
import { createEmulator, rowsOf } from "../../../../tests/support/emulator.js"

async function termOf(width = 12, height = 4) {
  const term = await createTerm({ width, height })
  onTestFinished(() => term.dispose())
  return term
}

const names = ({ events }) => events.map(({ type, id }) => `${type.replace("pointer", "")} ${id}`)

test("a frame gives the bytes that draw it, and an unchanged one gives none", async () => {
  const term = await termOf()
  const frame = (word) => [
    open("root", { border: true, floating: { attachTo: "root" } }),
    text(word, { fg: "red" }),
    close(),
  ]
  const emulator = createEmulator(12, 4)
  const show = (word) => new Promise((resolve) => emulator.write(term.render(frame(word)).output.slice(), resolve))
  await show("hello")
  expect(term.render(frame("hello")).output).toEqual(new Uint8Array())
  await show("hi\x1b[2J")
  expect(rowsOf(emulator)).toEqual(["┌──┐", "│hi│", "└──┘", ""])
})

test.each([
  [[open("a"), open("b"), close()], 'open("a") at index 0 has no close() to match.'],
  [[text("x"), close()], "close() at index 1 has no open() to match."],
  [[open("a"), open("a"), close(), close()], 'open("a") at index 1 repeats the id of index 0.'],
  [
    [text("x", { id: localId("a") }), open(localId("a")), close()],
    'open(localId("a")) at index 1 repeats the id of index 0.',
  ],
  [[[text("x")]], "Index 0 of the frame is not open(), text() or close()."],
  [[open(), text("x", { fg: "blurple" }), close()], 'In text() at index 1: "blurple" is not a colour.'],
  [
    [...Array(300).fill(open()), ...Array(300).fill(close())],
    "open() at index 256 is nested past the limit of 256 levels.",
  ],
])("a wrong frame says where, and the next one draws: %#", async (frame, message) => {
  const term = await termOf()
  term.render([text("before")])
  expect(() => term.render(frame)).toThrow(message)
  term.render([text("after")])
  expect(term.capture().rows).toEqual(["after", "", "", ""])
})

test("ids are global, indexed, local or automatic", async () => {
  const term = await termOf()
  const row = (index) => [
    open(indexedId("row", index)),
    text("x", { id: localId("label"), marginLeft: index }),
    close(),
  ]
  term.render([...row(0), ...row(1)])
  term.render([...row(0), ...row(1)])
  expect(term.boxOf(childId("row[1]", "label"))).toEqual({ x: 1, y: 1, width: 11, height: 1 })
  term.render(row(0))
  expect(term.boxOf("row[1]/label")).toBeUndefined()
})

test("the pointer enters, clicks and leaves, also between two frames", async () => {
  const term = await termOf()
  const frame = [open("list"), text("a", { id: "a" }), text("b", { id: "b" }), close()]
  term.setPointer(0, 0, false)
  expect(names(term.render(frame))).toEqual(["enter list", "enter a"])
  term.setPointer(0, 0, true)
  term.setPointer(0, 0, false)
  term.setPointer(0, 1, false)
  expect(names(term.render(frame))).toEqual(["click a", "click list", "leave a", "enter b"])
  expect(term.pointerOver).toEqual(["list", "b"])
  term.setPointer(0, 1, true)
  term.setPointer(0, 0, false)
  expect(names(term.render(frame))).toEqual(["leave b", "enter a", "click list"])
  expect(names(term.render([]))).toEqual(["leave a", "leave list"])
})

test("what scrolls clips, and keeps its position by its id", async () => {
  const term = await termOf(4, 3)
  const frame = () => [
    open("log", { overflow: "scroll", height: 2 }),
    ...[..."abcdef"].map((line) => text(line)),
    close(),
  ]
  term.setPointer(0, 0)
  term.wheel("down")
  term.render(frame())
  term.render(frame())
  expect(term.capture().rows.map((row) => row[0])).toEqual(["d", "e", undefined])
  expect(term.scrollOf("log")).toMatchObject({ scrollTop: 3, scrollHeight: 6 })
  term.scrollTo("log", 0)
  term.render(frame())
  expect(term.capture().rows[0][0]).toBe("a")
})

test("an element may be of any class", async () => {
  const term = await termOf(5, 1)
  const values = []
  term.setPointer(4, 0, true)
  term.render([
    open("volume", { element: SliderRenderable, max: 11, onChange: (value) => values.push(value) }),
    close(),
  ])
  expect([term.capture().rows, values]).toEqual([["━━━━●"], [11]])
})

test("an element glides, and leaves, by its transition", async () => {
  const term = await termOf(12, 1)
  const transition = { duration: 100, ease: "linear", exit: { x: -8 } }
  const at = (marginLeft) => [text("x", { id: "x", marginLeft, transition })]
  const step = (frame, deltaTime) => [
    term.render(frame, { deltaTime }).isAnimating,
    term.capture().rows[0].indexOf("x"),
  ]
  term.render(at(0))
  expect([step(at(8), 0), step(at(8), 50), step(at(8), 50), step([], 50), step([], 50)]).toEqual([
    [true, 0],
    [true, 4],
    [false, 8],
    [true, 4],
    [false, -1],
  ])
})

test("after any frames, the screen is that of the last frame alone", async () => {
  const id = fc.option(fc.constantFrom("a", "b", "c", "d"), { nil: undefined })
  const props = fc.record(
    { border: fc.boolean(), flexDirection: fc.constantFrom("row", "column"), padding: fc.nat(1) },
    { requiredKeys: [] },
  )
  const { nodes } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 3 },
      fc.record({ id, word: fc.constantFrom("x", "two words", "漢") }),
      fc.record({ id, props, children: tie("nodes") }),
    ),
    nodes: fc.uniqueArray(tie("node"), { maxLength: 4, selector: (node) => node.id ?? Symbol() }),
  }))
  const toFrame = (list) =>
    list.flatMap(({ id, word, props, children }) =>
      children
        ? [open(id && localId(id), props), ...toFrame(children), close()]
        : text(word, { id: id && localId(id) }),
    )
  const property = fc.asyncProperty(fc.array(nodes, { minLength: 2, maxLength: 4 }), async (trees) => {
    const [used, fresh] = [await termOf(30, 14), await termOf(30, 14)]
    for (const tree of trees) used.render(toFrame(tree))
    fresh.render(toFrame(trees.at(-1)))
    expect(used.capture().rows).toEqual(fresh.capture().rows)
  })
  await fc.assert(property, { seed: 10, numRuns: 150 })
})

import { BoxRenderable, bold, fg, ScrollBoxRenderable, TextRenderable, t } from "@quoin/core"
import { createTestRenderer } from "@quoin/testing"
import fc from "fast-check"
import { expect, test } from "vitest"
import { capturedCells, emulatedCells } from "../support/emulated-cells.js"
import { createEmulator } from "../support/emulator.js"

const CLASSES = { box: BoxRenderable, text: TextRenderable, scroll: ScrollBoxRenderable }
const pick = fc.constantFrom
const between = (min, max) => fc.integer({ min, max })
const color = pick("#ff0000", "#00ff0080", "#123456", "ansi-blue", "ansi(200)", "default", "#ffffff40")
const words = fc
  .array(pick("a", "bc ", "word ", "漢", "字か", "😀", "e\u0301", "⚠️", "\n", "\t", "longer-words ", " "), {
    maxLength: 7,
  })
  .map((parts) => parts.join(""))

const COMMON = {
  width: fc.oneof(between(0, 20), pick("50%", "33%")),
  height: fc.oneof(between(0, 8), pick("50%")),
  flexGrow: between(0, 2),
  margin: between(0, 1),
  padding: between(0, 1),
  position: pick("absolute", "relative"),
  left: between(-3, 12),
  top: between(-2, 6),
  zIndex: between(-1, 2),
  opacity: pick(0, 0.5, 1),
  visible: fc.boolean(),
  translateX: between(-4, 4),
  translateY: between(-2, 2),
  buffered: fc.boolean(),
  floating: pick(
    {},
    { attachPoints: { parent: "left-bottom" }, zIndex: 1 },
    { attachTo: "root", offset: { x: 5, y: 2 }, zIndex: 2 },
  ),
}
const BOX = {
  ...COMMON,
  flexDirection: pick("row", "column", "column-reverse"),
  alignItems: pick("center", "flex-end", "stretch"),
  justifyContent: pick("center", "space-between"),
  overflow: pick("hidden", "visible"),
  border: pick(true, false, ["left", "top"]),
  title: words,
  backgroundColor: color,
}
const PROPS = {
  box: BOX,
  scroll: { ...BOX, height: between(2, 9) },
  text: {
    ...COMMON,
    content: fc.oneof(
      words,
      fc.tuple(words, words).map(([a, b]) => t`${bold(a)}${fg("#00ffff", b)}`),
    ),
    fg: color,
    bg: color,
    attributes: between(0, 255),
    wrapMode: pick("word", "char", "none"),
    truncate: pick(true, "middle"),
    textAlign: pick("center", "right"),
  },
}

const propOf = (kind) =>
  fc.oneof(...Object.entries(PROPS[kind]).map(([name, value]) => fc.tuple(fc.constant(name), value)))
const propsOf = (kind) => fc.array(propOf(kind), { maxLength: 3 }).map(Object.fromEntries)
const leaf = fc
  .tuple(words, propsOf("text"))
  .map(([content, props]) => ({ kind: "text", props: { content, ...props }, children: [] }))
const parentOf = (kind, child, maxLength) =>
  fc.record({ kind: fc.constant(kind), props: propsOf(kind), children: fc.array(child, { maxLength, size: "max" }) })
const tree = (depth) =>
  depth === 0 ? leaf : fc.oneof(leaf, parentOf("box", tree(depth - 1), 4), parentOf("scroll", leaf, 24))

const index = fc.nat(200)
const edit = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      op: pick("set"),
      index,
      box: propOf("box"),
      scroll: propOf("scroll"),
      text: propOf("text"),
    }),
  },
  { weight: 2, arbitrary: fc.record({ op: pick("write"), index, words }) },
  fc.record({ op: pick("unset", "remove"), index }),
  fc.record({ op: pick("add"), index, at: fc.nat(4), subtree: tree(1) }),
  fc.record({ op: pick("move"), index, to: index, at: fc.nat(4) }),
  { weight: 2, arbitrary: fc.record({ op: pick("scroll"), index, by: between(-3, 4) }) },
)

/** A description of a tree, which edits change together with the renderables that were built from it. */
function build(renderer, { kind, props, children }) {
  const renderable = new CLASSES[kind](renderer, props)
  const node = { kind, props: { ...props }, renderable, children: children.map((child) => build(renderer, child)) }
  for (const child of node.children) renderable.add(child.renderable)
  return node
}

const flatten = (node) => [node, ...node.children.flatMap(flatten)]
const choose = (nodes, at) => nodes[at % nodes.length]

function apply(renderer, root, change) {
  const nodes = flatten(root)
  const node = choose(nodes, change.index)
  const set = (target, name, value) => {
    target.props[name] = value
    target.renderable[name] = value
  }
  const unlist = () => {
    const { children } = nodes.find((other) => other.children.includes(node))
    children.splice(children.indexOf(node), 1)
  }
  const insert = (parent, child) => {
    parent.children.splice(change.at, 0, child)
    parent.renderable.add(child.renderable, change.at)
  }
  const containers = nodes.filter(({ kind }) => kind !== "text")
  const ofKind = (kind) =>
    choose(
      nodes.filter((other) => other.kind === kind),
      change.index,
    )

  if (change.op === "set") set(node, ...change[node.kind])
  if (change.op === "unset") set(node, choose(Object.keys(node.props), change.index) ?? "top", undefined)
  if (change.op === "write" && ofKind("text")) set(ofKind("text"), "content", change.words)
  if (change.op === "scroll") ofKind("scroll")?.renderable.scrollBy(change.by)
  if (change.op === "add") insert(choose(containers, change.index), build(renderer, change.subtree))
  if (change.op === "remove" && node !== root) {
    unlist()
    node.renderable.destroyRecursively()
  }
  if (change.op === "move" && node !== root) {
    unlist()
    insert(
      choose(
        containers.filter((other) => !flatten(node).includes(other)),
        change.to,
      ),
      node,
    )
  }
}

async function freshCells(root, size) {
  const screen = await createTestRenderer(size)
  const copy = build(screen.renderer, root)
  screen.renderer.root.add(copy.renderable)
  const originals = flatten(root)
  for (const [at, { kind, renderable }] of flatten(copy).entries()) {
    if (kind === "scroll") renderable.scrollTo(originals[at].renderable.scrollTop)
  }
  screen.renderer.flush()
  const { cells } = screen.renderer.capture()
  screen.renderer.destroy()
  return capturedCells(cells)
}

/** Floating elements of one zIndex lie in the order in which they came, which a fresh tree cannot know. */
function orderFloating(root) {
  for (const [at, node] of flatten(root).entries()) {
    if (node.props.floating) node.renderable.floating = node.props.floating = { ...node.props.floating, zIndex: at }
  }
}

test("after any edits, the emulated screen equals a fresh render", async () => {
  const size = { width: 24, height: 10 }
  const frames = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { maxLength: 8, size: "max" })
  const property = fc.asyncProperty(parentOf("box", tree(2), 5), frames, async (start, batches) => {
    const screen = await createTestRenderer(size)
    const emulator = createEmulator(size.width, size.height)
    const root = build(screen.renderer, start)
    screen.renderer.root.add(root.renderable)
    for (const batch of [[], ...batches]) {
      for (const change of batch) apply(screen.renderer, root, change)
      orderFloating(root)
      expect(await emulatedCells(emulator, screen.takeOutput())).toEqual(await freshCells(root, size))
    }
    screen.renderer.destroy()
    emulator.dispose()
  })
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 120) })
})

test("rows that a change above them pushes down or lets up are moved by the terminal, and end up right", async () => {
  const size = { width: 30, height: 16 }
  const splices = fc.array(fc.tuple(between(0, 14), between(0, 3), between(0, 3), color), {
    minLength: 6,
    maxLength: 6,
  })
  let moves = 0
  const property = fc.asyncProperty(pick("box", "scroll"), splices, async (kind, changes) => {
    const screen = await createTestRenderer(size)
    const emulator = createEmulator(size.width, size.height)
    const list = new CLASSES[kind](screen.renderer, { marginTop: 1, height: 14, overflow: "hidden" })
    let count = 0
    const createRow = (bg) => new TextRenderable(screen.renderer, { content: `漢${++count * 7919}`.repeat(3), bg })
    list.add(...Array.from({ length: 20 }, () => createRow()))
    screen.renderer.root.add(list)
    for (const [at, removed, added, bg] of changes) {
      for (const row of list.getChildren().slice(at, at + removed)) row.destroy()
      for (let index = 0; index < added; index++) list.add(createRow(bg), at)
      const output = screen.takeOutput()
      if (/\x1b\[\d*L/.test(output)) moves++
      expect(await emulatedCells(emulator, output)).toEqual(capturedCells(screen.renderer.capture().cells))
    }
    screen.renderer.destroy()
    emulator.dispose()
  })
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: 20 })
  expect(moves).toBeGreaterThan(20)
})

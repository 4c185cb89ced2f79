// Plain Yoga is the judge: whatever shortcuts a layout takes, every box must be the one that Yoga alone gives.
import { BoxRenderable, ScrollBoxRenderable, TextRenderable } from "@quoin/core"
import { createTestRenderer } from "@quoin/testing"
import fc from "fast-check"
import { expect, test } from "vitest"
import { Display, Edge, MeasureMode } from "yoga-layout/load"
import { loadLayoutEngine } from "./load-engine.js"
import { STYLE_RULES } from "./style-rules.js"

const { yoga, config } = await loadLayoutEngine()
const cells = (max) => fc.integer({ min: 0, max })
const one = fc.constantFrom

const COMMON = {
  flexDirection: one("row", "row", "column"),
  width: cells(30),
  height: cells(6),
  minHeight: cells(3),
  flexGrow: one(0, 1, 1, 2),
  flexShrink: one(0, 1, 3),
  flexBasis: one(0, 0, 8),
  gap: cells(2),
  padding: cells(1),
  paddingLeft: cells(4),
  marginTop: cells(2),
  marginX: cells(3),
  border: fc.boolean(),
  alignItems: one("center", "flex-start", "flex-end", "stretch"),
  alignSelf: one("center", "flex-start", "stretch"),
  justifyContent: one("center", "space-between", "flex-end"),
  overflow: one("hidden", "visible"),
  visible: fc.boolean(),
}
const RARE = {
  flexDirection: one("row-reverse", "column-reverse"),
  flexWrap: one("wrap"),
  width: one("50%", "33%", 7.5),
  height: one("50%", 1.5),
  minWidth: cells(20),
  maxWidth: cells(20),
  maxHeight: cells(5),
  flexGrow: one(0.5),
  marginLeft: one("auto", -1),
  marginBottom: one("auto", -1),
  position: one("absolute", "static"),
  top: cells(3),
  left: cells(3),
  alignItems: one("baseline"),
  justifyContent: one("space-around"),
  overflow: one("scroll"),
  translateY: one(-2, 3),
  zIndex: one(-1, 1),
}
const propOf = (table) => fc.oneof(...Object.entries(table).map(([name, value]) => fc.tuple(fc.constant(name), value)))
const prop = fc.oneof({ arbitrary: propOf(COMMON), weight: 6 }, propOf(RARE))
const props = fc.array(prop, { maxLength: 3 }).map(Object.fromEntries)
const text = fc.array(one("a", "tea", "coffee", "water melon", "\n"), { maxLength: 9 }).map((words) => words.join(" "))

/** `copies` repeats a box's children, which makes the long columns that become stacks. */
const { tree, subtree } = fc.letrec((tie) => ({
  subtree: fc.oneof(
    { maxDepth: 3, depthSize: "small" },
    fc.record({ props, text }),
    fc.record({ props, children: fc.array(tie("subtree"), { maxLength: 3 }) }),
    fc.record({ props, children: fc.array(tie("subtree"), { minLength: 1, maxLength: 3 }) }),
  ),
  list: fc.record({
    props: fc.oneof(fc.constant({}), props),
    children: fc.array(tie("subtree"), { minLength: 1, maxLength: 3 }),
    copies: fc.constant(66),
    scrolls: fc.boolean(),
  }),
  tree: fc.record({ props, children: fc.array(fc.oneof(tie("subtree"), tie("list")), { minLength: 1, maxLength: 3 }) }),
}))
const at = fc.nat()
const edit = fc.oneof(
  fc.record({ at, prop }),
  fc.record({ at, unset: at }),
  fc.record({ at, text }),
  fc.record({ at, add: subtree, index: at }),
  fc.record({ at, remove: one(true) }),
  fc.record({ at, moveTo: at }),
  fc.record({ at, scrollTo: cells(200) }),
  fc.record({ size: fc.tuple(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: 16 })) }),
)

/** An element with the props that it was given, so that it can be made again. */
function build(renderer, { props, text, children, copies, scrolls, scrollTop }) {
  if (!children)
    return { props: { ...props }, text, element: new TextRenderable(renderer, { ...props, content: text }) }
  const all = Array.from({ length: copies ?? children.length }, (_, index) => children[index % children.length])
  const model = { props: { ...props }, scrolls, scrollTop, children: all.map((child) => build(renderer, child)) }
  model.element = new (scrolls ? ScrollBoxRenderable : BoxRenderable)(renderer, {
    ...(scrolls && { height: 8 }),
    ...props,
  })
  for (const child of model.children) model.element.add(child.element)
  return model
}

const flatten = (model, parent?) => [
  { model, parent },
  ...(model.children ?? []).flatMap((child) => flatten(child, model)),
]

function apply(renderer, top, step) {
  const all = flatten(top)
  const { model, parent } = all[step.at % all.length]
  const { element, children } = model
  const [name, value] = step.prop ?? [Object.keys(model.props)[step.unset % Object.keys(model.props).length]]
  if (name && !(model.scrolls && value === undefined)) element[name] = model.props[name] = value
  else if (step.text !== undefined && !children) element.content = model.text = step.text
  else if (step.add && (children ?? parent)) {
    const holder = children ? model : parent
    const index = step.index % (holder.children.length + 1)
    holder.children.splice(index, 0, build(renderer, step.add))
    holder.element.add(holder.children[index].element, index)
  } else if (parent && (step.remove || step.moveTo !== undefined)) {
    parent.children.splice(parent.children.indexOf(model), 1)
    if (step.remove) return element.destroyRecursively()
    const index = step.moveTo % (parent.children.length + 1)
    parent.children.splice(index, 0, model)
    parent.element.add(element, index)
  } else if (step.scrollTo !== undefined)
    all.find((entry) => entry.model.scrolls)?.model.element.scrollTo(step.scrollTo)
}

function toYoga(node) {
  const result = yoga.Node.createWithConfig(config)
  for (const [name, value] of Object.entries(node.style)) STYLE_RULES[name].apply(result, value)
  result.setFlexShrink(node.parent?.shared.isRow ? node.shared.shrinkInRow : node.shared.shrinkInColumn)
  for (const side of ["Top", "Right", "Bottom", "Left"]) result.setBorder(Edge[side], node.border[side.toLowerCase()])
  if (!node.visible) result.setDisplay(Display.None)
  if (node.measuresContent) {
    result.setMeasureFunc((width, mode) =>
      node.measure(mode === MeasureMode.Undefined ? Infinity : Math.floor(width + 1e-3)),
    )
  }
  for (const [index, child] of node.children.entries()) result.insertChild(toYoga(child), index)
  return result
}

const round = (value) => Math.floor(value + 0.501) | 0

/** Each box that shows, as Quoin has it and as Yoga has it, where the two differ. */
function differences(node, judge, path = "root", [x, y] = [0, 0], [ownX, ownY] = [0, 0]) {
  const box = judge.getComputedLayout()
  const corner = [x + box.left, y + box.top]
  const own = [ownX + node.left, ownY + node.top]
  const [left, top] = corner.map(round)
  const wanted = [
    left,
    top,
    round(corner[0] + (box.width || 0)) - left,
    round(corner[1] + (box.height || 0)) - top,
  ].join()
  const found = [...own, node.width, node.height].join()
  if (found !== wanted) return [`${path}: ${found}, where Yoga has ${wanted}`]
  return node.children.flatMap((child, index) =>
    child.visible ? differences(child, judge.getChild(index), `${path}/${index}`, corner, own) : [],
  )
}

/** Where Yoga has no one answer: what it gives depends on which of its passes, or which earlier layout, came first. */
function hasAnyAnswer(node, choosesWidth = false) {
  const { parent, shared, style } = node
  const inColumn = parent !== undefined && !parent.shared.isRow
  if (inColumn && style.flexBasis !== undefined && parent.shared.height === undefined) return true
  if (style.alignItems === "baseline" && node.children.some((child) => child.first)) return true
  const isFree = (shared.alignSelf ?? parent?.shared.alignItems) !== "stretch" || style.marginLeft === "auto"
  const isLoose = (inColumn && (isFree || parent.style.flexWrap !== undefined)) || style.position === "absolute"
  // Its cache of a leaf's sizes confuses the room with and without the margins, and overlooks a minimum.
  if (node.measuresContent && shared.margin.left > 0 && (choosesWidth || isLoose || node.yoga)) return true
  if (node.measuresContent && style.minWidth !== undefined && (choosesWidth || isLoose)) return true
  // A box that may choose its width, but has no room for any, gets whatever height was on offer.
  if (node.first && isLoose && parent.contentSize.width <= 2 * shared.margin.left) return true
  return node.children.some((child) => hasAnyAnswer(child, choosesWidth || isLoose))
}

function expectYogasBoxes({ root, width, height }) {
  fc.pre(!hasAnyAnswer(root.laidOut))
  const judge = toYoga(root.laidOut)
  judge.calculateLayout(width, height)
  const found = differences(root.sceneNode, judge)
  judge.freeRecursive()
  expect(found.slice(0, 3)).toEqual([])
}

async function freshRows(model, { width, height }) {
  const screen = await createTestRenderer({ width, height })
  const copy = build(screen.renderer, model)
  screen.renderer.root.add(copy.element)
  const originals = flatten(model)
  await screen.act(() => {
    for (const [index, { model }] of flatten(copy).entries()) {
      if (model.scrolls) model.element.scrollTo(originals[index].model.element.scrollTop)
    }
  })
  const rows = screen.rows()
  await screen.destroy()
  return rows
}

test("after any edits, every box is Yoga's and the screen is that of a fresh render", async () => {
  await fc.assert(
    fc.asyncProperty(
      tree,
      fc.array(fc.array(edit, { minLength: 1, maxLength: 2 }), { maxLength: 5 }),
      async (spec, batches) => {
        const screen = await createTestRenderer({ width: 40, height: 12 })
        const { renderer } = screen
        const top = build(renderer, spec)
        try {
          await screen.act(() => renderer.root.add(top.element))
          expectYogasBoxes(renderer)
          for (const steps of batches) {
            for (const { size } of steps) if (size) await screen.resize(...size)
            await screen.act(() => {
              for (const step of steps) if (!step.size) apply(renderer, top, step)
            })
            expectYogasBoxes(renderer)
          }
          expect(screen.rows()).toEqual(await freshRows(top, renderer))
        } finally {
          await screen.destroy()
        }
      },
    ),
    { seed: 17, numRuns: 60 },
  )
})

test("a baseline is found within a box that the solver could lay out", async () => {
  const screen = await createTestRenderer({ width: 20, height: 6 })
  const box = (props, ...children) => ({ props, children })
  const padded = box({}, box({ paddingTop: 2 }, { text: "low" }), { text: "lower" })
  const row = box({ flexDirection: "row", alignItems: "baseline" }, { text: "left" }, padded)
  await screen.act(() => screen.renderer.root.add(build(screen.renderer, row).element))
  expect(screen.text()).toBe("\n\nleftlow\n    lower")
})

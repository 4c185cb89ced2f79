import { Box, BoxRenderable, delegate, h, Input, instantiate, Text, TextRenderable } from "@quoin/core"
import { createTestRenderer } from "@quoin/testing"
import { expect, test } from "vitest"

const size = { width: 12, height: 4 }
const field = (id) =>
  delegate(
    { focus: id, value: id, insertText: id },
    Box({ flexDirection: "row" }, "Name ", Box({}, Input({ id, width: 7 }))),
  )

test("constructs nest, and mix with elements, lists, strings and gaps", async () => {
  const app = await createTestRenderer(size)
  const made = new TextRenderable(app.renderer, { content: "b" })
  app.renderer.root.add(
    Box({ flexDirection: "row", gap: 1 }, Text({ content: "a" }), false, [made, ["c", 0]], null),
    h(TextRenderable, { content: "last" }),
  )
  app.renderer.root.add(Text({ content: "first" }), 0)
  expect(app.text()).toBe("first\na b c 0\nlast")
})

test("calls and assignments wait in order for the element, and then go straight to it", async () => {
  const app = await createTestRenderer(size)
  const heard = []
  const input = Input({ value: "x" })
  input.value = "ab"
  input.insertText("c")
  input.on("enter", (value) => heard.push(value)).focus()
  expect(input.value).toBe("ab")
  app.renderer.root.add(input)
  await app.press("d", "return")
  expect([heard, input.value, input.focused]).toEqual([["abcd"], "abcd", true])
  input.value = "later"
  expect(app.text()).toBe("later")
  app.renderer.root.remove(input)
  expect(app.text()).toBe("")
})

test("delegated members reach the descendant, before and after it is built", async () => {
  const app = await createTestRenderer(size)
  const name = field("name")
  name.value = "A"
  name.focus()
  app.renderer.root.add(name)
  await app.type("n")
  const element = instantiate(app.renderer, name)
  element.insertText("n")
  expect([app.text(), name.value, element instanceof BoxRenderable]).toEqual(["Name Ann", "Ann", true])
})

test("delegating to an id that is not there names it", () => {
  expect(() => delegate({ focus: "nmae" }, field("name"))).toThrow('"focus" cannot be delegated to "nmae"')
})

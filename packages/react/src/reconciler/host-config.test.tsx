import "@quoin/content"
import { Renderable } from "@quoin/core"
import { extend } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import {
  Activity,
  addTransitionType,
  createElement,
  createRef,
  Fragment,
  Suspense,
  startTransition,
  use,
  useEffect,
  useState,
  ViewTransition,
} from "react"
import { describe, expect, onTestFinished, test, vi } from "vitest"

describe("React's features for browsers", () => {
  test("a ViewTransition around a Suspense reveal draws its children", async () => {
    let resolve
    const data = new Promise<string>((settle) => (resolve = settle))
    const Data = () => <text>{use(data)}</text>
    const app = await renderApp(
      <ViewTransition>
        <Suspense fallback={<text>Wait</text>}>
          <Data />
        </Suspense>
      </ViewTransition>,
    )
    expect(app.text()).toBe("Wait")
    await app.act(() => resolve("Done"))
    await app.waitFor("Done")
  })

  test("view transitions enter, move, share a name, hide and leave, and the effects run", async () => {
    let show
    const effects = []
    const ref = createRef()
    function List() {
      const [items, setItems] = useState(["a", "b"])
      show = setItems
      useEffect(() => void effects.push(items.join("")), [items])
      return (
        <>
          {items.map((item) => (
            <ViewTransition key={item} onEnter={() => () => {}} onExit={() => {}} onUpdate={() => {}}>
              <text>{item}</text>
            </ViewTransition>
          ))}
          <ViewTransition key={items.length} name="count" ref={ref}>
            <text>
              <b>{items.length}</b>
            </text>
          </ViewTransition>
          <Activity mode={items.length > 2 ? "visible" : "hidden"}>
            <ViewTransition>
              <text>many</text>
            </ViewTransition>
          </Activity>
        </>
      )
    }
    const app = await renderApp(<List />)
    for (const [items, text] of [
      [["c", "b", "a"], "c\nb\na\n3\nmany"],
      [["b"], "b\n1"],
    ]) {
      await app.act(() =>
        startTransition(() => {
          addTransitionType("step")
          show(items)
        }),
      )
      expect(app.text()).toBe(text)
    }
    expect([effects, ref.current]).toEqual([["ab", "cba", "b"], { name: "count" }])
  })

  test("a Fragment with a ref draws its children as they come and go", async () => {
    const ref = createRef()
    const list = (...items) => (
      <Fragment ref={ref}>
        {items.map((item) => (
          <text key={item}>{item}</text>
        ))}
      </Fragment>
    )
    const app = await renderApp(<box>{list("a")}</box>)
    await app.rerender(<box>{list("b", "c")}</box>)
    expect([app.text(), ref.current]).toEqual(["b\nc", {}])
  })
})

describe("the error of a prop names the component", () => {
  const Outer = ({ children }) => <box>{children}</box>
  const STACK = /redd.*Rendered by:.*at Badge/s

  test.each([
    ["text", (fg) => <text fg={fg}>a</text>],
    [
      "a span",
      (fg) => (
        <text>
          <span fg={fg}>a</span>
        </text>
      ),
    ],
    ["a box", (color) => <box borderColor={color} />],
  ])("from a prop of %s, at first or later", async (_, element) => {
    const Badge = ({ color }) => element(color)
    const tree = (color) => (
      <Outer>
        <Badge color={color} />
      </Outer>
    )
    await expect(renderApp(tree("redd"))).rejects.toHaveProperty("stack", expect.stringMatching(STACK))
    const app = await renderApp(tree("red"))
    await expect(app.rerender(tree("redd"))).rejects.toHaveProperty("stack", expect.stringMatching(STACK))
  })
})

describe("a prop that an element does not have", () => {
  const warningsOf = async (...elements) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const app = await renderApp(null)
    for (const element of elements) await app.rerender(element)
    return warn.mock.calls.flat()
  }

  test.each([
    [
      "text",
      { color: "red", bold: true },
      '<text> has no prop "color". Use fg. <text> has no prop "bold". Use attributes={TextAttributes.BOLD} or <b>.',
    ],
    ["textarea", { value: "a" }, '<textarea> has no prop "value". Use initialValue.'],
    ["box", { style: { paddding: 1 } }, '<box> has no prop "paddding". Did you mean "padding"?'],
    ["box", { hidden: true }, '<box> has no prop "hidden". Use visible={false}.'],
    ["box", { className: "a", "data-id": 1, other: undefined }, '<box> has no prop "className".'],
    ["span", { color: "red" }, '<span> has no prop "color". Use fg.'],
    ["code", { language: "js" }, '<code> has no prop "language". Use filetype.'],
  ])("is named once, with the right one: <%s> %o", async (type, props, warning) => {
    const twice = [1, 2].map((key) => createElement(type, { key, ...props }))
    expect(await warningsOf(twice)).toEqual([warning])
  })

  test("is named when an update brings it", async () => {
    const warnings = await warningsOf(createElement("input"), createElement("input", { defaultValue: "a" }))
    expect(warnings).toEqual(['<input> has no prop "defaultValue". Use value.'])
  })

  test("is not named on an app's own element, whose constructor may read it", async () => {
    extend({ gauge: class extends Renderable {} })
    expect(await warningsOf(createElement("gauge", { level: 3 }))).toEqual([])
  })
})

import { Renderable, TextAttributes, TextRenderable } from "@quoin/core"
import { createRoot, extend } from "@quoin/react"
import { createTestRenderer, renderApp } from "@quoin/testing"
import fc from "fast-check"
import {
  Component,
  createRef,
  Fragment,
  StrictMode,
  Suspense,
  use,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  useTransition,
} from "react"
import { describe, expect, test } from "vitest"

describe("elements", () => {
  test("props go on the element or in style, and one that is taken away returns to its default", async () => {
    const app = await renderApp(
      <text style={{ marginLeft: 1, fg: "red" }} marginLeft={2}>
        a
      </text>,
    )
    expect([app.text(), String(app.cell("a").fg)]).toEqual(["  a", "#ff0000"])
    await app.rerender(<text>a</text>)
    expect([app.text(), String(app.cell("a").fg)]).toEqual(["a", "default"])
  })

  test("spans nest, through components too, and update", async () => {
    const Name = ({ name }) => <i>{name}</i>
    const view = (name) => (
      <text>
        a
        <b fg="red">
          b<Name name={name} />
        </b>
        <br />
        <a href="https://example.com">
          <u>d</u>
        </a>
        <text fg="blue">e</text>
      </text>
    )
    const app = await renderApp(view("c"))
    await app.rerender(view("C"))
    expect(app.text()).toBe("abC\nde")
    expect(app.cell("C").attributes).toBe(TextAttributes.BOLD | TextAttributes.ITALIC)
    expect([app.cell("C").fg, app.cell("e").fg].map(String)).toEqual(["#ff0000", "#0000ff"])
    expect(app.cell("d")).toMatchObject({ link: "https://example.com", attributes: TextAttributes.UNDERLINE })
  })

  test("text changes between a string, spans, a content prop and nothing", async () => {
    const app = await renderApp(null)
    const steps = [
      [{ children: "a" }, "a"],
      [{ children: <b>b</b> }, "b"],
      [{ children: ["c", 1, false] }, "c1"],
      [{}, ""],
      [{ children: <b>d</b> }, "d"],
      [{ content: "e" }, "e"],
      [{ children: "f" }, "f"],
      [{ content: "g" }, "g"],
    ]
    for (const [props, text] of steps) {
      await app.rerender(<text {...props} />)
      expect(app.text()).toBe(text)
    }
  })

  test("bare strings are text, and neighbours share a row however children come, go and move", async () => {
    const items = fc.shuffledSubarray(["a", "b", "c", "d", "X", "Y", "Z"])
    const isBox = (name) => name < "a"
    const property = fc.asyncProperty(fc.array(items, { maxLength: 5 }), async (lists) => {
      const app = await renderApp(null, { width: 8, height: 8 })
      for (const list of lists) {
        await app.rerender(
          <box>
            {list.map((name) => (
              <Fragment key={name}>{isBox(name) ? <box>{name}</box> : name}</Fragment>
            ))}
          </box>,
        )
        expect(app.text()).toBe((list.join("").match(/[a-z]+|[A-Z]/g) ?? []).join("\n"))
      }
      await app.destroy()
    })
    await fc.assert(property, { seed: 1, numRuns: 150 })
  })

  test("a ref is the renderable, whose size a layout effect can read", async () => {
    function Measured() {
      const ref = useRef(null)
      const [width, setWidth] = useState(0)
      useLayoutEffect(() => setWidth(ref.current.width), [])
      return (
        <text ref={ref} width="50%">
          {width}
        </text>
      )
    }
    expect((await renderApp(<Measured />)).text()).toBe("40")
  })

  test("extend adds an element, whose props are assigned and which is destroyed on unmount", async () => {
    class Gauge extends Renderable {
      #level
      constructor(ctx, options) {
        super(ctx, options)
        this.#level = options.level
      }
      set level(level) {
        this.#level = level
        this.requestLayout()
      }
      measure() {
        return { width: this.#level, height: 1 }
      }
      renderSelf(buffer) {
        buffer.drawText("#".repeat(this.#level), this.x, this.y)
      }
    }
    extend({ gauge: Gauge })
    const ref = createRef()
    const view = (level) => (
      <box flexDirection="row">
        <gauge ref={ref} level={level} />|
      </box>
    )
    const app = await renderApp(view(1))
    await app.rerender(view(3))
    expect(app.text()).toBe("###|")
    const gauge = ref.current
    await app.rerender(null)
    expect(gauge.isDestroyed).toBe(true)
  })

  test.each([
    [<div key="unknown" />, "<div> is not an element"],
    [
      <text key="nested">
        <box />
      </text>,
      "<box> cannot stand inside <text>",
    ],
    [Array.from({ length: 3000 }).reduce((child) => <box>{child}</box>, null), "more than 256 deep"],
  ])("a wrong tree is a clear error: %#", async (element, message) => {
    await expect(renderApp(element)).rejects.toThrow(message)
  })
})

describe("React's features", () => {
  function deferred() {
    let resolve
    const promise = new Promise((settle) => {
      resolve = settle
    })
    return { promise, resolve }
  }
  const Value = ({ promise }) => use(promise)

  test("Suspense hides what is there behind its fallback, and brings it back with its state", async () => {
    const [first, second] = [deferred(), deferred()]
    const view = ({ promise }) => (
      <Suspense fallback="waiting">
        <input />
        <Value promise={promise} />
      </Suspense>
    )
    const app = await renderApp(view(first))
    expect(app.text()).toBe("waiting")
    await app.act(() => first.resolve("one"))
    await app.press("tab", "x")
    await app.rerender(view(second))
    expect(app.text()).toBe("waiting")
    await app.act(() => second.resolve("two"))
    expect(app.text()).toBe("x\ntwo")
  })

  test("a transition keeps the old screen until the new one is ready", async () => {
    const next = deferred()
    function Page() {
      const [promise, setPromise] = useState()
      const [pending, start] = useTransition()
      return (
        <box onClick={() => start(() => setPromise(next.promise))}>
          <Suspense fallback="fallback">{promise ? <Value promise={promise} /> : "old"}</Suspense>
          {pending && " (loading)"}
        </box>
      )
    }
    const app = await renderApp(<Page />)
    await app.click("old")
    expect(app.text()).toBe("old (loading)")
    await app.act(() => next.resolve("new"))
    expect(app.text()).toBe("new")
  })

  test("an error boundary catches, and without one the app ends with the error", async () => {
    class Boundary extends Component {
      state = {}
      static getDerivedStateFromError = (error) => ({ error })
      render = () => this.state.error?.message ?? this.props.children
    }
    const Broken = () => {
      throw new Error("broken")
    }
    const app = await renderApp(
      <Boundary>
        <Broken />
      </Boundary>,
    )
    expect(app.text()).toBe("broken")
    await expect(app.rerender(<Broken />)).rejects.toThrow("broken")
    expect(app.renderer.isDestroyed).toBe(true)
  })

  test("under StrictMode an input keeps the focus, and effects are cleaned up at the end", async () => {
    let running = 0
    function Form() {
      useEffect(() => {
        running++
        return () => void running--
      }, [])
      return <input focused />
    }
    const app = await renderApp(
      <StrictMode>
        <Form />
      </StrictMode>,
    )
    await app.type("a")
    expect([app.text(), running]).toEqual(["a", 1])
    await app.destroy()
    expect(running).toBe(0)
  })
})

test("a root leaves alone what was added by hand, and can render again after an unmount", async () => {
  const screen = await createTestRenderer()
  screen.renderer.root.add(new TextRenderable(screen.renderer, { content: "by hand" }))
  const root = createRoot(screen.renderer)
  root.render("one")
  root.unmount()
  expect(screen.text()).toBe("by hand")
  root.render("two")
  expect(screen.text()).toBe("by hand\ntwo")
})

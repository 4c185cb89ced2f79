import { BoxRenderable, InputRenderable, Renderable, RenderableEvents, TextRenderable } from "@quoin/core"
import { createTestRenderer } from "@quoin/testing"
import { describe, expect, test } from "vitest"

async function setUp(options) {
  const screen = await createTestRenderer({ width: 12, height: 4, ...options })
  const { renderer } = screen
  const text = (content, props) => new TextRenderable(renderer, { id: content, content, ...props })
  const box = (props, ...children) => {
    const parent = new BoxRenderable(renderer, props)
    for (const child of children) parent.add(child)
    return parent
  }
  return { screen, renderer, root: renderer.root, text, box }
}

describe("the tree", () => {
  test("children are added, moved, found and removed", async () => {
    const { screen, root, text, box } = await setUp()
    const [a, b, c] = [text("a"), text("b"), text("c")]
    const list = box({}, a, b)
    root.add(list)
    list.add(c, 0)
    list.insertBefore(b, a)
    expect(screen.text()).toBe("c\nb\na")
    expect([root.getRenderable("a"), root.findDescendantById("a"), root.getRenderable(list.id)]).toEqual([
      undefined,
      a,
      list,
    ])
    list.remove("b")
    list.remove(c)
    root.add(b)
    expect([screen.text(), list.getChildren().length]).toEqual(["a\nb", 1])
  })

  test("hundreds of children can be removed or reversed at once", async () => {
    const { screen, root, text, box } = await setUp()
    const rows = Array.from({ length: 300 }, (_, index) => text(`r${index}`))
    const list = box({ border: ["left"] }, ...rows)
    root.add(box({}, list))
    expect(screen.rows()[0]).toBe("│r0")
    for (const row of rows.toReversed()) list.add(row)
    expect(screen.rows()[1]).toBe("│r298")
    for (const row of rows.slice(2)) row.destroy()
    expect(screen.text()).toBe("│r1\n│r0")
  })

  test("destroy spares the children, and destroyRecursively does not", async () => {
    const { screen, root, text, box } = await setUp()
    const [a, b] = [text("a"), text("b")]
    box({}, a).destroy()
    box({}, box({}, b)).destroyRecursively()
    root.add(a)
    expect(screen.text()).toBe("a")
    expect(() => root.add(b)).toThrow('"b" was destroyed')
  })

  test("a wrong child is refused, and the tree stays as it was", async () => {
    const { screen, root, text, box } = await setUp()
    const [a, inner] = [text("a"), box({})]
    const outer = box({}, inner, a)
    root.add(outer)
    expect(() => inner.add(outer)).toThrow("within it")
    expect(() => a.add(inner)).toThrow("cannot have children")
    expect(() => root.add("words")).toThrow("Only a renderable")
    expect(() => root.insertBefore(inner, a)).toThrow("is not a child")
    const other = await setUp()
    expect(() => root.add(other.text("x"))).toThrow("another renderer")
    expect(screen.text()).toBe("a")
  })

  test("256 levels are laid out, and 257 are refused", async () => {
    const { screen, root, text, box } = await setUp()
    const nest = (levels) => Array.from({ length: levels - 1 }).reduce((child) => box({}, child), text("deep"))
    root.add(nest(256))
    expect(() => root.add(nest(257))).toThrow("more than 256 deep")
    expect(screen.text()).toBe("deep")
  })
})

describe("placement", () => {
  test("thirds of a row meet without gap or overlap, and sizes can be read at once", async () => {
    const { root, box } = await setUp({ width: 11 })
    const thirds = [1, 2, 3].map(() => box({ flexGrow: 1 }))
    root.add(box({ flexDirection: "row", height: "50%" }, ...thirds))
    expect(thirds.map(({ x, width, height }) => [x, width, height])).toEqual([
      [0, 4, 2],
      [4, 3, 2],
      [7, 4, 2],
    ])
  })

  test("visible leaves the layout, translate does not, and zIndex orders siblings", async () => {
    const { screen, root, text } = await setUp()
    const [a, b, c] = [text("aaa"), text("b"), text("c")]
    for (const child of [a, b, c]) root.add(child)
    b.translateY = -1
    expect(screen.text()).toBe("baa\n\nc")
    a.zIndex = 1
    expect(screen.text()).toBe("aaa\n\nc")
    b.visible = false
    expect(screen.text()).toBe("aaa\nc")
  })

  test("opacity multiplies down the tree", async () => {
    const { screen, root, text, box } = await setUp()
    root.add(box({ backgroundColor: "#000000" }, box({ opacity: 0.5 }, text("a", { fg: "#ffffff", opacity: 0.5 }))))
    expect(String(screen.cell("a").fg)).toBe("#404040")
  })
})

describe("subclasses", () => {
  class Probe extends Renderable {
    log = []
    onUpdate(deltaTime) {
      this.log.push(`update ${deltaTime}`)
    }
    onResize(width, height) {
      this.log.push(`resize ${width}x${height}`)
    }
    onRemove() {
      this.log.push("remove")
    }
    renderSelf(buffer) {
      buffer.drawText("0123456789", this.x, this.y)
    }
  }

  test("get their lifecycle calls, and are clipped to their box", async () => {
    const { screen, renderer, root } = await setUp({ targetFps: 10 })
    const probe = new Probe(renderer, { live: true, marginLeft: 2, width: 3, height: 1 })
    root.add(probe)
    expect(screen.text()).toBe("  012")
    await screen.advance(200)
    root.remove(probe)
    await screen.advance(500)
    expect(probe.log).toEqual(["update 0", "resize 3x1", "update 100", "update 100", "remove"])
    expect([renderer.isRunning, screen.clock.pending]).toEqual([false, 0])
  })

  test("a buffered element draws from its own corner, and only when it has changed", async () => {
    const { screen, root, box } = await setUp()
    let draws = 0
    const renderAfter = (buffer) => buffer.drawText(`n${++draws}`, 0, 0)
    const cached = box({ buffered: true, marginLeft: 2, height: 1, renderAfter })
    root.add(cached)
    expect(screen.text()).toBe("  n1")
    cached.translateX = 1
    expect(screen.text()).toBe("   n1")
    cached.requestRender()
    expect(screen.text()).toBe("   n2")
  })
})

describe("focus", () => {
  test("Tab and Shift+Tab follow the tree, around the ends and past what is hidden", async () => {
    const { screen, renderer, root, box } = await setUp()
    const stop = (id) => box({ id, focusable: true })
    root.add(box({}, stop("a"), box({ visible: false }, stop("hidden")), box({}, stop("b"))))
    root.add(stop("c"))
    const visited = []
    for (const key of ["tab", "tab", "tab", "tab", "shift+tab", "shift+tab"]) {
      await screen.press(key)
      visited.push(renderer.currentFocusedRenderable.id)
    }
    expect(visited.join("")).toBe("abcacb")
  })

  test("focus asked for before an element is added takes effect then, with events", async () => {
    const { renderer, root } = await setUp()
    const input = new InputRenderable(renderer)
    const log = []
    input.on(RenderableEvents.FOCUSED, () => log.push("in")).on(RenderableEvents.BLURRED, () => log.push("out"))
    input.focus()
    expect(input.focused).toBe(false)
    root.add(input)
    expect(input.focused).toBe(true)
    input.blur()
    expect(log).toEqual(["in", "out"])
  })

  test.each([
    [{}, {}, true],
    [{ autoFocus: false }, {}, false],
    [{}, { onMouseDown: (event) => event.preventDefault() }, false],
  ])("a click focuses the nearest focusable ancestor: %j %j", async (options, props, focused) => {
    const { screen, root, text, box } = await setUp(options)
    const panel = box({ focusable: true }, text("label", props))
    root.add(panel)
    await screen.click("label")
    expect(panel.focused).toBe(focused)
  })
})

import { BoxRenderable, InputRenderable, RGBA, TextRenderable } from "@quoin/core"
import { createTestRenderer } from "@quoin/testing"
import { describe, expect, test, vi } from "vitest"

async function setUp(options) {
  const screen = await createTestRenderer({ width: 10, height: 2, ...options })
  const input = new InputRenderable(screen.renderer)
  screen.renderer.root.add(input)
  input.focus()
  screen.takeOutput()
  screen.clock.advance(1000)
  const framesIn = (ms) => {
    const before = screen.renderer.stats.frames
    screen.clock.advance(ms)
    return screen.renderer.stats.frames - before
  }
  return { screen, renderer: screen.renderer, input, framesIn }
}

describe("the loop", () => {
  test("idle, it holds no timer; changes share a frame, at most maxFps a second", async () => {
    const { screen, input, framesIn } = await setUp({ maxFps: 10 })
    expect(screen.clock.pending).toBe(0)
    input.value = "a"
    input.value = "b"
    expect(framesIn(0)).toBe(1)
    input.value = "c"
    expect([framesIn(99), framesIn(1), screen.clock.pending]).toEqual([0, 1, 0])
  })

  test("start runs at targetFps until stop", async () => {
    const { renderer, framesIn } = await setUp({ targetFps: 20 })
    renderer.start()
    expect([renderer.isRunning, framesIn(999)]).toEqual([true, 20])
    renderer.stop()
    framesIn(100)
    expect([renderer.isRunning, framesIn(1000)]).toEqual([false, 0])
  })

  test("live requests are counted", async () => {
    const { renderer } = await setUp()
    renderer.requestLive()
    renderer.requestLive()
    renderer.dropLive()
    expect(renderer.isRunning).toBe(true)
    renderer.dropLive()
    expect(renderer.isRunning).toBe(false)
  })

  test("paused, it takes input and draws it later", async () => {
    const { screen, renderer } = await setUp()
    renderer.pause()
    await screen.type("a")
    expect([screen.text(), screen.clock.pending]).toEqual(["", 0])
    renderer.start()
    expect(screen.text()).toBe("a")
  })

  test("suspended, it writes nothing, and comes back whole", async () => {
    const { screen, renderer, input } = await setUp()
    await screen.type("ab")
    renderer.suspend()
    expect(screen.takeOutput()).toContain("\x1b[?1049l")
    input.insertText("c")
    expect(screen.takeOutput()).toBe("")
    renderer.resume()
    expect(screen.takeOutput()).toMatch(/1049h.*abc/s)
  })

  test("a frame rate of 0 is refused", async () => {
    await expect(createTestRenderer({ maxFps: 0 })).rejects.toThrow("maxFps must be a number above 0")
  })
})

describe("input", () => {
  test("global listeners come first, and can keep a key from the focused element", async () => {
    const { screen, renderer } = await setUp()
    renderer.keyInput.on("keypress", (key) => key.name === "x" && key.preventDefault())
    renderer.keyInput.on("paste", (event) => event.text === "no" && event.preventDefault())
    await screen.type("axb")
    await screen.paste("no")
    await screen.paste("c")
    expect(screen.text()).toBe("abc")
  })

  test("handlers see raw sequences, first or when nothing else has used them", async () => {
    const { screen, renderer } = await setUp()
    const unused = []
    const first = (sequence) => sequence === "x"
    renderer.prependInputHandler(first)
    renderer.addInputHandler((sequence) => unused.push(sequence) > 0)
    await screen.send("ax\x1b[A")
    renderer.removeInputHandler(first)
    await screen.send("x")
    expect([screen.text(), unused]).toEqual(["ax", ["\x1b[A"]])
  })

  test.each([true, false])("exitOnCtrlC: %s", async (exitOnCtrlC) => {
    const { screen, renderer } = await setUp({ exitOnCtrlC })
    await screen.send("\x03")
    expect(renderer.isDestroyed).toBe(exitOnCtrlC)
  })

  test("a paste past 16 MB is reported and dropped, and the next key works", async () => {
    const { screen, renderer } = await setUp()
    const dropped = vi.fn()
    renderer.on("input_dropped", dropped)
    await screen.paste("x".repeat(16 * 1024 * 1024 + 1))
    await screen.type("a")
    expect([screen.text(), dropped.mock.calls]).toEqual(["a", [[expect.stringContaining("16 MB")]]])
  })
})

test("events tell of the size, the window's focus and the colour scheme", async () => {
  const { screen, renderer } = await setUp()
  const log = []
  for (const name of ["resize", "focus", "blur", "theme_mode"])
    renderer.on(name, (...args) => log.push([name, ...args].join(" ")))
  expect(renderer.themeMode).toBeNull()
  await screen.resize(5, 3)
  await screen.send("\x1b[O\x1b[I", "\x1b[?997;2n")
  expect(log).toEqual(["resize 5 3", "blur", "focus", "theme_mode light"])
})

test("any size works, down to 1x1", async () => {
  const { screen, renderer } = await setUp()
  const box = new BoxRenderable(renderer, { border: true, title: "title" })
  box.add(new TextRenderable(renderer, { content: "漢字" }))
  renderer.root.add(box, 0)
  await screen.resize(1, 1)
  await screen.type("a")
  expect([screen.rows(), screen.cursor]).toEqual([["┌"], undefined])
  await screen.resize(6, 4)
  expect(screen.rows()).toEqual(["┌─t…─┐", "│漢字│", "└────┘", "a"])
})

test("the cursor's place, style and colour are set, and undone at the end", async () => {
  const { screen, renderer } = await setUp()
  renderer.setCursorPosition(5, 2, true)
  renderer.setCursorStyle({ style: "underline", blinking: false, color: RGBA.red, cursor: "pointer" })
  expect(screen.cursor).toEqual({ x: 4, y: 1 })
  expect(screen.takeOutput()).toBe("\x1b[4 q\x1b]22;pointer\x1b\\\x1b]12;#ff0000\x1b\\\x1b[2;5H")
  renderer.destroy()
  expect(screen.takeOutput()).toMatch(/\x1b\[0 q.*\x1b\]112/s)
})

test("clean-up runs once, and to its end although a listener throws", async () => {
  const onDestroy = vi.fn()
  const { screen, renderer, input } = await setUp({ onDestroy })
  renderer.on("destroy", () => {
    renderer.destroy()
    throw new Error("from a listener")
  })
  await expect(screen.destroy()).rejects.toThrow("from a listener")
  renderer.destroy()
  expect([onDestroy.mock.calls.length, input.isDestroyed, screen.clock.pending]).toEqual([1, true, 0])
})

test("an error in a handler ends that renderer alone, with its terminal restored", async () => {
  const [one, other] = [await setUp(), await setUp()]
  one.renderer.keyInput.on("keypress", () => {
    throw new Error("broken handler")
  })
  await expect(one.screen.type("a")).rejects.toThrow("broken handler")
  expect(one.screen.takeOutput()).toContain("\x1b[?1049l")
  await other.screen.type("b")
  expect(other.screen.text()).toBe("b")
})

test("where nobody watches, the last frame is printed once as plain text", async () => {
  const screen = await createTestRenderer({ interactive: false })
  const text = new TextRenderable(screen.renderer, { content: "first", fg: "red" })
  screen.renderer.root.add(text)
  expect(screen.takeOutput()).toBe("")
  text.content = "last"
  await screen.destroy()
  expect(screen.takeOutput()).toBe("last\n")
})

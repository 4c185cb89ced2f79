import { FrameBufferRenderable, RGBA, TextRenderable } from "@quoin/core"
import { createTestRenderer } from "@quoin/testing"
import { expect, test } from "vitest"

async function overText(options) {
  const screen = await createTestRenderer({ width: 10, height: 2 })
  const canvas = new FrameBufferRenderable(screen.renderer, { position: "absolute", width: 4, height: 1, ...options })
  screen.renderer.root.add(new TextRenderable(screen.renderer, { content: "abcdef" }))
  screen.renderer.root.add(canvas)
  return { screen, canvas }
}

test("what is drawn shows in the next frame, and stays through a resize", async () => {
  const { screen, canvas } = await overText()
  expect(screen.text()).toBe("    ef")
  canvas.frameBuffer.drawText("👩‍💻x", 0, 0, RGBA.red, undefined, 0, "https://example.com")
  canvas.frameBuffer.setCell(3, 0, "yz")
  expect(screen.text()).toBe("👩‍💻xyef")
  canvas.width = 3
  expect(screen.text()).toBe("👩‍💻xdef")
  expect(screen.cell("x")).toMatchObject({ fg: RGBA.red, link: "https://example.com" })
})

test("with respectAlpha, what lies below shows through", async () => {
  const { screen, canvas } = await overText({ respectAlpha: true })
  canvas.frameBuffer.fillRect(1, 0, 1, 1, "#ff000080")
  canvas.frameBuffer.setCellWithAlphaBlending(2, 0, "X")
  expect([screen.text(), String(screen.cell("b").bg)]).toEqual(["abXdef", "#800000"])
})

test("one buffer draws part of another, never half a wide glyph", async () => {
  const { screen, canvas } = await overText()
  const source = new FrameBufferRenderable(screen.renderer, { width: 6, height: 1 }).frameBuffer
  source.drawText("漢字か", 0, 0)
  canvas.frameBuffer.drawFrameBuffer(0, 0, source, 1, 0, 4, 1)
  expect(screen.text()).toBe(" 字 ef")
})

test("thousands of different graphemes and links pass through without one standing for another", async () => {
  const { screen, canvas } = await overText()
  canvas.frameBuffer.drawText("a\u0301", 0, 0, undefined, undefined, 0, "first:")
  for (let index = 0; index < 5000; index++) {
    const grapheme = `${String.fromCodePoint(0x4e00 + index)}\u0301`
    canvas.frameBuffer.drawText(grapheme, 1, 0, undefined, undefined, 0, `link:${index}`)
    expect(screen.cell({ x: 1, y: 0 })).toMatchObject({ text: grapheme, link: `link:${index}` })
  }
  expect(screen.cell({ x: 0, y: 0 })).toMatchObject({ text: "a\u0301", link: "first:" })
})

test("a buffer or a screen past 16 million cells is refused", async () => {
  const { screen } = await overText()
  expect(new FrameBufferRenderable(screen.renderer, { width: 4000, height: 4000 }).frameBuffer.width).toBe(4000)
  expect(() => new FrameBufferRenderable(screen.renderer, { width: 4001, height: 4000 })).toThrow(
    "the limit is 16000000",
  )
  await expect(createTestRenderer({ width: 5000, height: 5000 })).rejects.toThrow("the limit is 16000000")
  await expect(screen.resize(5000, 5000)).rejects.toThrow("the limit is 16000000")
  expect(screen.takeOutput()).toContain("\x1b[?1049l")
})

import { renderApp } from "@quoin/testing"
import jpeg from "jpeg-js"
import { PNG } from "pngjs"
import { expect, test, vi } from "vitest"
import "../index.js"

const pixels = { width: 2, height: 2, data: Buffer.from("ff0000ffff0000ff0000ffff0000ffff", "hex") }
const png = PNG.sync.write(Object.assign(new PNG(pixels), pixels))

test.each([
  ["pixels", pixels],
  ["a PNG", png],
  ["a PNG with a byte after its end", Buffer.concat([png, Buffer.of(10)])],
  ["a GIF", Buffer.from("R0lGODlhAgACAIEAAExpcf8AAAAA/wAAACH5BAUAAAAALAAAAAACAAIAAAIDTCQFADs=", "base64")],
  ["a lossless WebP", Buffer.from("UklGRiIAAABXRUJQVlA4TBYAAAAvAUAAAA8Q87//8x8OFAIIgIImov8x", "base64")],
  [
    "a lossy WebP",
    Buffer.from(
      "UklGRkYAAABXRUJQVlA4IDoAAABQAgCdASoQABAAAIAIJaACdLoB+AH6gf0AB5AA/v69BP//wrP//rluZTAHX/3Wf//us+zLodH6hgAA",
      "base64",
    ),
  ],
  ["a JPEG", jpeg.encode(pixels, 100).data],
])("%s in half blocks, in proportion", async (_, source) => {
  const app = await renderApp(<image source={source} width={10} height={1} />)
  await app.waitFor("▀")
  expect(app.rows()[0]).toBe("▀▀")
  expect([app.cell("▀").fg.r, app.cell("▀").bg.b].map(Math.round)).toEqual([1, 1])
})

test("a photo is turned as its EXIF data says", async () => {
  const quarterTurn = Buffer.from("004d4d002a000000080001011200030000000100060000", "hex")
  const source = jpeg.encode({ ...pixels, exifBuffer: quarterTurn }, 100).data
  const app = await renderApp(<image source={source} height={1} />)
  await app.waitFor("▀")
  expect([0, 1].map((x) => Math.round(app.cell({ x, y: 0 }).fg.r))).toEqual([0, 1])
})

test("without colour it is drawn in shades", async () => {
  const source = { width: 2, height: 2, data: Buffer.from("ffffffff808080ff".repeat(2), "hex") }
  expect((await renderApp(<image source={source} />, { env: { NO_COLOR: "1" } })).rows()[0]).toBe("█▒")
})

test("64 megapixels are shown, and a row more is refused", async () => {
  const ofHeight = (height) => ({ width: 8000, height, data: new Uint8Array(4 * 8000 * height).fill(255) })
  const onError = vi.fn()
  const app = await renderApp(<image source={ofHeight(8000)} width={4} onError={onError} />, { env: { NO_COLOR: "1" } })
  await app.waitFor("████")
  await app.rerender(<image source={ofHeight(8001)} alt="Too large" onError={onError} />)
  await app.waitFor(() => onError.mock.calls.length > 0)
  expect(app.rows()[0]).toBe("Too large")
})

const huge = Buffer.from(png)
huge.writeUInt32BE(40_000_000, 16)

test.each([
  [huge, /limit is 64 megapixels/],
  [png.subarray(0, 40), /cannot be shown/],
  ["none.png", /no such file/],
  [{ ...pixels, width: 3 }, /24 bytes/],
])("a bad image shows its text and says why: %#", async (source, reason) => {
  const onError = vi.fn()
  const app = await renderApp(<image source={source} alt="A flag" onError={onError} />)
  await app.waitFor(() => onError.mock.calls.length > 0)
  expect(app.rows()[0]).toBe("A flag")
  expect(onError.mock.calls[0][0].message).toMatch(reason)
})

test("kitty gets the picture, and loses it whenever the app leaves its screen", async () => {
  const app = await renderApp(<image source={pixels} width={2} />, { env: { TERM: "xterm-kitty" } })
  const [, id] = /\x1b_Ga=T,U=1,f=32,i=(\d+),s=2,v=2,c=2,r=1,q=2,m=0;/.exec(app.takeOutput())!
  expect(app.rows()[0]).toBe("\u{10eeee}\u0305\u0305\u{10eeee}\u0305\u030d")
  const erased = new RegExp(`a=d,d=I,i=${id},.*\\?1049l`, "s")
  await app.act(() => app.renderer.suspend())
  expect(app.takeOutput()).toMatch(erased)
  await app.act(() => app.renderer.resume())
  expect(app.takeOutput()).toMatch(/\?1049h.*a=T/s)
  await app.destroy()
  expect(app.takeOutput()).toMatch(erased)
})

import type { Cancel } from "../base/clock.js"
import type { OptimizedBuffer } from "../cells/optimized-buffer.js"
import { RGBA } from "../color/rgba.js"
import type { RenderContext } from "../scene/tree/render-context.js"
import { sessionOf } from "./session.js"

const PLACEHOLDER = "\u{10eeee}"
/** The combining marks with which the protocol numbers rows and columns, in hex, as ranges. */
const MARKS = (
  "305 30d-30e 310 312 33d-33f 346 34a-34c 350-352 357 35b 363-36f 483-487 592-595 597-599 59c-5a1 5a8-5a9 5ab-5ac 5af " +
  "5c4 610-617 657-65b 65d-65e 6d6-6dc 6df-6e2 6e4 6e7-6e8 6eb-6ec 730 732-733 735-736 73a 73d 73f-741 743 745 747 " +
  "749-74a 7eb-7f1 7f3 816-819 81b-823 825-827 829-82d"
)
  .split(" ")
  .flatMap((range) => {
    const [first = 0, last = first] = range.split("-").map((hex) => Number.parseInt(hex, 16))
    return Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index))
  })
/** The most pixels that are sent for each column. */
const DENSITY = 10

/** Red, green, blue and alpha for each pixel, row by row. */
export interface RawPixels {
  readonly width: number
  readonly height: number
  readonly data: Uint8Array | Uint8ClampedArray
}

/**
 * Hands a picture to a terminal that has kitty's Unicode placeholders, and fills a buffer with the cells that show it.
 * Being cells, they scroll and are covered like any others. Returns what takes the picture back, if it could be sent.
 */
export function drawPicture(
  ctx: RenderContext,
  buffer: OptimizedBuffer,
  pixelsWithin: (maxWidth: number) => RawPixels,
): Cancel | undefined {
  const session = sessionOf(ctx)
  const { width: columns, height: rows } = buffer
  // An inline app's last frame outlives the app, and a deleted picture would leave a hole in it.
  if (!session?.modes.alternateScreen || session.colorDepth !== "truecolor" || !session.unicode) return undefined
  if (!/kitty|ghostty/.test(session.env.TERM ?? "") || rows > MARKS.length) return undefined

  const { width, height, data } = pixelsWithin(columns * DENSITY)
  // Other programs in the same terminal choose ids too. A cell names its picture by its colour.
  const id = 1 + Math.floor(Math.random() * 0xfffffe)
  const chunks = Buffer.from(data.buffer, data.byteOffset, data.byteLength)
    .toString("base64")
    .match(/.{1,4096}/g)!
  const head = `a=T,U=1,f=32,i=${id},s=${width},v=${height},c=${columns},r=${rows},`
  const store = chunks.map(
    (chunk, at) => `\x1b_G${at ? "" : head}q=2,m=${Number(at < chunks.length - 1)};${chunk}\x1b\\`,
  )
  const resource = { store: store.join(""), erase: `\x1b_Ga=d,d=I,i=${id},q=2\x1b\\` }
  session.setModes({ resources: [...session.modes.resources, resource] })
  const color = RGBA.fromInts(id >> 16, (id >> 8) & 255, id & 255)
  // A cell without a column continues the one before it.
  for (let y = 0; y < rows; y++)
    for (let x = 0; x < columns; x++) buffer.setCell(x, y, PLACEHOLDER + MARKS[y] + (MARKS[x] ?? ""), color)
  return () => session.setModes({ resources: session.modes.resources.filter((other) => other !== resource) })
}

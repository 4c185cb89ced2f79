import { FileError } from "@quoin/core"
import { loadBytes } from "@quoin/core/widget"
import { checkSize, MAX_MEGAPIXELS, type Pixels } from "./pixels.js"

const MAX_FILE_MEGABYTES = 256

/** Decodes a PNG, JPEG, GIF or WebP file, or its bytes. Its size is judged from its header, before any pixels are made. */
export async function decodeImage(source: string | Uint8Array): Promise<Pixels> {
  const file = source instanceof Uint8Array ? "image" : source
  const data = source instanceof Uint8Array ? source : await loadBytes(file, MAX_FILE_MEGABYTES)
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length)
  try {
    const signature = bytes.toString("latin1", 0, 12)
    const decode = DECODERS.find(([pattern]) => pattern.test(signature))?.[1]
    if (!decode) throw new Error("It is not a PNG, a JPEG, a GIF or a WebP.")
    return await decode(bytes)
  } catch (cause) {
    throw new FileError(file, undefined, `It cannot be shown. ${(cause as Error).message}`, { cause })
  }
}

const DECODERS: readonly [signature: RegExp, decode: (bytes: Buffer) => Promise<Pixels>][] = [
  [/^\x89PNG/, decodePng],
  [/^\xff\xd8/, decodeJpeg],
  [/^GIF8/, decodeGif],
  [/^RIFF.{4}WEBP/s, async (bytes) => (await import("./decode-webp.js")).decodeWebp(bytes)],
]

async function decodePng(bytes: Buffer): Promise<Pixels> {
  let at = 8
  // The decoder would obey a second header too, and refuses bytes after the last chunk.
  for (let type = ""; type !== "IEND" && at + 12 <= bytes.length; at += 12 + bytes.readUInt32BE(at)) {
    type = bytes.toString("latin1", at + 4, at + 8)
    if (type === "IHDR" && at + 16 <= bytes.length) checkSize(bytes.readUInt32BE(at + 8), bytes.readUInt32BE(at + 12))
  }
  return (await import("pngjs")).PNG.sync.read(bytes.subarray(0, at))
}

async function decodeJpeg(bytes: Buffer): Promise<Pixels> {
  const { default: jpeg } = await import("jpeg-js")
  const options = { useTArray: true, maxResolutionInMP: MAX_MEGAPIXELS, maxMemoryUsageInMB: 2048 } as const
  const decoded: Pixels & { exifBuffer?: Uint8Array } = jpeg.decode(bytes, options)
  checkSize(decoded.width, decoded.height)
  return turnUpright(decoded, decoded.exifBuffer)
}

/** Of an animation, the first frame. */
async function decodeGif(bytes: Buffer): Promise<Pixels> {
  const reader = new (await import("omggif")).GifReader(bytes)
  const { width, height } = reader
  for (const size of [reader, reader.frameInfo(0)]) checkSize(size.width, size.height)
  const data = new Uint8Array(4 * width * height)
  reader.decodeAndBlitFrameRGBA(0, data)
  return { width, height, data }
}

const ORIENTATION_TAG = 0x112
const ENTRY_BYTES = 12

/** EXIF's orientation, from 1 to 8. Data that is cut short or has none counts as upright. */
function orientationOf(exif: Buffer): number {
  const start = exif.toString("latin1", 0, 16).search(/II\*\0|MM\0\*/)
  const tiff = exif.subarray(start)
  const read = (at: number, bytes: number): number =>
    at + bytes > tiff.length ? 0 : tiff[0] === 0x49 ? tiff.readUIntLE(at, bytes) : tiff.readUIntBE(at, bytes)
  const directory = read(4, 4)
  for (let entry = 0; start >= 0 && entry < read(directory, 2); entry++) {
    const at = directory + 2 + entry * ENTRY_BYTES
    if (read(at, 2) === ORIENTATION_TAG) return read(at + 8, 2)
  }
  return 1
}

/** A camera stores its pixels as the sensor lay, and notes how to turn them. */
function turnUpright(pixels: Pixels, exif: Uint8Array | undefined): Pixels {
  const orientation = exif ? orientationOf(Buffer.from(exif)) : 1
  if (orientation < 2 || orientation > 8) return pixels
  const swaps = orientation > 4
  const mirrorsX = [2, 3, 7, 8].includes(orientation)
  const mirrorsY = [3, 4, 6, 7].includes(orientation)
  const { width, height, data } = pixels
  const turned = new Uint8Array(data.length)
  for (let y = 0, from = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const column = mirrorsX ? width - 1 - x : x
      const row = mirrorsY ? height - 1 - y : y
      const to = 4 * (swaps ? column * height + row : row * width + column)
      for (let channel = 0; channel < 4; channel++) turned[to + channel] = data[from++]!
    }
  }
  return { width: swaps ? height : width, height: swaps ? width : height, data: turned }
}

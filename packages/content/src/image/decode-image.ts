import { FileError } from "@quoin/core"
import { loadBytes } from "@quoin/core/widget"
import { checkSize, MAX_MEGAPIXELS, type Pixels } from "./pixels.js"
import { turnUpright } from "./turn-upright.js"

const MAX_FILE_MEGABYTES = 256

/** Decodes a PNG or JPEG file, or its bytes. Its size is judged from its header, before any pixels are made. */
export async function decodeImage(source: string | Uint8Array): Promise<Pixels> {
  const file = source instanceof Uint8Array ? "image" : source
  const data = source instanceof Uint8Array ? source : await loadBytes(file, MAX_FILE_MEGABYTES)
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length)
  try {
    if (bytes.toString("latin1", 0, 4) === "\x89PNG") {
      // The decoder would obey a second header too.
      for (let at = 8; at + 16 <= bytes.length; at += 12 + bytes.readUInt32BE(at))
        if (bytes.toString("latin1", at + 4, at + 8) === "IHDR")
          checkSize(bytes.readUInt32BE(at + 8), bytes.readUInt32BE(at + 12))
      return (await import("pngjs")).PNG.sync.read(bytes)
    }
    if (bytes[0] !== 0xff || bytes[1] !== 0xd8) throw new Error("It is neither a PNG nor a JPEG.")
    const { default: jpeg } = await import("jpeg-js")
    const options = { useTArray: true, maxResolutionInMP: MAX_MEGAPIXELS, maxMemoryUsageInMB: 2048 } as const
    const decoded: Pixels & { exifBuffer?: Uint8Array } = jpeg.decode(bytes, options)
    checkSize(decoded.width, decoded.height)
    return turnUpright(decoded, decoded.exifBuffer)
  } catch (cause) {
    throw new FileError(file, undefined, `It cannot be shown. ${(cause as Error).message}`, { cause })
  }
}

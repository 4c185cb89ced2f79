import { gunzipSync } from "node:zlib"
import wasm from "@cwasm/webp/webp.wasm?gzip"
import { checkSize, type Pixels } from "./pixels.js"

/** The part of libwebp's C interface that is used. Its arguments are addresses in `memory`. */
interface Libwebp {
  readonly memory: { readonly buffer: ArrayBuffer }
  malloc(size: number): number
  WebPDecodeRGBA(data: number, size: number, width: number, height: number): number
}

declare const WebAssembly: {
  instantiate(bytes: Uint8Array, imports: object): Promise<{ readonly instance: { readonly exports: Libwebp } }>
}

/** The chunks of a WebP file begin here, each with its name and its length. */
const FIRST_CHUNK = 12
/** It imports these to print failed assertions, and is told that there is no such file. */
const NO_FILES = { fd_seek: () => 8, fd_close: () => 8, fd_write: () => 8 }

/** Each picture gets an instance of libwebp of its own, whose memory goes with it. */
export async function decodeWebp(bytes: Buffer): Promise<Pixels> {
  const [width, height] = sizeOf(bytes)
  checkSize(width, height)
  const code = gunzipSync(Buffer.from(wasm, "base64"))
  const { instance } = await WebAssembly.instantiate(code, { wasi_snapshot_preview1: NO_FILES })
  const { memory, malloc, WebPDecodeRGBA } = instance.exports
  const input = malloc(bytes.length)
  new Uint8Array(memory.buffer).set(bytes, input)
  const output = WebPDecodeRGBA(input, bytes.length, 0, 0)
  if (output === 0) throw new Error("The WebP is damaged, or is an animation.")
  return { width, height, data: new Uint8Array(memory.buffer, output, 4 * width * height).slice() }
}

/** From the header of the extended, the lossless or the lossy format. */
function sizeOf(bytes: Buffer): [width: number, height: number] {
  const kind = bytes.toString("latin1", FIRST_CHUNK, FIRST_CHUNK + 4)
  const at = FIRST_CHUNK + 8
  if (bytes.length < at + 10) throw new Error("The WebP is cut short.")
  if (kind === "VP8X") return [bytes.readUIntLE(at + 4, 3) + 1, bytes.readUIntLE(at + 7, 3) + 1]
  if (kind !== "VP8L") return [bytes.readUInt16LE(at + 6) & 0x3fff, bytes.readUInt16LE(at + 8) & 0x3fff]
  const bits = bytes.readUInt32LE(at + 1)
  return [(bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1]
}

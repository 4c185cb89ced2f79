// Messages on a pipe: each is its length, and then its value as V8 serializes it. The same serves a call that blocks,
// which the runtime's own channel between processes cannot.
import type { Readable } from "node:stream"
import { deserialize, serialize } from "node:v8"

const HEADER_BYTES = 4
/** Requests go to the worker's stdin. Its stdout is not its own, so the replies have a pipe to themselves. */
export const REPLY_FD = 3

export function frame(message: unknown): Buffer {
  const body = serialize(message)
  const header = Buffer.alloc(HEADER_BYTES)
  header.writeUInt32LE(body.length)
  return Buffer.concat([header, body])
}

export function unframe<Message>(bytes: Buffer): Message {
  return deserialize(bytes.subarray(HEADER_BYTES))
}

export function readFrames<Message>(stream: Readable, onMessage: (message: Message) => void): void {
  let chunks: Buffer[] = []
  let size = 0
  let needed = HEADER_BYTES
  stream.on("data", (chunk: Buffer) => {
    chunks.push(chunk)
    size += chunk.length
    if (size < needed) return
    let bytes = Buffer.concat(chunks)
    for (;;) {
      needed = HEADER_BYTES + (bytes.length < HEADER_BYTES ? 0 : bytes.readUInt32LE())
      if (bytes.length < needed) break
      onMessage(unframe(bytes.subarray(0, needed)))
      bytes = bytes.subarray(needed)
    }
    chunks = [bytes]
    size = bytes.length
  })
}

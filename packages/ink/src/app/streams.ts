import type { InputStream, OutputStream } from "@quoin/core"

/** Node's own type for one of the process's streams, in a project that has Node's types. */
type ProcessStream<Name extends string, Fallback> = typeof globalThis extends { process: Record<Name, infer Stream> }
  ? Stream
  : Fallback

export type ReadStream = ProcessStream<"stdin", InputStream>
export type WriteStream = ProcessStream<"stdout" | "stderr", OutputStream>

/** What can be given as a stream. Tests often pass an emitter with little more than this. */
export interface StreamLike {
  on(event: string, listener: () => void): unknown
}

export interface WritableLike extends StreamLike {
  write(data: string): unknown
}

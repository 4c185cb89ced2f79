import type { Cancel } from "../../base/clock.js"
import { blockingWriter } from "./blocking-io.js"
import { isOwnStream, type OutputStream } from "./streams.js"

export interface OutputListener {
  resize(): void
  drain(): void
  /** The other end has gone. Never called from inside a write. */
  lost(): void
}

const DEFAULT_SIZE = { width: 80, height: 24 }

/** Writes to a stream that may be slow or gone, past any later capture of its `write` method. */
export class Output {
  readonly #stream: OutputStream
  readonly #writeToStream: OutputStream["write"]
  readonly #writeToTerminal: ((bytes: Uint8Array) => void) | undefined
  #listener: OutputListener | undefined
  #backedUp = false
  #failed = false

  constructor(stream: OutputStream) {
    this.#stream = stream
    this.#writeToStream = stream.write.bind(stream)
    // The runtime writes to its own terminal synchronously anyway. Going straight to the descriptor saves a copy of
    // each frame and the stream's bookkeeping. The Windows console needs the translation that the stream does.
    if (stream.isTTY && isOwnStream(stream) && process.platform !== "win32") {
      this.#writeToTerminal = blockingWriter(stream === process.stdout ? 1 : 2)
    }
  }

  get size(): { width: number; height: number } {
    const { columns = 0, rows = 0 } = this.#stream
    return { width: columns > 0 ? columns : DEFAULT_SIZE.width, height: rows > 0 ? rows : DEFAULT_SIZE.height }
  }

  get backedUp(): boolean {
    return this.#backedUp
  }

  /** Never throws, and does not keep `data`. */
  write(data: Uint8Array | string): void {
    if (this.#failed || data.length === 0) return
    try {
      if (this.#writeToTerminal) this.#writeToTerminal(typeof data === "string" ? Buffer.from(data) : data)
      else if (this.#writeToStream(typeof data === "string" ? data : Buffer.from(data), this.#written) === false) {
        this.#backedUp = true
      }
    } catch {
      this.#fail()
    }
  }

  watch(listener: OutputListener): Cancel {
    const handlers = [
      ["resize", () => listener.resize()],
      ["drain", this.#drained],
      ["error", this.#fail],
      ["close", this.#fail],
    ] as const
    this.#listener = listener
    for (const [event, handler] of handlers) this.#stream.on(event, handler)
    return () => {
      this.#listener = undefined
      for (const [event, handler] of handlers) this.#stream.off(event, handler)
    }
  }

  readonly #drained = (): void => {
    this.#backedUp = false
    this.#listener?.drain()
  }

  readonly #written = (error?: Error | null): void => {
    if (error) this.#fail()
  }

  readonly #fail = (): void => {
    if (this.#failed) return
    this.#failed = true
    // A stream emits the error after it has told the writer, perhaps when the watch is over. Unheard, it would throw.
    this.#stream.on("error", () => {})
    queueMicrotask(() => this.#listener?.lost())
  }
}

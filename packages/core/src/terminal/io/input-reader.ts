import type { Cancel, Clock } from "../../base/clock.js"
import type { InputEvent } from "../../input/input-event.js"
import { InputParser } from "../../input/input-parser.js"
import { readUntil } from "./blocking-io.js"
import type { InputSource } from "./input-source.js"
import { isTyped, mutedStreams, type TypedKey, unreadKeys } from "./type-ahead.js"

/** How long a lone ESC waits for the rest of a sequence before it is the Escape key. */
export const ESCAPE_TIMEOUT_MS = 25
/** How long half a sequence or paste waits. A slow link must not split it, nor a lost end swallow keys for good. */
export const STALL_TIMEOUT_MS = 5000

export interface InputListener {
  events(events: InputEvent[]): void
  /** The terminal has gone. */
  lost(): void
}

/** Holds a source in raw mode and turns its bytes into events, from construction until {@link stop}. */
export class InputReader {
  readonly #source: InputSource
  readonly #clock: Clock
  readonly #listener: InputListener
  readonly #parser = new InputParser()
  readonly #wasRaw: boolean
  #cancelTimeout: Cancel | undefined
  #stopped = false
  /** Keys that came among the last replies. They were typed for whoever reads next. */
  readonly #unused: TypedKey[] = []

  constructor(source: InputSource, clock: Clock, listener: InputListener) {
    const { stream } = source
    this.#source = source
    this.#clock = clock
    this.#listener = listener
    this.#wasRaw = !mutedStreams.delete(stream) && stream.isRaw === true
    stream.on("error", this.#fail)
    stream.on("end", this.#ended)
    this.#setRawMode(true)
    stream.on("data", this.#read)
    stream.resume()
  }

  expectCursorPosition(): void {
    this.#parser.expectCursorPosition()
  }

  /** Blocks, reading events until `take` returns true or the time is up. Only a terminal device can be read so. */
  drain(timeoutMs: number, take: (event: InputEvent) => boolean): void {
    const { fd } = this.#source
    if (fd === undefined || timeoutMs <= 0) return
    readUntil(fd, timeoutMs, (byte) => {
      const events = this.#parser.push(byte)
      this.#unused.push(...events.filter(isTyped))
      return events.some(take)
    })
  }

  stop(): void {
    const { stream } = this.#source
    this.#stopped = true
    this.#cancelTimeout?.()
    stream.off("data", this.#read)
    stream.off("end", this.#ended)
    if (!mutedStreams.has(stream)) this.#setRawMode(this.#wasRaw)
    stream.off("error", this.#fail)
    this.#source.release()
    unreadKeys(this.#source, this.#unused)
  }

  readonly #read = (chunk: Uint8Array | string): void => {
    const events = this.#parser.push(typeof chunk === "string" ? Buffer.from(chunk) : chunk)
    const { held } = this.#parser
    this.#cancelTimeout?.()
    this.#cancelTimeout = undefined
    if (held !== "nothing") this.#flushAfter(held === "ambiguous" ? ESCAPE_TIMEOUT_MS : STALL_TIMEOUT_MS)
    if (events.length > 0) this.#listener.events(events)
  }

  #flushAfter(delayMs: number): void {
    // After a long task, timers run before input is read. The second step lets waiting bytes in first.
    this.#cancelTimeout = this.#clock.schedule(() => {
      this.#cancelTimeout = this.#clock.schedule(this.#flush, 0)
    }, delayMs)
  }

  readonly #flush = (): void => {
    const events = this.#parser.flush()
    if (events.length > 0) this.#listener.events(events)
  }

  /** A terminal in raw mode ends only when it hangs up. Any other stream has just run out of keys. */
  readonly #ended = (): void => {
    if (this.#source.stream.isTTY) this.#fail()
  }

  readonly #fail = (): void => {
    queueMicrotask(() => this.#stopped || this.#listener.lost())
  }

  #setRawMode(raw: boolean): void {
    try {
      this.#source.stream.setRawMode?.(raw)
    } catch {
      this.#fail()
    }
  }
}

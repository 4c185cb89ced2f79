import type { InputStream } from "./streams.js"

export type LineResult = { readonly line: string } | { readonly end: "input" | "interrupt" }

type Input = InputStream & { readonly readableEnded?: boolean; unshift?(chunk: Uint8Array): void }

const LINE_FEED = 0x0a
const MAX_LINE_BYTES = 16 * 1024 * 1024

export interface LineOptions {
  /** It is not echoed. */
  readonly secret?: boolean
  /** It says yes or no to something, so what was typed blind does not answer it. */
  readonly confirms?: boolean
}

/** Lines of answers. */
export interface LineInput {
  /** Whether someone types them. */
  readonly isTerminal: boolean
  /** Whether the end of a line shows by itself. */
  readonly echoes: boolean
  /** Takes no more than one line. `prompt` is called once it is ready. */
  read(prompt: () => void, options?: LineOptions): Promise<LineResult>
  /** Forgets what was typed ahead at a terminal. */
  discard(): void
  /** Leaves the terminal to others until the next `read`. */
  pause(): void
  close(): void
}

/** Reads lines from a pipe, or from any other stream that has no raw mode. */
export class LineReader implements LineInput {
  readonly #input: Input | undefined
  /** What came after the last line, if the stream cannot take it back. */
  #rest: Uint8Array | undefined

  constructor(input: InputStream | undefined) {
    this.#input = input
  }

  get isTerminal(): boolean {
    return this.#input?.isTTY === true
  }

  get echoes(): boolean {
    return this.isTerminal
  }

  // Between two reads it holds nothing, and a script's lines are all meant.
  discard(): void {}
  pause(): void {}
  close(): void {}

  read(prompt: () => void): Promise<LineResult> {
    const input = this.#input
    const chunks: Uint8Array[] = []
    let size = 0
    return new Promise((resolve, reject) => {
      const stop = (): void => {
        input?.off("data", take)
        input?.off("end", ended)
        input?.off("error", ended)
        input?.pause()
      }
      const finish = (result: LineResult): void => {
        stop()
        resolve(result)
      }
      const line = (): LineResult => {
        const text = new TextDecoder().decode(Buffer.concat(chunks))
        return { line: text.replace(/\r$/, "") }
      }
      const ended = (): void => finish(size > 0 ? line() : { end: "input" })
      const take = (chunk: Uint8Array | string): void => {
        const bytes = Buffer.from(chunk)
        const at = bytes.indexOf(LINE_FEED)
        chunks.push(at < 0 ? bytes : bytes.subarray(0, at))
        size += bytes.length
        if (at >= 0) {
          finish(line())
          this.#giveBack(bytes.subarray(at + 1))
        } else if (size > MAX_LINE_BYTES) {
          stop()
          reject(new RangeError("A line of input is over the limit of 16 MB."))
        }
      }

      prompt()
      if (!input || input.readableEnded) return ended()
      input.on("data", take)
      input.on("end", ended)
      input.on("error", ended)
      input.resume()
      const rest = this.#rest
      this.#rest = undefined
      if (rest) take(rest)
    })
  }

  /** It is the next reader's, who may be someone else. */
  #giveBack(rest: Uint8Array): void {
    if (rest.length === 0) return
    if (this.#input?.unshift) this.#input.unshift(rest)
    else this.#rest = rest
  }
}

import { listenToProcess } from "../process/process-events.js"
import type { InputStream } from "./streams.js"

export type LineResult = { readonly line: string } | { readonly end: "input" | "interrupt" }

type Input = InputStream & { readonly readableEnded?: boolean; unshift?(chunk: Uint8Array): void }

const LINE_FEED = 0x0a
const CARRIAGE_RETURN = 0x0d
const MAX_LINE_BYTES = 16 * 1024 * 1024

/** Reads lines as the terminal's driver edits them, which is what screen readers and dumb terminals follow best. */
export class LineReader {
  readonly #input: Input | undefined
  /** What came after the last line, if the stream cannot take it back. */
  #rest: Uint8Array | undefined

  constructor(input: InputStream | undefined) {
    this.#input = input
  }

  /** Whether someone types the lines, and sees them echoed. */
  get isTerminal(): boolean {
    return this.#input?.isTTY === true
  }

  /** Takes no more than one line from the stream. A secret one is not echoed. `prompt` is called once it is ready. */
  read(prompt: () => void, { secret = false } = {}): Promise<LineResult> {
    const input = this.#input
    const isRaw = secret && this.isTerminal
    const chunks: Uint8Array[] = []
    let size = 0
    return new Promise((resolve, reject) => {
      const stop = (): void => {
        input?.off("data", take)
        input?.off("end", ended)
        input?.off("error", ended)
        input?.pause()
        if (isRaw) input?.setRawMode?.(false)
        stopListening?.()
      }
      const finish = (result: LineResult): void => {
        stop()
        resolve(result)
      }
      const line = (): LineResult => {
        const text = new TextDecoder().decode(Buffer.concat(chunks))
        return { line: isRaw ? applyErasures(text) : text.replace(/\r$/, "") }
      }
      const ended = (): void => finish(size > 0 ? line() : { end: "input" })
      const take = (chunk: Uint8Array | string): void => {
        const bytes = Buffer.from(chunk)
        // In raw mode the driver leaves Enter, Ctrl+C and Ctrl+D to us.
        const at = bytes.findIndex((byte) => byte === LINE_FEED || (isRaw && [CARRIAGE_RETURN, 3, 4].includes(byte)))
        chunks.push(at < 0 ? bytes : bytes.subarray(0, at))
        size += bytes.length
        if (at >= 0) {
          finish(bytes[at] === 3 ? { end: "interrupt" } : bytes[at] === 4 ? { end: "input" } : line())
          this.#giveBack(bytes.subarray(at + 1))
        } else if (size > MAX_LINE_BYTES) {
          stop()
          reject(new RangeError("A line of input is over the limit of 16 MB."))
        }
      }

      const isOwnTerminal = input === process.stdin && this.isTerminal
      const stopListening = isOwnTerminal ? listenToProcess({ SIGINT: () => finish({ end: "interrupt" }) }) : undefined
      if (isRaw) input?.setRawMode?.(true)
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

/** Carries out Backspace and Ctrl+U. */
function applyErasures(typed: string): string {
  const kept: string[] = []
  for (const character of typed) {
    if (character === "\x7f" || character === "\b") kept.pop()
    else if (character === "\x15") kept.length = 0
    else kept.push(character)
  }
  return kept.join("")
}

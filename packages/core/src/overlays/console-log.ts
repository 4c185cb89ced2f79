import type { StreamName } from "../terminal/streams.js"

export interface LogLine {
  readonly text: string
  readonly stream: StreamName
}

const MAX_LINES = 1000
const MAX_LINE_LENGTH = 2000
/** The colours that `console.log` adds for a terminal. */
const STYLING = /\x1b\[[\d;:]*m/g

/** The latest lines that were printed. */
export class ConsoleLog {
  #lines: LogLine[] = []
  /** The last line has not ended yet. */
  #isOpen = false

  get lines(): readonly LogLine[] {
    return this.#lines.slice(-MAX_LINES)
  }

  add(text: string, stream: StreamName): void {
    const begun = this.#isOpen && this.#lines.at(-1)?.stream === stream ? this.#lines.pop()!.text : ""
    const rows = (begun + text).split("\n")
    this.#isOpen = rows.at(-1) !== ""
    if (!this.#isOpen) rows.pop()
    for (const row of rows.slice(-MAX_LINES)) {
      const line = row.replace(STYLING, "").slice(0, MAX_LINE_LENGTH)
      // A slice keeps the whole of a long text alive, and a copy does not.
      this.#lines.push({ text: text.length > MAX_LINE_LENGTH ? structuredClone(line) : line, stream })
    }
    // Trimming only once it has doubled keeps the cost of a line constant.
    if (this.#lines.length >= 2 * MAX_LINES) this.#lines = this.#lines.slice(-MAX_LINES)
  }

  clear(): void {
    this.#lines = []
  }
}

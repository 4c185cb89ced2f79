import type { Size, WrapMode } from "@quoin/core"
import { firstIndex } from "@quoin/core/internal"
import type { CodeSource, Row } from "../document/row.js"
import type { Sections } from "../document/row-index.js"
import { sizeOfLine, wrapPieces } from "../document/wrap-pieces.js"

/** The lines of a source text. A final line break ends the last line, and starts no other. */
export class CodeLines implements Sections, CodeSource {
  readonly key = "code"
  filetype: string | undefined
  wrapMode: WrapMode = "none"
  #text = ""
  readonly #starts = [0]

  get text(): string {
    return this.#text
  }

  get count(): number {
    return this.#starts.length - Number(this.#starts.at(-1) === this.#text.length)
  }

  /** Takes a text that is the same as the old one up to an offset. Returns the first line that may differ. */
  replace(text: string, sameUpTo: number): number {
    const starts = this.#starts
    const line = firstIndex(starts.length, (index) => starts[index]! > sameUpTo) - 1
    starts.length = line + 1
    for (let at = text.indexOf("\n", sameUpTo); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1)
    this.#text = text
    return line
  }

  rowsOf(line: number, width: number): Row[] {
    const code = { source: this, start: this.#starts[line]! }
    return wrapPieces([{ text: this.#lineAt(line), code }], width, this.wrapMode)
  }

  sizeOf(line: number, width: number): Size {
    return sizeOfLine(this.#lineAt(line), width, this.wrapMode)
  }

  #lineAt(line: number): string {
    const text = this.#text.slice(this.#starts[line], (this.#starts[line + 1] ?? this.#text.length + 1) - 1)
    return text.endsWith("\r") ? text.slice(0, -1) : text
  }
}

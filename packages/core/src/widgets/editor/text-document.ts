/** A place between two graphemes: a line, and the code units before it in that line. */
export interface Position {
  readonly line: number
  readonly offset: number
}

export const DOCUMENT_START: Position = { line: 0, offset: 0 }

export function comparePositions(a: Position, b: Position): number {
  return a.line - b.line || a.offset - b.offset
}

/** Text held as lines, so that an edit costs what its own lines do however long the whole is. */
export class TextDocument {
  #lines = [""]
  #text: string | undefined = ""

  get lineCount(): number {
    return this.#lines.length
  }

  get end(): Position {
    return this.lineEnd(this.#lines.length - 1)
  }

  get isEmpty(): boolean {
    return this.#lines.length === 1 && this.#lines[0] === ""
  }

  get text(): string {
    this.#text ??= this.#lines.join("\n")
    return this.#text
  }

  line(index: number): string {
    return this.#lines[index]!
  }

  lineEnd(line: number): Position {
    return { line, offset: this.line(line).length }
  }

  slice(from: Position, to: Position): string {
    if (from.line === to.line) return this.line(from.line).slice(from.offset, to.offset)
    const between = this.#lines.slice(from.line + 1, to.line)
    return [this.line(from.line).slice(from.offset), ...between, this.line(to.line).slice(0, to.offset)].join("\n")
  }

  /** Returns where the new text ends. */
  replace(from: Position, to: Position, text: string): Position {
    const lines = (this.line(from.line).slice(0, from.offset) + text).split("\n")
    const end = { line: from.line + lines.length - 1, offset: lines.at(-1)!.length }
    lines[lines.length - 1] += this.line(to.line).slice(to.offset)
    // Spreading a long paste into `splice` would overflow the stack.
    if (lines.length <= 2) this.#lines.splice(from.line, to.line - from.line + 1, ...lines)
    else this.#lines = this.#lines.slice(0, from.line).concat(lines, this.#lines.slice(to.line + 1))
    this.#text = undefined
    return end
  }

  /** The code units before a position in the whole text. */
  offsetOf({ line, offset }: Position): number {
    let total = offset
    for (let index = 0; index < line; index++) total += this.line(index).length + 1
    return total
  }

  positionAt(offset: number): Position {
    let rest = Math.max(0, offset)
    for (const [line, text] of this.#lines.entries()) {
      if (rest <= text.length) return { line, offset: rest }
      rest -= text.length + 1
    }
    return this.end
  }
}

import { Lexer, type Links, type Token } from "marked"
import { DIALECT, frontMatterOf } from "./dialect.js"

/** After a place turns out to lie within a block, the text must grow by this much before another is tried. */
const BACK_OFF = 1.25

/**
 * Cuts Markdown, as it arrives, into chunks of whole top-level blocks. It decides only on finished lines and never goes
 * back, so the chunks are the same however the text was delivered.
 */
export class Chunker {
  /** The finished lines since the last cut. */
  #lines = ""
  #unfinished = ""
  #followsBlank = false
  #nextTry = 0
  #isFirst = true

  /** The text that no finished chunk holds yet. */
  get rest(): string {
    return this.#lines + this.#unfinished
  }

  /** Returns the chunks that this text finishes. */
  push(text: string): string[] {
    const lines = text.split("\n")
    lines[0] = this.#unfinished + lines[0]
    this.#unfinished = lines.pop()!
    const chunks: string[] = []
    for (const line of lines) {
      if (this.#beginsBlock(line)) {
        chunks.push(this.#lines)
        this.#lines = ""
        this.#nextTry = 0
        this.#isFirst = false
      }
      this.#lines += `${line}\n`
      this.#followsBlank = /^[ \t\r]*$/.test(line)
    }
    return chunks
  }

  #beginsBlock(line: string): boolean {
    const isLikely = this.#followsBlank ? /^\S/.test(line) : line.startsWith("#")
    if (!isLikely || this.#lines.length <= this.#nextTry) return false
    // Only the lexer knows whether a fence, a list or a piece of HTML is still open.
    const blocks = lexBlocks(`${this.#lines}${line}\n`, undefined, this.#isFirst)
    this.#nextTry = this.#lines.length * BACK_OFF
    return blocks.findLast(({ type }) => type !== "space")?.raw.trim() === line.trim()
  }
}

/**
 * The blocks of some Markdown. With `links`, it also reads the text within them, and adds the links that they define.
 * Only the start of a document can have front matter.
 */
export function lexBlocks(source: string, links?: Links, isStart = false): Token[] {
  const lexer = new Lexer({ ...DIALECT })
  const text = source.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n")
  const matter = isStart ? frontMatterOf(text) : undefined
  if (matter) return [matter, ...lexBlocks(text.slice(matter.raw.length), links)]
  try {
    if (!links) return lexer.blockTokens(text, [])
    lexer.tokens.links = links
    return lexer.lex(text)
  } catch (error) {
    // Thousands of nested quotes or lists overflow the stack. They are shown as they were written.
    if (error instanceof RangeError) return [{ type: "html", block: true, pre: false, raw: text, text }]
    throw error
  }
}

import { isDeepStrictEqual } from "node:util"
import type { Links, Token } from "marked"
import { Chunker, lexBlocks } from "./chunker.js"
import { isShown } from "./html.js"

interface Chunk {
  readonly source: string
  /** The index of its first block. */
  readonly start: number
  readonly isFirst: boolean
}

type Definitions = Map<string, readonly [tag: string, target: Links[string]]>

const LABEL = /\[((?:\\.|[^[\]\\])+)\]/gs

const keyOf = (label: string): string => label.trim().replace(/\s+/g, " ").toLowerCase().toUpperCase()
const labelsIn = (source: string): string[] =>
  // A label may go on in the next line of a quote.
  Array.from(source.matchAll(LABEL), ([, label]) => keyOf(label!.replace(/\n[ >]*/g, " ")))

function definitionsIn(source: string): Definitions {
  if (!source.includes("]:")) return new Map()
  const links: Links = Object.create(null)
  lexBlocks(source, links)
  return new Map(Object.entries(links).map((entry) => [keyOf(entry[0]), entry]))
}

/**
 * The top-level blocks of a growing Markdown text. Added text has only the unfinished chunk read again, and any
 * earlier one that refers to a link which it defines.
 */
export class BlockStream {
  readonly blocks: Token[] = []
  readonly #chunker = new Chunker()
  /** The finished chunks that mention each label. */
  readonly #mentions = new Map<string, Set<Chunk>>()
  readonly #settled: Definitions = new Map()
  /** The definitions in the unfinished chunk, which may yet change. */
  #pending: Definitions = new Map()
  #settledCount = 0
  #hasChunks = false

  /** How many blocks more text can no longer change, but for their links. */
  get settledCount(): number {
    return this.#settledCount
  }

  /** Returns the index of the first block that is not as it was. */
  append(text: string): number {
    const sources = this.#chunker.push(text)
    const { rest } = this.#chunker
    const redefined = this.#define(sources, rest)
    const open = this.#settledCount
    const before = this.blocks.splice(open)
    const firstRelinked = this.#relink(redefined)
    for (const source of sources) this.#settle(source)
    for (const block of this.#lex(rest, !this.#hasChunks)) this.blocks.push(block)
    const differs = before.findIndex((block, index) => !isDeepStrictEqual(block, this.blocks[open + index]))
    return Math.min(firstRelinked, open + (differs < 0 ? before.length : differs))
  }

  /** Takes in the definitions of new text, of which the first for each label counts. Returns the labels that changed. */
  #define(sources: readonly string[], rest: string): string[] {
    const changed = new Set(this.#pending.keys())
    for (const source of sources) {
      for (const [key, definition] of definitionsIn(source)) {
        if (this.#settled.has(key)) continue
        this.#settled.set(key, definition)
        changed.add(key)
      }
    }
    this.#pending = new Map([...definitionsIn(rest)].filter(([key]) => !this.#settled.has(key)))
    return [...changed, ...this.#pending.keys()]
  }

  /** Links do not decide where blocks begin, so each chunk keeps its place. Returns the first block that it read again. */
  #relink(labels: readonly string[]): number {
    let first = Number.POSITIVE_INFINITY
    for (const chunk of new Set(labels.flatMap((label) => [...(this.#mentions.get(label) ?? [])]))) {
      for (const [index, block] of this.#lex(chunk.source, chunk.isFirst).entries())
        this.blocks[chunk.start + index] = block
      first = Math.min(first, chunk.start)
    }
    return first
  }

  #settle(source: string): void {
    const chunk = { source, start: this.blocks.length, isFirst: !this.#hasChunks }
    this.#hasChunks = true
    for (const label of labelsIn(source)) this.#mentions.set(label, (this.#mentions.get(label) ?? new Set()).add(chunk))
    for (const block of this.#lex(source, chunk.isFirst)) this.blocks.push(block)
    this.#settledCount = this.blocks.length
  }

  #lex(source: string, isFirst: boolean): Token[] {
    const links: Links = Object.create(null)
    for (const label of labelsIn(source)) {
      const definition = this.#settled.get(label) ?? this.#pending.get(label)
      if (definition) links[definition[0]] = definition[1]
    }
    return lexBlocks(source, links, isFirst).filter(isShown)
  }
}

import type { Edit, Point, Query, Tree } from "web-tree-sitter"
import { BoundedCache } from "../bounded-cache.js"
import { sharedPrefix } from "../shared-prefix.js"
import type { Grammar } from "./grammar.js"
import { LexedText } from "./lexed-text.js"
import type { Lexer } from "./lexers.js"

const WINDOW = 1024
const MAX_WINDOWS = 64

/** What reads a language. Undefined for one that is not known. */
export type Syntax = Grammar | Lexer | undefined

export interface HighlighterListener {
  changed(): void
  failed(error: unknown): void
}

/**
 * Keeps the syntax tree of a changing text. Parsing goes on in the background, and until it is done the old tree,
 * shifted by the edit, answers. Only the parts that are asked about are ever queried. A language that has
 * a lexer in place of a grammar needs no tree.
 */
export class Highlighter {
  readonly #loading: Syntax | Promise<Syntax>
  readonly #listener: HighlighterListener
  readonly #windows = new BoundedCache<number, (Capture | undefined)[]>(MAX_WINDOWS)
  #syntax: Syntax
  #lexed: LexedText | undefined
  #tree: Tree | undefined
  #text: string
  #state: "idle" | "busy" | "ended" = "idle"

  constructor(syntax: Syntax | Promise<Syntax>, text: string, listener: HighlighterListener) {
    this.#loading = syntax
    this.#syntax = syntax instanceof Promise ? undefined : syntax
    this.#text = text
    this.#listener = listener
    this.#start()
  }

  get isBusy(): boolean {
    return this.#state === "busy"
  }

  setText(text: string): void {
    const before = this.#text
    this.#text = text
    if (text === before) return
    this.#tree?.edit(editBetween(before, text))
    this.#lexed = undefined
    this.#windows.clear()
    if (this.#state === "idle" && typeof this.#syntax !== "function") this.#start()
  }

  /** Has its colours ready without a pause. Returns a promise if the language has yet to load. */
  finish(): Promise<unknown> | undefined {
    const syntax = this.#syntax
    if (!this.isBusy || typeof syntax === "function") return undefined
    // A failure to load is reported by the parse that waits for it.
    if (!syntax)
      return this.#loading instanceof Promise
        ? this.#loading.then(
            () => this.finish(),
            () => {},
          )
        : undefined
    this.#setTree(syntax.parseNow(this.#text))
    this.#listener.changed()
    return undefined
  }

  /** The capture at an offset, and how far from there, up to `limit`, it is the innermost one. */
  runAt(offset: number, limit: number): { capture: Capture | undefined; end: number } {
    if (!this.#tree && typeof this.#syntax !== "function") return { capture: undefined, end: limit }
    const start = offset - (offset % WINDOW)
    const window = this.#windows.get(start, () => fillWindow(this.#capturesFrom(start), start))
    const capture = window[offset - start]
    const stop = Math.min(limit, start + WINDOW)
    let end = offset + 1
    while (end < stop && window[end - start] === capture) end++
    return { capture, end }
  }

  /** Frees the tree, which the garbage collector cannot see. */
  dispose(): void {
    this.#state = "ended"
    this.#setTree(undefined)
  }

  #capturesFrom(start: number): Capture[] {
    const syntax = this.#syntax!
    if (typeof syntax !== "function") return queryCaptures(syntax.query, this.#tree!, start)
    this.#lexed ??= new LexedText(syntax, this.#text)
    return this.#lexed.tokensIn(start, start + WINDOW)
  }

  #start(): void {
    this.#state = "busy"
    this.#catchUp().catch((error: unknown) => {
      if (this.#state === "ended") return
      this.dispose()
      this.#listener.failed(error)
    })
  }

  async #catchUp(): Promise<void> {
    const syntax = await this.#loading
    this.#syntax = syntax
    if (!syntax) return this.dispose()
    if (typeof syntax === "function") {
      if (this.isBusy) this.#state = "idle"
      return this.#listener.changed()
    }
    let mayReuse = true
    while (this.isBusy) {
      const text = this.#text
      const earlier: Tree | undefined = mayReuse ? this.#tree : undefined
      const tree: Tree | undefined = await syntax.parse(text, earlier, () => this.isBusy)
      if (!tree || !this.isBusy) return tree?.delete()
      const isCurrent: boolean = text === this.#text
      if (!isCurrent) tree.edit(editBetween(text, this.#text))
      this.#setTree(tree)
      // Recovery from an error depends on the earlier tree. A fresh parse makes the colours depend on the text alone.
      mayReuse = !(isCurrent && earlier && tree.rootNode.hasError)
      if (isCurrent && mayReuse) this.#state = "idle"
      this.#listener.changed()
      if (isCurrent && mayReuse) return
    }
  }

  #setTree(tree: Tree | undefined): void {
    this.#tree?.delete()
    this.#tree = tree
    this.#windows.clear()
  }
}

/** A stretch of text that a query has named. */
export interface Capture {
  readonly name: string
  readonly start: number
  readonly end: number
  /** What stands in for it when it is concealed. */
  readonly conceal?: string | undefined
}

/** Those of one window, an outer one before those in it. */
function queryCaptures(query: Query, tree: Tree, start: number): Capture[] {
  const range = { startIndex: start, endIndex: start + WINDOW }
  const captures = query.captures(tree.rootNode, range).map(({ name, node, patternIndex, setProperties }) => {
    const replacement = setProperties?.conceal
    const conceal = replacement !== undefined || name === "conceal" ? (replacement ?? "") : undefined
    return { name, start: node.startIndex, end: node.endIndex, conceal, patternIndex }
  })
  return captures.sort((a, b) => a.start - b.start || b.end - a.end || a.patternIndex - b.patternIndex)
}

/** The innermost capture of each code unit from `start` on. */
function fillWindow(captures: readonly Capture[], start: number): (Capture | undefined)[] {
  const window = new Array<Capture | undefined>(WINDOW).fill(undefined)
  let last: Capture | undefined
  for (const capture of captures) {
    // On one node, `string` adds nothing to `string.special.key`.
    const isVaguer =
      last?.start === capture.start && last.end === capture.end && last.name.startsWith(`${capture.name}.`)
    // Names with an underscore serve only a pattern's conditions.
    if (isVaguer || capture.name.startsWith("_")) continue
    window.fill(capture, Math.max(0, capture.start - start), Math.max(0, capture.end - start))
    last = capture
  }
  return window
}

function pointAt(text: string, offset: number): Point {
  let row = 0
  let lineStart = 0
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", lineStart)) {
    row++
    lineStart = at + 1
  }
  return { row, column: offset - lineStart }
}

/** The one replacement that turns a text into another. */
function editBetween(before: string, after: string): Edit {
  const startIndex = sharedPrefix(before, after)
  let oldEndIndex = before.length
  let newEndIndex = after.length
  while (Math.min(oldEndIndex, newEndIndex) > startIndex && before[oldEndIndex - 1] === after[newEndIndex - 1]) {
    oldEndIndex--
    newEndIndex--
  }
  // A tree reads only these fields, and importing the class would load the library.
  return {
    startIndex,
    oldEndIndex,
    newEndIndex,
    startPosition: pointAt(before, startIndex),
    oldEndPosition: pointAt(before, oldEndIndex),
    newEndPosition: pointAt(after, newEndIndex),
  } as Edit
}

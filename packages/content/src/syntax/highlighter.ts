import type { Tree } from "web-tree-sitter"
import { BoundedCache } from "../bounded-cache.js"
import { type Capture, captureWindow } from "./capture-window.js"
import { editBetween } from "./edit-between.js"
import type { Grammar } from "./grammar.js"

const WINDOW = 1024
const MAX_WINDOWS = 64

export interface HighlighterListener {
  changed(): void
  failed(error: unknown): void
}

/**
 * Keeps the syntax tree of a changing text. Parsing goes on in the background, and until it is done the old tree,
 * shifted by the edit, answers. Only the parts that are asked about are ever queried.
 */
export class Highlighter {
  readonly #loading: Promise<Grammar | undefined>
  readonly #listener: HighlighterListener
  readonly #windows = new BoundedCache<number, (Capture | undefined)[]>(MAX_WINDOWS)
  #grammar: Grammar | undefined
  #tree: Tree | undefined
  #text: string
  #state: "idle" | "busy" | "ended" = "idle"

  constructor(grammar: Promise<Grammar | undefined>, text: string, listener: HighlighterListener) {
    this.#loading = grammar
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
    this.#windows.clear()
    if (this.#state === "idle") this.#start()
  }

  /** The capture at an offset, and how far from there, up to `limit`, it is the innermost one. */
  runAt(offset: number, limit: number): { capture: Capture | undefined; end: number } {
    const tree = this.#tree
    if (!tree) return { capture: undefined, end: limit }
    const start = offset - (offset % WINDOW)
    const window = this.#windows.get(start, () => captureWindow(this.#grammar!.query, tree, start, WINDOW))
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

  #start(): void {
    this.#state = "busy"
    this.#catchUp().catch((error: unknown) => {
      if (this.#state === "ended") return
      this.dispose()
      this.#listener.failed(error)
    })
  }

  async #catchUp(): Promise<void> {
    this.#grammar = await this.#loading
    if (!this.#grammar) return this.dispose()
    let mayReuse = true
    while (this.isBusy) {
      const text = this.#text
      const earlier: Tree | undefined = mayReuse ? this.#tree : undefined
      const tree: Tree | undefined = await this.#grammar.parse(text, earlier, () => this.isBusy)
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

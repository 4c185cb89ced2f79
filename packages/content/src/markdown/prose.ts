import type { RenderContext } from "@quoin/core"
import type { Prop } from "@quoin/core/widget"
import type { Token } from "marked"
import { DocumentRenderable, type LookProps } from "../document/document.js"
import { LINE_END, type Row } from "../document/row.js"
import type { Sections } from "../document/row-index.js"
import { blockRows } from "./block-rows.js"

/** A run of Markdown blocks in one element, so that layout costs the same however many there are. */
export class ProseRenderable extends DocumentRenderable {
  readonly #blocks: Token[] = []

  constructor(ctx: RenderContext, look: LookProps) {
    super(ctx, { ...look, flexShrink: 0 })
  }

  get sections(): Sections {
    const blocks = this.#blocks
    return {
      get count(): number {
        return blocks.length
      },
      rowsOf: (index, width) => this.#rowsOf(index, width),
    }
  }

  /** Puts other blocks in the place of those from an index on. */
  replaceFrom(index: number, blocks: readonly Token[]): void {
    this.#blocks.length = index
    for (const block of blocks) this.#blocks.push(block)
    this.changedFrom(index, true)
  }

  #rowsOf(index: number, width: number): Row[] {
    const { unicode } = this.ctx.capabilities
    const context = { conceal: this.conceal !== false, unicode, scope: "", path: String(index), listDepth: 0 }
    const rows = blockRows(this.#blocks[index]!, width, context)
    return index === 0 ? rows : [[LINE_END], ...rows]
  }
}

/** A prop that an element hands on to the prose in it. */
export function passedOn(name: keyof LookProps, prop: Prop<unknown> = {}): Prop<{ passOn(look: LookProps): void }> {
  return { ...prop, changed: (owner, value) => owner.passOn({ [name]: value }) }
}

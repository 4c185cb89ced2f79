import {
  instantiate,
  type OptimizedBuffer,
  Renderable,
  type RenderableOptions,
  type RenderContext,
  type VNode,
} from "@quoin/core"
import { boxOf, COLOR, defineProps, type PropTable } from "@quoin/core/widget"
import type { Token } from "marked"
import type { LookProps } from "../document/document.js"
import { sharedPrefix } from "../shared-prefix.js"
import { BlockStream } from "./block-stream.js"
import { ProseRenderable, passedOn } from "./prose.js"

/** A top-level block, as the `marked` lexer gives it. */
export type MarkdownNode = Token

export interface RenderNodeContext {
  /** What to make elements with. */
  readonly ctx: RenderContext
  /** The block as it would be drawn, to put inside something else. */
  defaultRender(): Renderable
}

interface MarkdownProps extends LookProps {
  /**
   * Gives an element to show in place of a top-level block, or nothing to leave the block as it is. The element is
   * destroyed when its block changes. A new function has all blocks made again, so keep it the same between renders.
   */
  renderNode?:
    | ((node: MarkdownNode, context: RenderNodeContext) => Renderable | VNode<Renderable> | null | undefined)
    | undefined
}

export interface MarkdownOptions extends RenderableOptions, MarkdownProps {
  content?: string | undefined
}

/** A child, and the index of the first block that it shows. */
interface Part {
  readonly start: number
  readonly element: Renderable
  /** The element again, unless it came from `renderNode`. */
  readonly prose?: ProseRenderable
}

export interface MarkdownRenderable extends MarkdownProps {}

/** CommonMark, with GitHub's tables, task lists and strike-through. Added text has only its own block redone. */
export class MarkdownRenderable extends Renderable {
  #content = ""
  #stream = new BlockStream()
  readonly #parts: Part[] = []
  /** All that take their looks from it, wherever `renderNode` has put them. */
  readonly #proses = new Set<ProseRenderable>()
  readonly #look: LookProps = {}

  constructor(ctx: RenderContext, options: MarkdownOptions = {}) {
    super(ctx, options)
    applyProps(this, options)
    this.content = options.content
  }

  get content(): string {
    return this.#content
  }

  set content(input: string | undefined) {
    const text = String(input ?? "")
    if (sharedPrefix(this.#content, text) < this.#content.length) {
      this.#content = ""
      this.#stream = new BlockStream()
      for (const prose of this.#proses) prose.select(undefined)
      this.showFrom(0)
    }
    this.append(text.slice(this.#content.length))
    this.#content = text
  }

  /** Whether some fence that has been drawn is still waiting for its colours. */
  get isHighlighting(): boolean {
    return [...this.#proses].some((prose) => prose.isHighlighting)
  }

  /** Adds text at the end. Assigning a longer `content` does the same, after comparing it with the old one. */
  append(text: string): void {
    if (text === "") return
    this.#content += text
    this.showFrom(this.#stream.append(text))
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    if (this.bg) buffer.fillRect(this.x, this.y, boxOf(this).width, boxOf(this).height, this.bg)
  }

  override destroy(): void {
    for (const { element } of this.#parts.splice(0)) element.destroyRecursively()
    for (const prose of this.#proses) prose.destroy()
    super.destroy()
  }

  /** @internal */
  passOn(look: LookProps): void {
    for (const target of [this.#look, ...this.#proses]) Object.assign(target, look)
  }

  /** @internal Brings the children up to date with the blocks from an index on. */
  showFrom(first: number): void {
    const parts = this.#parts
    // Prose that begins at the change stays, with its syntax trees, for the blocks that follow.
    const isStale = ({ start, prose }: Part): boolean => start > first || (start === first && !prose)
    while (parts.length > 0 && isStale(parts.at(-1)!)) parts.pop()!.element.destroyRecursively()
    const { blocks } = this.#stream
    let runStart = first
    for (let index = first; this.renderNode && index < blocks.length; index++) {
      const block = blocks[index]!
      const custom = this.renderNode(block, { ctx: this.ctx, defaultRender: () => this.#createProse([block]) })
      if (!custom) continue
      this.#showRun(runStart, index)
      this.#addPart({ start: index, element: instantiate(this.ctx, custom) })
      runStart = index + 1
    }
    this.#showRun(runStart, blocks.length)
  }

  #showRun(start: number, end: number): void {
    const blocks = this.#stream.blocks.slice(start, end)
    const last = this.#parts.at(-1)
    if (last?.prose && last.start === end) this.#parts.pop()!.element.destroy()
    else if (last?.prose) last.prose.replaceFrom(start - last.start, blocks)
    else if (blocks.length > 0) {
      const prose = this.#createProse(blocks)
      this.#addPart({ start, element: prose, prose })
    }
  }

  #addPart(part: Part): void {
    if (this.#parts.length > 0) part.element.marginTop ??= 1
    this.#parts.push(part)
    this.add(part.element)
  }

  #createProse(blocks: readonly Token[]): ProseRenderable {
    const prose = new ProseRenderable(this.ctx, this.#look)
    prose.replaceFrom(0, blocks)
    prose.once("destroyed", () => this.#proses.delete(prose))
    this.#proses.add(prose)
    return prose
  }
}

const applyProps = defineProps(MarkdownRenderable, {
  syntaxStyle: passedOn("syntaxStyle"),
  theme: passedOn("theme"),
  fg: passedOn("fg", COLOR),
  bg: COLOR,
  conceal: passedOn("conceal", { fallback: true }),
  streaming: passedOn("streaming", { fallback: false }),
  treeSitterClient: passedOn("treeSitterClient"),
  onError: passedOn("onError"),
  renderNode: { changed: (markdown) => markdown.showFrom(0) },
} satisfies PropTable<MarkdownRenderable, MarkdownProps>)

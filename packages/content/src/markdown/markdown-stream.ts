import { BoxRenderable, Renderable, type RenderableOptions, type RenderContext } from "@quoin/core"
import {
  boxOf,
  COLOR,
  defineProps,
  HANDLER,
  type PrintJob,
  type PropTable,
  printQueueOf,
  themeOf,
} from "@quoin/core/widget"
import type { Tokens } from "marked"
import type { LookProps } from "../document/document.js"
import { reportError } from "../report-error.js"
import { sharedPrefix } from "../shared-prefix.js"
import { BlockStream } from "./block-stream.js"
import { blocksBetween, finishedPart, isAfter, type PrintCursor } from "./print-cursor.js"
import { ProseRenderable, passedOn } from "./prose.js"

type Look = Pick<LookProps, "syntaxStyle" | "theme" | "fg" | "treeSitterClient" | "onError">

interface MarkdownStreamProps extends Look {
  /** The pieces of the text. It is read once, from when the element is first shown. Another source follows on from it. */
  source?: AsyncIterable<string> | undefined
  /** For `content`: becoming false ends the text. Defaults to true. */
  streaming?: boolean | undefined
  /** Called with the whole text once all of it has been printed. After a source that threw, `onError` comes first. */
  onEnd?: ((text: string) => void) | undefined
}

export interface MarkdownStreamOptions extends RenderableOptions, MarkdownStreamProps {
  /** In place of a source, for an app that gathers the text itself. */
  content?: string | undefined
}

export interface MarkdownStreamRenderable extends MarkdownStreamProps {}

/** The unfinished part stays within this share of the window, so that a resize cannot push it into the history. */
const LIVE_SHARE = 4
const MIN_LIVE_ROWS = 4
const START: PrintCursor = { block: 0, part: 0 }

/** Markdown for an inline app. Each finished block is printed once, into the scrollback, and only the rest stays live. */
export class MarkdownStreamRenderable extends Renderable {
  readonly #tail: ProseRenderable
  #stream = new BlockStream()
  #text = ""
  #printed = START
  #job: PrintJob | undefined
  #isEnding = false
  /** The job has taken the last blocks, so more text cannot join them. */
  #isClosed = false
  /** React makes elements that it never shows. Those must neither print nor use a source up. */
  #mayPrint = false
  #assigned = ""
  /** Whether what comes next is parted from something printed by a blank row. */
  #followsText = false
  #reading: { readonly source: AsyncIterable<string>; readonly pieces: AsyncIterator<string> } | undefined

  constructor(ctx: RenderContext, options: MarkdownStreamOptions = {}) {
    super(ctx, { flexShrink: 0, ...options })
    this.#tail = new ProseRenderable(ctx, {})
    // A screen reader gets each block once, when it is printed.
    this.#tail["aria-hidden"] = true
    this.add(this.#tail)
    this.content = options.content
    applyProps(this, options)
  }

  get content(): string {
    return this.#assigned
  }

  /** A text that does not go on from the last one begins a new document, since that has been printed. */
  set content(input: string | undefined) {
    const text = String(input ?? "")
    const before = this.#assigned
    const goesOn = sharedPrefix(before, text) === before.length
    if (text === before) return
    this.#assigned = text
    if (!goesOn && this.#text !== "") this.end()
    if (!goesOn || this.#isClosed) this.#finishDocument()
    this.#add(goesOn ? text.slice(before.length) : text)
    if (this.streaming === false) this.end()
  }

  /** Adds text. It costs the same however much came before. */
  append(text: string): void {
    if (typeof text !== "string") throw new TypeError(`A piece of Markdown must be a string, but got ${typeof text}.`)
    this.#finishDocument()
    this.#add(text)
  }

  /** Prints the rest. Text that comes after this begins a new document. */
  end(): void {
    this.#isEnding = true
    this.#queue()
  }

  override didLayOut(): void {
    this.#mayPrint = this.ctx.print !== undefined
    this.#queue()
    const { source } = this
    if (source === this.#reading?.source) return
    this.#stopReading()
    if (!source) return
    const pieces = source[Symbol.asyncIterator]()
    this.#reading = { source, pieces }
    void this.#read(pieces)
  }

  /** What has been shown is not lost with it: that is printed first. */
  override destroyRecursively(): void {
    this.destroy()
  }

  override destroy(): void {
    if (this.isDestroyed) return
    this.onEnd = undefined
    this.#stopReading()
    this.end()
    this.#finishDocument()
    super.destroy()
    this.#tail.destroy()
  }

  /** @internal */
  passOn(look: Look): void {
    Object.assign(this.#tail, look)
  }

  #add(text: string): void {
    this.#text += text
    this.#stream.append(text)
    this.#showTail()
    this.#queue()
  }

  /** Prints a document that has ended now, without waiting for its turn or its colours. */
  #finishDocument(): void {
    while (this.#isEnding && this.#job) printQueueOf(this.ctx).flush(this.#job)
  }

  async #read(pieces: AsyncIterator<string>): Promise<void> {
    const isCurrent = (): boolean => this.#reading?.pieces === pieces
    try {
      for (let next = await pieces.next(); !next.done && isCurrent(); next = await pieces.next())
        this.append(next.value)
    } catch (error) {
      if (isCurrent()) reportError(error, this.onError)
    }
    if (isCurrent()) this.end()
  }

  #stopReading(): void {
    // Nobody is left to hear of a source that fails while it closes.
    this.#reading?.pieces.return?.().catch(() => {})
    this.#reading = undefined
  }

  get #end(): PrintCursor {
    return { block: this.#stream.blocks.length, part: 0 }
  }

  /** Up to where more text can change nothing. */
  get #finished(): PrintCursor {
    if (this.#isEnding) return this.#end
    const { blocks, settledCount } = this.#stream
    // A block with two more after it is finished too, though no blank line has said so.
    const block = Math.max(settledCount, blocks.length - 2, this.#printed.block)
    const maxRows = Math.max(MIN_LIVE_ROWS, Math.floor(this.ctx.height / LIVE_SHARE))
    return { block, part: finishedPart(blocks[block], block === this.#printed.block ? this.#printed.part : 0, maxRows) }
  }

  get #gap(): number {
    const { block, part } = this.#printed
    const { type, loose } = this.#stream.blocks[block] as Tokens.Generic
    return Number(part === 0 ? this.#followsText : type === "list" && loose)
  }

  #showTail(): void {
    const blocks = blocksBetween(this.#stream.blocks, this.#printed, this.#end)
    this.#tail.replaceFrom(0, blocks)
    this.#tail.marginTop = blocks.length > 0 ? this.#gap : 0
  }

  #queue(): void {
    if (this.#job || !this.#mayPrint || !(this.#isEnding || isAfter(this.#finished, this.#printed))) return
    let upTo = this.#printed
    let page: Renderable | undefined
    this.#job = {
      take: () => {
        upTo = this.#finished
        this.#isClosed = this.#isEnding
        page = this.#createPage(upTo)
        return page
      },
      done: () => {
        this.#followsText ||= page !== undefined
        page?.destroyRecursively()
        this.#job = undefined
        this.#printed = upTo
        if (this.#isClosed) this.#restart()
        else {
          this.#showTail()
          this.#queue()
        }
      },
    }
    printQueueOf(this.ctx).add(this.#job)
  }

  #restart(): void {
    const text = this.#text
    this.#text = ""
    this.#stream = new BlockStream()
    this.#printed = START
    this.#isEnding = this.#isClosed = false
    this.#showTail()
    this.onEnd?.(text)
  }

  /** Finished blocks, in the columns in which they stood. */
  #createPage(upTo: PrintCursor): Renderable | undefined {
    const blocks = blocksBetween(this.#stream.blocks, this.#printed, upTo)
    if (blocks.length === 0) return undefined
    const { syntaxStyle, theme = themeOf(this), fg, treeSitterClient, onError } = this
    const prose = new ProseRenderable(this.ctx, { syntaxStyle, theme, fg, treeSitterClient, onError })
    prose.replaceFrom(0, blocks)
    const { x, width } = this.#tail
    const page = new BoxRenderable(this.ctx, { paddingTop: this.#gap, ...(width > 0 && { marginLeft: x, width }) })
    page.add(prose)
    return page
  }
}

const applyProps = defineProps(MarkdownStreamRenderable, {
  syntaxStyle: passedOn("syntaxStyle"),
  theme: passedOn("theme"),
  fg: passedOn("fg", COLOR),
  treeSitterClient: passedOn("treeSitterClient"),
  onError: passedOn("onError"),
  source: {
    parse(source: AsyncIterable<string>) {
      if (Symbol.asyncIterator in Object(source)) return source
      throw new TypeError("source must be an async iterable of strings, such as the result of an async generator.")
    },
    changed: (stream) => boxOf(stream).isShown && stream.didLayOut(),
  },
  streaming: { fallback: true, changed: (stream, isStreaming: boolean) => isStreaming || stream.end() },
  onEnd: HANDLER,
} satisfies PropTable<MarkdownStreamRenderable, MarkdownStreamProps>)

import type { LineInfo, LineInfoProvider, RenderableOptions, RenderContext, Size, WrapMode } from "@quoin/core"
import { defineProps, firstIndex, oneOf, type PropTable } from "@quoin/core/widget"
import { DocumentRenderable, type LookProps } from "../document/document.js"
import type { CodeSource, Row } from "../document/row.js"
import type { Sections } from "../document/row-index.js"
import { sizeOfLine, wrapPieces } from "../document/wrap-pieces.js"
import { sharedPrefix } from "../shared-prefix.js"

interface CodeProps {
  /** A language such as `typescript`, or an extension such as `ts`. An unknown one is plain text. */
  filetype?: string | undefined
  /** Defaults to `none`. */
  wrapMode?: WrapMode | undefined
}

export interface CodeOptions extends RenderableOptions, LookProps, CodeProps {
  content?: string | undefined
}

export interface CodeRenderable extends CodeProps {}

/** Source code. The text shows at once, and its colours follow. */
export class CodeRenderable extends DocumentRenderable implements LineInfoProvider {
  onLinesChange: (() => void) | undefined
  readonly #lines = new CodeLines()

  constructor(ctx: RenderContext, options: CodeOptions = {}) {
    super(ctx, options)
    applyProps(this, options)
    this.content = options.content
  }

  get content(): string {
    return this.#lines.text
  }

  set content(input: string | undefined) {
    const before = this.#lines.text
    const text = String(input ?? "")
    if (text === before) return
    const shared = sharedPrefix(before, text)
    this.changedFrom(this.#lines.replace(text, shared), shared === before.length)
    this.onLinesChange?.()
  }

  get lineCount(): number {
    return this.#lines.count
  }

  /** Adds text at the end. */
  append(text: string): void {
    this.content += text
  }

  linesOnRows(top: number, bottom: number): readonly LineInfo[] {
    const index = this.rowIndex
    return Array.from({ length: Math.min(bottom, index.size.height) - top }, (_, row) => {
      const { section, within } = index.locate(top + row)
      return { line: section, isContinuation: within > 0 }
    })
  }

  /** @internal */
  get sections(): CodeLines {
    return this.#lines
  }
}

const applyProps = defineProps(CodeRenderable, {
  filetype: {
    changed(code, filetype: string | undefined) {
      code.sections.filetype = filetype
      code.dropHighlighters()
    },
  },
  wrapMode: {
    fallback: "none",
    parse: oneOf("word", "char", "none"),
    changed(code, wrapMode: WrapMode) {
      code.sections.wrapMode = wrapMode
      code.changedFrom(0)
      code.onLinesChange?.()
    },
  },
} satisfies PropTable<CodeRenderable, CodeProps>)

/** The lines of a source text. A final line break ends the last line, and starts no other. */
class CodeLines implements Sections, CodeSource {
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

import type { LineInfo, LineInfoProvider, RenderableOptions, RenderContext, WrapMode } from "@quoin/core"
import { defineProps, oneOf, type PropTable } from "@quoin/core/internal"
import { DocumentRenderable } from "../document/document.js"
import type { LookProps } from "../document/look-props.js"
import { sharedPrefix } from "../shared-prefix.js"
import { CodeLines } from "./code-lines.js"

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

import { extend, h, type VNode } from "@quoin/core"
import { type CodeOptions, CodeRenderable } from "./code/code.js"
import { LineNumberRenderable } from "./code/line-number.js"
import { DiffRenderable } from "./diff/diff.js"
import { type ASCIIFontOptions, ASCIIFontRenderable } from "./font/ascii-font.js"
import { ImageRenderable } from "./image/image.js"
import { MarkdownRenderable } from "./markdown/markdown.js"
import { MarkdownStreamRenderable } from "./markdown/markdown-stream.js"

export type { LineNumberOptions, LineSign } from "./code/line-number.js"
export type { DiffOptions } from "./diff/diff.js"
export type { FontName } from "./font/built-in-fonts.js"
export { type FigletFont, loadFigletFont, parseFigletFont } from "./font/figlet.js"
export type { ImageOptions } from "./image/image.js"
export type { Pixels } from "./image/pixels.js"
export type { MarkdownNode, MarkdownOptions, RenderNodeContext } from "./markdown/markdown.js"
export type { MarkdownStreamOptions } from "./markdown/markdown-stream.js"
export { extToFiletype, pathToFiletype } from "./syntax/filetypes.js"
export { type StyleDefinition, SyntaxStyle } from "./syntax/syntax-style.js"
export { addDefaultParsers, type FiletypeParser, TreeSitterClient } from "./syntax/tree-sitter-client.js"
export {
  type ASCIIFontOptions,
  ASCIIFontRenderable,
  type CodeOptions,
  CodeRenderable,
  DiffRenderable,
  ImageRenderable,
  LineNumberRenderable,
  MarkdownRenderable,
  MarkdownStreamRenderable,
}

declare module "@quoin/core" {
  interface QuoinComponents {
    code: typeof CodeRenderable
    "line-number": typeof LineNumberRenderable
    markdown: typeof MarkdownRenderable
    "markdown-stream": typeof MarkdownStreamRenderable
    diff: typeof DiffRenderable
    "ascii-font": typeof ASCIIFontRenderable
    image: typeof ImageRenderable
  }
}

extend({
  code: CodeRenderable,
  "line-number": LineNumberRenderable,
  markdown: MarkdownRenderable,
  "markdown-stream": MarkdownStreamRenderable,
  diff: DiffRenderable,
  "ascii-font": ASCIIFontRenderable,
  image: ImageRenderable,
})

export const Code = (options?: CodeOptions): VNode<CodeRenderable> => h(CodeRenderable, options)
export const ASCIIFont = (options?: ASCIIFontOptions): VNode<ASCIIFontRenderable> => h(ASCIIFontRenderable, options)

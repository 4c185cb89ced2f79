import type { InlineNode } from "@quoin/core/internal"
import { styleOfCell } from "../ansi/style-of-cell.js"
import type { TextWrap } from "./text-look.js"

/** What a `<Text>` or a `<Transform>` does to its content. */
export interface TextFormat {
  readonly wrap: TextWrap
  /** Styles one line. */
  transform(line: string, index: number): string
  /** Whether a line can come out longer than it went in. */
  readonly mayResize: boolean
}

/** All that is nested in a text as one string with sequences, which is what a `<Transform>` is promised. */
export function joinInline(node: InlineNode): string {
  if (node.hidden) return ""
  const text = node.children.reduce((joined, child) => joined + joinInline(child), node.text)
  if (!node.props || text === "") return text
  const { format } = node.props as { format?: TextFormat }
  if (format)
    return text
      .split("\n")
      .map((line, index) => format.transform(line, index))
      .join("\n")
  // One of Quoin's own spans.
  return styleOfCell(node.style).apply(text)
}

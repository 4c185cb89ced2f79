import { stringWidth } from "@quoin/core"
import type { MarkedToken, Token, Tokens } from "marked"
import { decoration, filler, LINE_END, type Piece, type Row } from "../document/row.js"
import { wrapPieces } from "../document/wrap-pieces.js"
import { inlinePieces } from "./inline-pieces.js"
import { type BlockContext, tableRows } from "./table-rows.js"

const BULLETS = ["•", "◦", "▪"]
const PANEL = "markup.raw.block"
/** Blocks that nesting has left less room than this are shown as they were written. */
const MIN_WIDTH = 4

/** The rows of one block of Markdown. */
export function blockRows(block: Token, width: number, context: BlockContext): Row[] {
  const token = block as MarkedToken
  const { conceal, unicode, scope } = context
  switch (token.type) {
    case "heading": {
      const inner = { ...context, scope: `${scope} markup.heading.${token.depth}` }
      const marker = conceal ? [] : [{ text: `${"#".repeat(token.depth)} `, scope: "markup.marker" }]
      return wrapPieces([...marker, ...inlinePieces(token.tokens, inner)], width, "word")
    }
    case "paragraph":
    case "text":
      return wrapPieces(inlinePieces(token.tokens ?? [token], context), width, "word")
    case "hr":
      return [[filler(unicode ? "─" : "-", "markup.border"), LINE_END]]
    case "code":
      return codeRows(token, width, context)
    case "table":
      return tableRows(token, width, context)
    case "blockquote": {
      if (width < MIN_WIDTH) break
      const bar = decoration(conceal && unicode ? "│ " : "> ", "markup.border")
      const rows = stack(token.tokens, width - 2, { ...context, scope: `${scope} markup.quote` }, true)
      return rows.map((row) => [bar, ...row])
    }
    case "list":
      if (width < MIN_WIDTH) break
      return listRows(token, width, context)
  }
  return wrapPieces([{ text: token.raw.trimEnd(), scope }], width, "word")
}

/** Blocks one below the other, in at least one row. */
function stack(tokens: readonly Token[], width: number, context: BlockContext, isLoose: boolean): Row[] {
  const blocks = tokens.filter(({ type }) => type !== "space" && type !== "def" && type !== "checkbox")
  if (blocks.length === 0) return [[LINE_END]]
  return blocks.flatMap((block, index) => [
    ...(isLoose && index > 0 ? [[LINE_END]] : []),
    ...blockRows(block, width, { ...context, path: `${context.path}.${index}` }),
  ])
}

function listRows({ items, ordered, start, loose }: Tokens.List, width: number, context: BlockContext): Row[] {
  const { conceal, unicode, listDepth, path } = context
  const numberOf = (index: number): string => `${Number(start) + index}. `
  const bullet = conceal && unicode ? `${BULLETS[listDepth % BULLETS.length]} ` : "- "
  return items.flatMap(({ tokens, task, checked }, index) => {
    const markers: Piece[] = []
    const number = numberOf(index).padStart(numberOf(items.length - 1).length)
    if (ordered) markers.push({ text: number, scope: "markup.list" })
    else if (!(task && conceal)) markers.push({ text: "- ", shown: bullet, scope: "markup.list" })
    if (task && checked)
      markers.push({ text: "[x] ", shown: conceal && unicode ? "[✓] " : "[x] ", scope: "markup.list.checked" })
    else if (task) markers.push({ text: "[ ] ", scope: "markup.list.unchecked" })
    const indent = markers.reduce((cells, { text }) => cells + stringWidth(text), 0)
    const rows = stack(
      tokens,
      width - indent,
      { ...context, listDepth: listDepth + 1, path: `${path}.${index}` },
      loose,
    )
    const hanging = [decoration(" ".repeat(indent))]
    return [
      ...(loose && index > 0 ? [[LINE_END]] : []),
      ...rows.map((row, at) => [...(at === 0 ? markers : hanging), ...row]),
    ]
  })
}

function codeRows({ text, lang, codeBlockStyle }: Tokens.Code, width: number, { conceal, path }: BlockContext): Row[] {
  const source = { key: path, text, filetype: /[\w+#-]+/.exec(lang ?? "")?.[0] }
  // The indent sets code apart where there is no colour.
  const margin = decoration(conceal || codeBlockStyle ? "  " : "", PANEL)
  const rows = wrapPieces(
    [{ text, scope: PANEL, code: { source, start: 0 } }],
    width - margin.shown!.length,
    "word",
  ).map((row) => [margin, ...row, filler(" ", PANEL)])
  if (conceal || codeBlockStyle) return rows
  const fence = (info: string): Row[] => wrapPieces([{ text: `\`\`\`${info}`, scope: "markup.marker" }], width, "char")
  return [...fence(lang ?? ""), ...rows, ...fence("")]
}

import { stringWidth } from "@quoin/core"
import { showControls } from "@quoin/core/widget"
import type { MarkedToken, Token, Tokens } from "marked"
import { decoration, filler, LINE_END, type Piece, type Row, textOfRow } from "../document/row.js"
import { wrapPieces } from "../document/wrap-pieces.js"
import type { Footnote } from "./dialect.js"
import { htmlTokens, isShown } from "./html.js"
import { inlinePieces } from "./inline-pieces.js"
import type { PartialCode } from "./print-cursor.js"
import { type BlockContext, tableRows } from "./table-rows.js"

const BULLETS = ["•", "◦", "▪"]
const ALERT = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i
const PANEL = "markup.raw.block"
/** Blocks that nesting has left less room than this are shown as they were written. */
const MIN_WIDTH = 4

/** The rows of one block of Markdown. */
export function blockRows(block: Token, width: number, context: BlockContext): Row[] {
  const token = block as MarkedToken
  const { conceal, unicode, scope } = context
  if (block.type === "footnote" && width >= MIN_WIDTH) return footnoteRows(block as Footnote, width, context)
  switch (token.type) {
    case "heading": {
      const inner = { ...context, scope: `${scope} markup.heading.${token.depth}` }
      const marker = conceal ? [] : [{ text: `${"#".repeat(token.depth)} `, scope: "markup.marker" }]
      return wrapPieces([...marker, ...inlinePieces(token.tokens, inner)], width, "word")
    }
    case "paragraph":
    case "text":
      return wrapPieces(inlinePieces(token.tokens ?? [token], context), width, "word")
    case "html": {
      if (!conceal) break
      const pieces = inlinePieces(htmlTokens(token.raw), context)
      while (pieces.at(-1)?.text.trim() === "") pieces.pop()
      return wrapPieces(pieces, width, "word")
    }
    case "hr":
      return [[filler(unicode ? "─" : "-", "markup.border"), LINE_END]]
    case "code":
      return codeRows(token, width, context)
    case "table":
      return tableRows(token, width, context)
    case "blockquote":
      if (width < MIN_WIDTH) break
      return quoteRows(token, width, context)
    case "list":
      if (width < MIN_WIDTH) break
      return listRows(token, width, context)
  }
  return wrapPieces([{ text: token.raw.trimEnd(), scope }], width, "word")
}

/** Blocks one below the other, in at least one row. */
function stack(tokens: readonly Token[], width: number, context: BlockContext, isLoose: boolean): Row[] {
  const blocks = tokens.filter(isShown)
  if (blocks.length === 0) return [[LINE_END]]
  return blocks.flatMap((block, index) => [
    ...(isLoose && index > 0 ? [[LINE_END]] : []),
    ...blockRows(block, width, { ...context, path: `${context.path}.${index}` }),
  ])
}

/** A quote, or one of GitHub's alerts, which begins with a line such as `[!NOTE]`. */
function quoteRows({ tokens }: Tokens.Blockquote, width: number, context: BlockContext): Row[] {
  const { conceal, unicode, scope } = context
  const bar = conceal && unicode ? "│ " : "> "
  const [first, ...others] = tokens as MarkedToken[]
  const [lead, ...rest] = conceal && first?.type === "paragraph" ? first.tokens : []
  const [marker, kind] = ALERT.exec(lead?.raw ?? "") ?? []
  if (!marker) {
    const rows = stack(tokens, width - 2, { ...context, scope: `${scope} markup.quote` }, true)
    return rows.map((row) => [decoration(bar, "markup.border"), ...row])
  }
  const look = `markup.alert.${kind!.toLowerCase()}`
  const title = { text: kind![0]!.toUpperCase() + kind!.slice(1).toLowerCase(), scope: look }
  const inline = [{ ...lead!, raw: lead!.raw.slice(marker.length) }, ...rest].filter(
    ({ raw, type }, index) => raw !== "" && !(index === 1 && type === "br" && lead!.raw === marker),
  )
  const body = [...(inline.length > 0 ? [{ ...first!, tokens: inline }] : []), ...others]
  const rows = [
    ...wrapPieces([title], width - 2, "word"),
    ...(body.some(isShown) ? stack(body, width - 2, context, true) : []),
  ]
  return rows.map((row) => [decoration(bar, look), ...row])
}

function footnoteRows({ label, tokens = [] }: Footnote, width: number, context: BlockContext): Row[] {
  const marker = { text: showControls(context.conceal ? `[${label}] ` : `[^${label}]: `), scope: "markup.list" }
  return hang([marker], (indent) => stack(tokens, Math.max(1, width - indent), context, true))
}

/** Rows that begin with markers, and go on indented by as much. */
function hang(markers: Row, rowsAt: (indent: number) => Row[]): Row[] {
  const indent = stringWidth(textOfRow(markers))
  const hanging = [decoration(" ".repeat(indent))]
  return rowsAt(indent).map((row, at) => [...(at === 0 ? markers : hanging), ...row])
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
    const inner = { ...context, listDepth: listDepth + 1, path: `${path}.${index}` }
    const rows = hang(markers, (indent) => stack(tokens, width - indent, inner, loose))
    return loose && index > 0 ? [[LINE_END], ...rows] : rows
  })
}

function codeRows(
  { text, lang, codeBlockStyle, shownFrom: start = 0 }: PartialCode,
  width: number,
  { conceal, path }: BlockContext,
): Row[] {
  const source = { key: path, text, filetype: /[\w+#-]+/.exec(lang ?? "")?.[0] }
  // The indent sets code apart where there is no colour.
  const margin = decoration(conceal || codeBlockStyle ? "  " : "", PANEL)
  const rows = wrapPieces(
    [{ text: text.slice(start), scope: PANEL, code: { source, start } }],
    width - margin.shown!.length,
    "word",
  ).map((row) => [margin, ...row, filler(" ", PANEL)])
  if (conceal || codeBlockStyle) return rows
  const fence = (info: string): Row[] => wrapPieces([{ text: `\`\`\`${info}`, scope: "markup.marker" }], width, "char")
  return [...fence(lang ?? ""), ...rows, ...fence("")]
}

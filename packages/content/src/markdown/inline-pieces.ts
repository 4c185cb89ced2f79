import { decodeHTMLStrict } from "entities/decode"
import type { MarkedToken, Token, Tokens } from "marked"
import type { Piece } from "../document/row.js"

/** What a stretch of text takes over from the elements around it. */
export interface InlineContext {
  readonly conceal: boolean
  readonly scope: string
  readonly link?: string | undefined
}

const EMPHASES = {
  strong: { name: "markup.strong", markerLength: 2 },
  em: { name: "markup.italic", markerLength: 1 },
  del: { name: "markup.strikethrough", markerLength: 2 },
} as const

/** Other schemes can start programs, and a relative address leads nowhere from a terminal. */
const OPENABLE = /^(https?|mailto):/i

export function inlinePieces(tokens: readonly Token[], context: InlineContext): Piece[] {
  return tokens.flatMap((token) => piecesOf(token as MarkedToken, context))
}

function piecesOf(token: MarkedToken, context: InlineContext): Piece[] {
  const { scope, link } = context
  switch (token.type) {
    case "text":
      if (token.tokens) return inlinePieces(token.tokens, context)
      return [{ text: decodeHTMLStrict(token.raw.replace(/[ \t]*\n[ \t]*/g, " ")), scope, link }]
    case "escape":
      return [{ text: context.conceal ? token.text : token.raw, scope, link }]
    case "br":
      return [{ text: "\n" }]
    case "checkbox":
      return []
    case "codespan": {
      const ticks = marker(/^`+/.exec(token.raw)![0], context)
      return [...ticks, { text: token.text, scope: `${scope} markup.raw`, link }, ...ticks]
    }
    case "strong":
    case "em":
    case "del": {
      const { name, markerLength } = EMPHASES[token.type]
      const markers = marker(token.raw.slice(0, token.raw[0] === token.raw[1] ? markerLength : 1), context)
      return [...markers, ...inlinePieces(token.tokens, { ...context, scope: `${scope} ${name}` }), ...markers]
    }
    case "link":
    case "image":
      return linkPieces(token, context)
    default:
      return [{ text: token.raw, scope, link }]
  }
}

function marker(text: string, { conceal, scope }: InlineContext): Piece[] {
  return conceal ? [] : [{ text, scope: `${scope} markup.marker` }]
}

/** The address shows beside the label, since many terminals have no links, and a label can lie. */
function linkPieces(token: Tokens.Link | Tokens.Image, context: InlineContext): Piece[] {
  const isBare = !/^!?\[/.test(token.raw)
  const address = isBare ? token.href : decodeHTMLStrict(token.href)
  const link = OPENABLE.test(address) ? address : context.link
  const scope = `${context.scope} markup.link`
  if (isBare) return [{ text: context.conceal ? token.text : token.raw, scope, link }]
  const label = inlinePieces(token.tokens, { ...context, scope, link })
  const target = (text: string): Piece => ({ text, scope: `${context.scope} markup.link.url`, link })
  if (!context.conceal)
    return [...marker(token.type === "image" ? "![" : "[", context), ...label, target(`](${address})`)]
  if (label.length === 0) return [{ text: address, scope, link }]
  return address === "" || address === token.text ? label : [...label, target(` (${address})`)]
}

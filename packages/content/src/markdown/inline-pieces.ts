import { decodeHTMLStrict } from "entities/decode"
import type { MarkedToken, Token, Tokens } from "marked"
import { type Piece, textOfRow } from "../document/row.js"
import { readTag, type Tag } from "./html.js"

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
  const pieces: Piece[] = []
  /** The HTML elements that are open, each with the context within it. */
  const open: { readonly name: string; readonly inner: InlineContext; readonly start: number }[] = []
  for (const token of tokens) {
    const current = open.at(-1)?.inner ?? context
    const tag = token.type === "html" && context.conceal ? readTag(token.raw) : undefined
    if (!tag) {
      // Spaces that only lay out the HTML's source would indent a line.
      const isIndent = token.type === "text" && token.raw[0] === " " && /^$|[\n ]$/.test(pieces.at(-1)?.text ?? "")
      const trimmed = isIndent ? { ...token, raw: token.raw.trimStart() } : token
      if (trimmed.raw) pieces.push(...piecesOf(trimmed as MarkedToken, current))
      continue
    }
    if (tag.isBlock && pieces.length > 0 && !pieces.at(-1)!.text.endsWith("\n")) pieces.push({ text: "\n" })
    if (!tag.isClosing) pieces.push(...tagPieces(tag, current))
    if (!tag.scope) continue
    if (tag.isClosing && open.at(-1)?.name === tag.name) {
      const { inner, start } = open.pop()!
      if (tag.name === "a" && inner.link && misleads(textOfRow(pieces.slice(start)), inner.link))
        pieces.push({ text: ` (${inner.link})`, scope: `${context.scope} markup.link.url`, link: inner.link })
    } else if (!tag.isClosing) {
      const address = tag.name === "a" ? tag.attribute("href") : undefined
      const link = address && OPENABLE.test(address) ? address : current.link
      open.push({
        name: tag.name,
        inner: { ...current, scope: `${current.scope} ${tag.scope}`, link },
        start: pieces.length,
      })
    }
  }
  return pieces
}

/** What an opening tag shows by itself. */
function tagPieces({ name, attribute }: Tag, { scope, link }: InlineContext): Piece[] {
  if (name === "br") return [{ text: "\n" }]
  if (name === "li") return [{ text: "- ", scope: "markup.list" }]
  if (name === "td" || name === "th") return [{ text: " " }]
  const alt = name === "img" ? attribute("alt") : undefined
  return alt ? [{ text: `[${alt}]`, scope, link }] : []
}

/** Whether a label looks like an address, and is not the one that it leads to. */
function misleads(label: string, address: string): boolean {
  return /\w\.[a-z]{2}/i.test(label) && label !== address
}

function piecesOf(token: MarkedToken, context: InlineContext): Piece[] {
  const { scope, link } = context
  const { type, label } = token as Tokens.Generic
  if (type === "footnote-reference")
    return [{ text: context.conceal ? `[${label}]` : token.raw, scope: `${scope} markup.list` }]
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
  const [image] = token.type === "link" && token.tokens.length === 1 ? token.tokens : []
  // A badge is a picture that links somewhere. Its two addresses would bury a row of them.
  const target = (text: string): Piece => ({ text, scope: `${context.scope} markup.link.url`, link })
  if (context.conceal && image?.type === "image" && image.text)
    return [
      { text: `[${image.text}]`, scope, link },
      ...(misleads(image.text, address) ? [target(` (${address})`)] : []),
    ]
  const label = inlinePieces(token.tokens, { ...context, scope, link })
  if (!context.conceal)
    return [...marker(token.type === "image" ? "![" : "[", context), ...label, target(`](${address})`)]
  if (label.length === 0) return [{ text: address, scope, link }]
  return address === "" || address === token.text ? label : [...label, target(` (${address})`)]
}

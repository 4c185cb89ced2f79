// The HTML that READMEs hold, read as text. A tag that is not known here, as in `List<String>`, stays as written.
import { decodeHTMLStrict } from "entities/decode"
import type { Token } from "marked"

/** The look of each known tag that styles its text. */
const SCOPES: Readonly<Record<string, string>> = {
  ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((depth) => [`h${depth}`, `markup.heading.${depth}`])),
  ...Object.fromEntries(["b", "strong", "summary", "th", "dt"].map((name) => [name, "markup.strong"])),
  ...Object.fromEntries(["code", "kbd", "samp", "tt", "pre"].map((name) => [name, "markup.raw"])),
  ...Object.fromEntries(["s", "del", "strike"].map((name) => [name, "markup.strikethrough"])),
  i: "markup.italic",
  em: "markup.italic",
  a: "markup.link",
}
const BLOCKS = /^(h[1-6]|p|div|center|details|summary|table|tr|ul|ol|li|dl|dt|dd|pre|blockquote|hr|figure|figcaption)$/
const OTHERS = /^(br|img|span|sub|sup|u|ins|mark|small|picture|source|thead|tbody|td|font)$/

/** A comment, even one that is still open, or a tag. */
const MARKUP: RegExp = /<!--[\s\S]*?(?:-->|$)|<\/?[a-z][a-z\d]*(?:\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?\/?>/gi

export interface Tag {
  /** Empty for a comment. */
  readonly name: string
  readonly isClosing: boolean
  readonly isBlock: boolean
  readonly scope: string | undefined
  attribute(name: string): string | undefined
}

/** Undefined for what is to be shown as it was written. */
export function readTag(raw: string): Tag | undefined {
  const [, slash, name = ""] = /^<(\/?)([a-z][a-z\d]*)[\s/>]/.exec(raw) ?? []
  const scope = Object.hasOwn(SCOPES, name) ? SCOPES[name] : undefined
  if (!(raw.startsWith("<!--") || scope || BLOCKS.test(name) || OTHERS.test(name))) return undefined
  const attribute = (key: string): string | undefined => {
    const [, double, single, bare] = new RegExp(`\\s${key}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`).exec(raw) ?? []
    const value = double ?? single ?? bare
    return value === undefined ? undefined : decodeHTMLStrict(value)
  }
  return { name, isClosing: slash === "/", isBlock: BLOCKS.test(name), scope, attribute }
}

/** A block of HTML as the text and the tags that it would be within a paragraph. */
export function htmlTokens(html: string): Token[] {
  const tokens: Token[] = []
  let isVerbatim = false
  let at = 0
  const takeText = (end: number): void => {
    const raw = html.slice(at, end)
    if (isVerbatim) tokens.push({ type: "escape", raw, text: decodeHTMLStrict(raw) })
    else if (raw) tokens.push({ type: "text", raw: raw.replace(/\s+/g, " "), text: raw })
  }
  for (const { 0: raw, index } of html.matchAll(MARKUP)) {
    takeText(index)
    tokens.push({ type: "html", raw, text: raw, block: false, pre: false })
    if (/^<\/?pre\b/.test(raw)) isVerbatim = raw[1] !== "/"
    at = index + raw.length
  }
  takeText(html.length)
  return tokens
}

/** False for a block that shows nothing, such as a definition, a comment or `</details>`. */
export function isShown({ type, raw }: Token): boolean {
  if (type !== "html") return type !== "space" && type !== "def" && type !== "checkbox"
  const shows = (markup: string): boolean => {
    const tag = readTag(markup)
    return !tag || (tag.name === "img" && Boolean(tag.attribute("alt")))
  }
  return raw.replace(MARKUP, (markup) => (shows(markup) ? "x" : "")).trim() !== ""
}

// GitHub's Markdown, as people and models write it.
import { Marked, type MarkedOptions, type TokenizerExtension, type Tokens } from "marked"
import cjkFriendly from "marked-cjk-friendly"

const NOTE_LABEL = /\[\^([^\s[\]]+)\]/.source
const NOTE_REFERENCE = new RegExp(`^${NOTE_LABEL}(?!\\()`)
const NOTE_START = new RegExp(`^${NOTE_LABEL}:[ \\t]*`)
/** A first line, and then any that are indented. */
const NOTE_BODY = /^.*(?:\n+(?: {2,}|\t).*)*\n?/

/** A footnote is shown where it is written, as a list item whose bullet is its label. */
export interface Footnote extends Tokens.Generic {
  readonly type: "footnote"
  readonly label: string
}

const footnote: TokenizerExtension = {
  name: "footnote",
  level: "block",
  tokenizer(source): Footnote | undefined {
    const [start, label] = NOTE_START.exec(source) ?? []
    if (!start) return undefined
    const [body] = NOTE_BODY.exec(source.slice(start.length))!
    const tokens = this.lexer.blockTokens(body.replace(/^(?: {2,4}|\t)/gm, ""), [])
    return { type: "footnote", raw: start + body, label: label!, tokens }
  },
}

const noteReference: TokenizerExtension = {
  name: "footnote-reference",
  level: "inline",
  tokenizer(source): Tokens.Generic | undefined {
    const [raw, label] = NOTE_REFERENCE.exec(source) ?? []
    return raw === undefined ? undefined : { type: "footnote-reference", raw, label }
  },
}

/** An instance of its own, so that what an app has set in marked for its own use plays no part. */
export const DIALECT: MarkedOptions = new Marked(cjkFriendly(), {
  extensions: [footnote, noteReference],
  // One tilde is far more often a range or a revision, as in `HEAD~1`, than a deletion.
  tokenizer: { del: (source) => (source.startsWith("~~") ? false : undefined) },
}).defaults

const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\n((?=[\w"'#[][^\n]*[:=\]])[\s\S]*?)\n\1[ \t]*(?:\n|$)/

/** The YAML or TOML at the very start of a document, as a block of code. */
export function frontMatterOf(document: string): Tokens.Code | undefined {
  const [raw, fence, text] = FRONT_MATTER.exec(document) ?? []
  return raw === undefined ? undefined : { type: "code", raw, lang: fence === "---" ? "yaml" : "toml", text: text! }
}

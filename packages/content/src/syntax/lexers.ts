// Languages whose tree-sitter grammars would be too large to ship are read by highlight.js.

import { decodeHTMLStrict } from "entities/decode"
import type { HLJSApi, LanguageFn } from "highlight.js"

/** The tokens of a text. An outer one comes before those in it. */
export type Lexer = (text: string) => Token[]

export interface Token {
  readonly name: string
  readonly start: number
  end: number
}

type Loader = () => Promise<{ readonly default: LanguageFn }>

const LANGUAGES: ReadonlyMap<string, Loader> = new Map(
  Object.entries<Loader>({
    c: () => import("highlight.js/lib/languages/c"),
    cpp: () => import("highlight.js/lib/languages/cpp"),
    csharp: () => import("highlight.js/lib/languages/csharp"),
    css: () => import("highlight.js/lib/languages/css"),
    dart: () => import("highlight.js/lib/languages/dart"),
    diff: () => import("highlight.js/lib/languages/diff"),
    dockerfile: () => import("highlight.js/lib/languages/dockerfile"),
    elixir: () => import("highlight.js/lib/languages/elixir"),
    go: () => import("highlight.js/lib/languages/go"),
    graphql: () => import("highlight.js/lib/languages/graphql"),
    haskell: () => import("highlight.js/lib/languages/haskell"),
    html: () => import("highlight.js/lib/languages/xml"),
    ini: () => import("highlight.js/lib/languages/ini"),
    java: () => import("highlight.js/lib/languages/java"),
    kotlin: () => import("highlight.js/lib/languages/kotlin"),
    lua: () => import("highlight.js/lib/languages/lua"),
    makefile: () => import("highlight.js/lib/languages/makefile"),
    markdown: () => import("highlight.js/lib/languages/markdown"),
    perl: () => import("highlight.js/lib/languages/perl"),
    php: () => import("highlight.js/lib/languages/php"),
    powershell: () => import("highlight.js/lib/languages/powershell"),
    protobuf: () => import("highlight.js/lib/languages/protobuf"),
    r: () => import("highlight.js/lib/languages/r"),
    ruby: () => import("highlight.js/lib/languages/ruby"),
    rust: () => import("highlight.js/lib/languages/rust"),
    scala: () => import("highlight.js/lib/languages/scala"),
    scss: () => import("highlight.js/lib/languages/scss"),
    sql: () => import("highlight.js/lib/languages/sql"),
    swift: () => import("highlight.js/lib/languages/swift"),
    toml: () => import("highlight.js/lib/languages/ini"),
    xml: () => import("highlight.js/lib/languages/xml"),
    yaml: () => import("highlight.js/lib/languages/yaml"),
  }),
)

/** Its names for tokens, in those that syntax styles use. Others stay as they are. */
const NAMES: Readonly<Record<string, string>> = {
  addition: "diff.added",
  attr: "string.special.key",
  built_in: "function.builtin",
  bullet: "markup.list",
  char: "escape",
  code: "markup.raw",
  deletion: "diff.removed",
  doctag: "keyword",
  emphasis: "markup.italic",
  link: "markup.link",
  literal: "constant",
  meta: "attribute",
  name: "tag",
  regexp: "string.regexp",
  section: "markup.heading",
  "selector-class": "type",
  "selector-id": "constant",
  "selector-pseudo": "keyword",
  "selector-tag": "tag",
  strong: "markup.strong",
  subst: "default",
  symbol: "constant",
  tag: "punctuation",
  title: "function",
  "title class_": "type",
  // It is the whole signature, whose parts have names of their own.
  function: "default",
}
const MARKUP = /<span class="(?:hljs-)?([^"]*)">|<\/span>|[^<]+/g

let engine: Promise<HLJSApi> | undefined

/** Undefined for a language that it does not have. */
export function loadLexer(filetype: string): Promise<Lexer> | undefined {
  const language = LANGUAGES.get(filetype)?.()
  if (!language) return undefined
  // An instance of its own, so that an app's own use of the library is left alone.
  engine ??= import("highlight.js/lib/core").then((library) => library.default.newInstance())
  return Promise.all([engine, language]).then(([library, { default: define }]) => {
    library.registerLanguage(filetype, define)
    return (text) => tokensOf(library.highlight(text, { language: filetype, ignoreIllegals: true }).value)
  })
}

/** The library's one stable output is HTML: nested spans around escaped text. */
function tokensOf(html: string): Token[] {
  const tokens: Token[] = []
  const open: Token[] = []
  let offset = 0
  for (const [markup, classes] of html.matchAll(MARKUP)) {
    if (classes !== undefined) {
      const kind = classes.split(" ")[0]!
      open.push({ name: NAMES[classes] ?? NAMES[kind] ?? kind, start: offset, end: offset })
      tokens.push(open.at(-1)!)
    } else if (markup === "</span>") open.pop()!.end = offset
    else offset += markup.includes("&") ? decodeHTMLStrict(markup).length : markup.length
  }
  return tokens
}

import { addFiletype, extToFiletype } from "./filetypes.js"
import type { Syntax } from "./highlighter.js"
import { loadLexer } from "./lexers.js"
import { SHIPPED_GRAMMARS } from "./shipped-grammars.js"

/** A tree-sitter grammar in files, each given as a path or as a `file:` URL in a string. */
export interface FiletypeParser {
  readonly filetype: string
  /** Extensions that `pathToFiletype` should know it by. They also work as the names of Markdown fences. */
  readonly extensions?: readonly string[] | undefined
  readonly wasm: string
  /** Of two patterns that capture the same node, the later one wins. */
  readonly queries: { readonly highlights: readonly string[] }
}

export interface TreeSitterClientOptions {
  /** The folder that relative paths start from. Defaults to the working directory. */
  readonly dataPath?: string | undefined
}

/** A set of grammars, each loaded when it is first needed. It falls back on the default ones. */
export class TreeSitterClient {
  /** @internal */
  static readonly shared: TreeSitterClient = new TreeSitterClient()
  readonly #dataPath: string
  readonly #parsers = new Map<string, FiletypeParser>()
  readonly #grammars = new Map<string, Syntax | Promise<Syntax>>()

  constructor({ dataPath = "." }: TreeSitterClientOptions = {}) {
    this.#dataPath = dataPath
  }

  /** Adds a grammar, or replaces one, for the elements that are made from now on. */
  addFiletypeParser(parser: FiletypeParser): void {
    const remote = [parser.wasm, ...parser.queries.highlights].find((file) => /^https?:/i.test(file))
    if (remote) throw new TypeError(`Grammars are read from files. Download ${remote} and give its path.`)
    addFiletype(parser.filetype, parser.extensions ?? [])
    this.#parsers.set(parser.filetype, parser)
    this.#grammars.delete(parser.filetype)
  }

  /** @internal A promise only until the language has loaded. */
  syntaxOf(name: string): Syntax | Promise<Syntax> {
    const filetype = extToFiletype(name) ?? name
    const known = this.#grammars.get(filetype)
    if (known) return known
    const loading = this.#load(filetype)
    if (!loading) return this === TreeSitterClient.shared ? undefined : TreeSitterClient.shared.syntaxOf(filetype)
    const remembered = loading.then((syntax) => {
      if (this.#grammars.get(filetype) === remembered) this.#grammars.set(filetype, syntax)
      return syntax
    })
    this.#grammars.set(filetype, remembered)
    return remembered
  }

  #load(filetype: string): Promise<Syntax> | undefined {
    const parser = this.#parsers.get(filetype)
    if (parser) return import("./grammar.js").then(({ loadGrammarFiles }) => loadGrammarFiles(parser, this.#dataPath))
    if (this !== TreeSitterClient.shared) return undefined
    const shipped = SHIPPED_GRAMMARS.get(filetype)
    if (!shipped) return loadLexer(filetype)
    return import("./grammar.js").then(({ loadShippedGrammar }) => loadShippedGrammar(filetype, shipped))
  }
}

/** Adds grammars for all elements. */
export function addDefaultParsers(parsers: readonly FiletypeParser[]): void {
  for (const parser of parsers) TreeSitterClient.shared.addFiletypeParser(parser)
}

import BASH from "tree-sitter-bash/queries/highlights.scm?raw"
import JAVASCRIPT from "tree-sitter-javascript/queries/highlights.scm?raw"
import JSX from "tree-sitter-javascript/queries/highlights-jsx.scm?raw"
import JSON_QUERY from "tree-sitter-json/queries/highlights.scm?raw"
import PYTHON from "tree-sitter-python/queries/highlights.scm?raw"
import TYPESCRIPT from "tree-sitter-typescript/queries/highlights.scm?raw"

/** A grammar that comes with the package. Its parser is a module of its own, so it loads late and can be bundled. */
export interface ShippedGrammar {
  wasm(): Promise<{ readonly default: string }>
  /** From the general to the particular. */
  readonly queries: readonly string[]
}

const grammar = (wasm: ShippedGrammar["wasm"], ...queries: string[]): ShippedGrammar => ({ wasm, queries })

/** By file type. */
export const SHIPPED_GRAMMARS: ReadonlyMap<string, ShippedGrammar> = new Map(
  Object.entries({
    javascript: grammar(() => import("tree-sitter-javascript/tree-sitter-javascript.wasm?gzip"), JAVASCRIPT, JSX),
    typescript: grammar(
      () => import("tree-sitter-typescript/tree-sitter-typescript.wasm?gzip"),
      JAVASCRIPT,
      TYPESCRIPT,
    ),
    tsx: grammar(() => import("tree-sitter-typescript/tree-sitter-tsx.wasm?gzip"), JAVASCRIPT, TYPESCRIPT, JSX),
    json: grammar(() => import("tree-sitter-json/tree-sitter-json.wasm?gzip"), JSON_QUERY),
    python: grammar(() => import("tree-sitter-python/tree-sitter-python.wasm?gzip"), PYTHON),
    bash: grammar(() => import("tree-sitter-bash/tree-sitter-bash.wasm?gzip"), BASH),
  }),
)

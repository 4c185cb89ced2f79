import { createRequire } from "node:module"
import type { FiletypeParser } from "./tree-sitter-client.js"

const JAVASCRIPT = "javascript/queries/highlights.scm"
const JSX = "javascript/queries/highlights-jsx.scm"
const TYPESCRIPT = "typescript/queries/highlights.scm"

/** The parser of each file type, and then its queries, from the general to the particular. */
const FILES = new Map<string, readonly [string, ...string[]]>([
  ["javascript", ["javascript/tree-sitter-javascript.wasm", JAVASCRIPT, JSX]],
  ["typescript", ["typescript/tree-sitter-typescript.wasm", JAVASCRIPT, TYPESCRIPT]],
  ["tsx", ["typescript/tree-sitter-tsx.wasm", JAVASCRIPT, TYPESCRIPT, JSX]],
  ["json", ["json/tree-sitter-json.wasm", "json/queries/highlights.scm"]],
  ["python", ["python/tree-sitter-python.wasm", "python/queries/highlights.scm"]],
  ["bash", ["bash/tree-sitter-bash.wasm", "bash/queries/highlights.scm"]],
])

/** The grammar that comes with the package for a file type, if one does. */
export function shippedParser(filetype: string): FiletypeParser | undefined {
  const locate = (file: string): string => createRequire(import.meta.url).resolve(`#grammars/${file}`)
  const [wasm, ...highlights] = FILES.get(filetype)?.map(locate) ?? []
  return wasm === undefined ? undefined : { filetype, wasm, queries: { highlights } }
}

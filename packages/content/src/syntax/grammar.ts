import { resolve } from "node:path"
import { setImmediate as nextTurn } from "node:timers/promises"
import { fileURLToPath } from "node:url"
import { readBytes, readTextFile } from "@quoin/core/files"
import { Language, Parser, Query, type Tree } from "web-tree-sitter"
import type { FiletypeParser } from "./tree-sitter-client.js"

/** How long a parse runs before keys and frames get their turn. */
const SLICE_MS = 4
const MAX_WASM_MEGABYTES = 64

export interface Grammar {
  readonly query: Query
  /** Parses in short slices. The caller owns the tree; there is none if it has lost interest meanwhile. */
  parse(text: string, earlier: Tree | undefined, isWanted: () => boolean): Promise<Tree | undefined>
}

// The runtime is one WebAssembly instance for the whole process.
const runtime = Parser.init()

export async function loadGrammar({ filetype, wasm, queries }: FiletypeParser, folder: string): Promise<Grammar> {
  const pathOf = (file: string): string => (file.startsWith("file:") ? fileURLToPath(file) : resolve(folder, file))
  await runtime
  try {
    const sources = await Promise.all(queries.highlights.map((file) => readTextFile(pathOf(file))))
    const language = await Language.load(await readBytes(pathOf(wasm), MAX_WASM_MEGABYTES))
    return { query: new Query(language, sources.join("\n")), parse: (...args) => parseInSlices(language, ...args) }
  } catch (cause) {
    throw new Error(`The grammar for ${filetype} cannot be loaded: ${(cause as Error).message}`, { cause })
  }
}

async function parseInSlices(
  language: Language,
  text: string,
  earlier: Tree | undefined,
  isWanted: () => boolean,
): Promise<Tree | undefined> {
  const parser = new Parser()
  // The caller goes on editing its own tree while this parse is paused.
  const base = earlier?.copy()
  try {
    parser.setLanguage(language)
    for (await nextTurn(); isWanted(); await nextTurn()) {
      const deadline = performance.now() + SLICE_MS
      // A parser that was stopped takes up where it left off.
      const tree = parser.parse(text, base, { progressCallback: () => performance.now() > deadline })
      if (tree) return tree
    }
    return undefined
  } finally {
    base?.delete()
    parser.delete()
  }
}

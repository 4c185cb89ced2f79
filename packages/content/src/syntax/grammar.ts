import { resolve } from "node:path"
import { setImmediate as nextTurn } from "node:timers/promises"
import { fileURLToPath } from "node:url"
import { gunzipSync } from "node:zlib"
import { loadBytes, loadText } from "@quoin/core/widget"
import { Language, Parser, Query, type Tree } from "web-tree-sitter"
import runtimeWasm from "web-tree-sitter/web-tree-sitter.wasm?gzip"
import type { ShippedGrammar } from "./shipped-grammars.js"
import type { FiletypeParser } from "./tree-sitter-client.js"

/** How long a parse runs before keys and frames get their turn. */
const SLICE_MS = 4
const MAX_WASM_MEGABYTES = 64

export interface Grammar {
  readonly query: Query
  /** Parses in short slices. The caller owns the tree; there is none if it has lost interest meanwhile. */
  parse(text: string, earlier: Tree | undefined, isWanted: () => boolean): Promise<Tree | undefined>
  parseNow(text: string): Tree | undefined
}

const unpack = (embedded: string): Buffer => gunzipSync(Buffer.from(embedded, "base64"))

// The runtime is one WebAssembly instance for the whole process. Given a name for its file, it looks for none.
const runtime = Parser.init({ wasmBinary: unpack(runtimeWasm), locateFile: (name: string) => name })

export function loadShippedGrammar(filetype: string, { wasm, queries }: ShippedGrammar): Promise<Grammar> {
  return loadGrammar(filetype, async () => [unpack((await wasm()).default), queries])
}

export function loadGrammarFiles({ filetype, wasm, queries }: FiletypeParser, folder: string): Promise<Grammar> {
  const pathOf = (file: string): string => (file.startsWith("file:") ? fileURLToPath(file) : resolve(folder, file))
  return loadGrammar(filetype, async () => {
    const sources = await Promise.all(queries.highlights.map((file) => loadText(pathOf(file))))
    return [await loadBytes(pathOf(wasm), MAX_WASM_MEGABYTES), sources]
  })
}

async function loadGrammar(
  filetype: string,
  read: () => Promise<[wasm: Uint8Array, queries: readonly string[]]>,
): Promise<Grammar> {
  await runtime
  try {
    const [wasm, queries] = await read()
    const language = await Language.load(wasm)
    return {
      query: new Query(language, queries.join("\n")),
      parse: (...args) => parseInSlices(language, ...args),
      parseNow: (text) => parseAtOnce(language, text),
    }
  } catch (cause) {
    throw new Error(`The grammar for ${filetype} cannot be loaded: ${(cause as Error).message}`, { cause })
  }
}

function parseAtOnce(language: Language, text: string): Tree | undefined {
  const parser = new Parser()
  try {
    return parser.setLanguage(language).parse(text) ?? undefined
  } finally {
    parser.delete()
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

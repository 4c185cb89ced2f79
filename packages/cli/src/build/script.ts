import MagicString from "magic-string"
import type { ESTree } from "rolldown/utils"
import { type Bundler, importedName, walk } from "../bundler.js"

/** For an uncaught error Node prints the whole line of source, and a minified app is one line. */
const LINE_LENGTH = 160

const HEAD = `#!/usr/bin/env node
;(async (file) => {
"use strict"
const { realpathSync } = await import("node:fs"), path = await import("node:path"), url = await import("node:url")
const __filename = file ?? realpathSync(process.argv[1]), __dirname = path.dirname(__filename)
const __importMeta = { url: url.pathToFileURL(__filename).href, filename: __filename, dirname: __dirname, main: true }
await (async () => {
`
const TAIL = `
})()
})(typeof __filename === "string" ? __filename : undefined)
`

/**
 * Rewrites a bundled ES module as a script that is CommonJS and an ES module at once. So it runs under any name and
 * beside any package.json, and in a single executable, which takes only CommonJS. It may still await at its top.
 */
export function toScript(code: string, { parse }: Bundler): string {
  const program = parse("bundle.mjs", code)
  if (!program) throw new Error("The bundler has written code that it cannot read.")
  const script = new MagicString(code)
  const imports: string[] = []
  const breaks: number[] = []
  if (program.hashbang) script.remove(program.hashbang.start, program.hashbang.end)
  walk(program, (node) => {
    if (node.type === "ImportDeclaration") imports.push(...toDynamicImport(node))
    if (node.type === "ImportDeclaration" || node.type === "ExportNamedDeclaration")
      script.overwrite(node.start, node.end, ";")
    else if (node.type === "MetaProperty" && node.meta.name === "import")
      script.overwrite(node.start, node.end, "__importMeta")
    else if (node.type === "BlockStatement" || node.type === "ObjectExpression") breaks.push(node.start + 1)
  })
  let lineStart = 0
  for (const offset of breaks.sort((a, b) => a - b)) {
    if (offset - lineStart < LINE_LENGTH || code[offset] === "\n") continue
    script.appendLeft(offset, "\n")
    lineStart = offset
  }
  return `${HEAD}${imports.join("\n")}\n${script}${TAIL}`
}

function toDynamicImport({ source, specifiers }: ESTree.ImportDeclaration): string[] {
  const loaded = `await import(${JSON.stringify(source.value)})`
  if (specifiers.length === 0) return [`${loaded};`]
  return specifiers.map((specifier) => {
    const name = importedName(specifier)
    return `const ${specifier.local.name} = ${name === "*" ? loaded : `(${loaded})[${JSON.stringify(name)}]`};`
  })
}

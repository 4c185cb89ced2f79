import { readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { parseSync } from "@babel/core"
import { manifest, root } from "../../scripts/project.js"

interface Source {
  readonly from: string
  readonly name: string
}

interface Module {
  /** The text of each declaration by its name, with its overloads and merged parts. */
  readonly declared: Map<string, string[]>
  readonly imported: Map<string, Source>
  readonly exported: Map<string, Source | undefined>
  /** What has no name: `export *`, and additions to other modules. */
  readonly others: string[]
}

/** Each entry point with the file of its types. */
export const ENTRY_TYPES: [name: string, file: string][] = Object.entries(manifest.exports).flatMap(([path, target]) =>
  target.types ? [[path.replace(".", manifest.name), join(root, target.types)]] : [],
)

const modules = new Map<string, Module>()

function read(file: string): Module {
  if (modules.has(file)) return modules.get(file)!
  const text = readFileSync(file, "utf8")
  const { program } = parseSync(text, {
    configFile: false,
    parserOpts: { plugins: [["typescript", { dts: true }]], errorRecovery: true },
  })
  const module: Module = { declared: new Map(), imported: new Map(), exported: new Map(), others: [] }
  const textOf = ({ start, end }): string =>
    text
      .slice(start, end)
      .replace(/^\s*\/\*\*.*?\*\/\n/gms, "")
      .replace(/^ *#private;\n/m, "")
      .replace(/^declare /, "")
  for (const node of program.body) {
    const from = node.source?.value
    for (const { local, imported, exported } of node.specifiers ?? []) {
      if (exported) module.exported.set(exported.name, from && { from, name: local.name })
      else module.imported.set(local.name, { from, name: imported?.name ?? "*" })
    }
    const declaration = node.declaration ?? node
    const name = (declaration.id ?? declaration.declarations?.[0].id)?.name
    if (name) module.declared.set(name, [...(module.declared.get(name) ?? []), textOf(declaration)])
    else if (!node.specifiers) module.others.push(textOf(node))
    if (name && node.declaration) module.exported.set(name, undefined)
  }
  modules.set(file, module)
  return module
}

export const exportsOf = (file: string): string[] => [...read(file).exported.keys()].sort()

/** The names that an entry point exports, and every declaration that they lead to, without comments. */
export function describeEntry(entry: string): string {
  const found = new Set<string>()
  const seen = new Set<string>()
  const visitWords = (file: string, text: string): void => {
    for (const word of new Set(text.match(/[A-Za-z_$][\w$]*/g))) visit(file, word)
    for (const [, from, name] of text.matchAll(/import\("(.+?)"\)\.(\w+)/g)) follow(file, { from, name })
  }
  const follow = (file: string, { from, name }: Source): void => {
    if (from.startsWith(".")) visit(join(dirname(file), from.replace(/\.js$/, ".d.ts")), name, true)
    else found.add(`// uses ${name} of ${from}`)
  }
  const visit = (file: string, name: string, isExport = false): void => {
    const { declared, imported, exported } = read(file)
    const source = (isExport && exported.get(name)) || imported.get(name)
    if (seen.has(`${file} ${name} ${isExport}`)) return
    seen.add(`${file} ${name} ${isExport}`)
    if (source) follow(file, source)
    else if (declared.has(name)) {
      const text = declared.get(name)!.join("\n")
      found.add(text)
      visitWords(file, text)
    }
  }
  for (const name of exportsOf(entry)) visit(entry, name, true)
  for (const text of read(entry).others) {
    found.add(text)
    visitWords(entry, text)
  }
  const keyOf = (text: string): string =>
    text.replace(/^(abstract )?(class|const|function|interface|namespace|type) /, "")
  const parts = [...found].sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))
  return `${[...exportsOf(entry).map((name) => `export ${name}`), "", ...parts].join("\n")}\n`
}

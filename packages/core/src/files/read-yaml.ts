import { CST, isCollection, isNode, LineCounter, Parser, parseDocument, visit } from "yaml"
import { checkNumeral } from "./check-numeral.js"
import { FileError } from "./file-error.js"
import { MAX_DEPTH, TOO_DEEP } from "./json-document.js"
import type { DataFile } from "./read-data-file.js"

/** Reads one YAML 1.2 document as the data that JSON could hold. */
export function readYaml(source: string, file: string): DataFile {
  const text = source.replace(/\r\n?/g, "\n")
  const lines = new LineCounter()
  const lineAt = (offset: number): number => Math.max(1, lines.linePos(offset).line)
  const errorAt = (offset: number, reason: string): FileError => new FileError(file, lineAt(offset), reason)

  // The composer recurses, and the parser before it does not.
  for (const token of new Parser(lines.addNewLine).parse(text)) {
    if (token.type !== "document") continue
    CST.visit(token, ({ value }, path) => {
      if (path.length > MAX_DEPTH) throw errorAt(value?.offset ?? token.offset, TOO_DEEP)
    })
  }

  const document = parseDocument(text, { schema: "core", merge: true, stringKeys: true, prettyErrors: false })
  const [fault] = [...document.errors, ...document.warnings]
  if (fault?.code === "MULTIPLE_DOCS") throw errorAt(fault.pos[0], "A second document begins here. Keep only one.")
  if (fault) throw errorAt(fault.pos[0], `This is not YAML that can be read: ${fault.message}.`)
  if (!document.contents) throw new FileError(file, undefined, "It is empty.")
  visit(document, {
    Scalar(_, { value, source: numeral = "", range }) {
      const reason = typeof value === "number" && checkNumeral(numeral, value)
      if (reason) throw errorAt(range?.[0] ?? 0, reason)
    },
    Alias(_, alias, ancestors) {
      const target = alias.resolve(document)
      if (target && !ancestors.includes(target)) return
      throw errorAt(alias.range?.[0] ?? 0, `*${alias.source} must name an anchor that ends before it.`)
    },
  })

  let value: unknown
  try {
    value = document.toJS()
  } catch (cause) {
    throw new FileError(file, undefined, `${(cause as Error).message}.`, { cause })
  }
  return {
    value,
    lineOf(path) {
      let node: unknown = document.contents
      for (const key of path) node = (isCollection(node) && node.get(key, true)) || node
      return isNode(node) && node.range ? lineAt(node.range[0]) : undefined
    },
  }
}

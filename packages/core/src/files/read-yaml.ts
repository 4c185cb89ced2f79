import { Composer, CST, isCollection, isMap, isNode, isScalar, LineCounter, type Node, Parser, visit } from "yaml"
import { FileError } from "./file-error.js"
import { checkNumeral, MAX_DEPTH, type NumberRules, setTwice, TOO_DEEP } from "./json-document.js"
import type { DataFile } from "./parse-json.js"

/** Reads one YAML 1.2 document as the data that JSON could hold. */
export function readYaml(source: string, file: string, rules: NumberRules): DataFile {
  const text = source.replace(/\r\n?/g, "\n")
  const lines = new LineCounter()
  const lineAt = (offset: number): number => Math.max(1, lines.linePos(offset).line)
  const errorAt = (offset: number, reason: string): FileError => new FileError(file, lineAt(offset), reason)

  // The composer recurses, and the parser before it does not.
  const tokens = [...new Parser(lines.addNewLine).parse(text)]
  for (const token of tokens) {
    if (token.type !== "document") continue
    CST.visit(token, ({ value }, path) => {
      if (path.length > MAX_DEPTH) throw errorAt(value?.offset ?? token.offset, TOO_DEEP)
    })
  }

  // The library's own checks of keys and aliases take quadratic time, so they are done below.
  const composer = new Composer({ schema: "core", merge: true, stringKeys: true, uniqueKeys: false })
  const [document, second] = composer.compose(tokens)
  if (second) throw errorAt(second.range[0], "A second document begins here. Keep only one.")
  const [fault] = document ? [...document.errors, ...document.warnings] : []
  if (fault) throw errorAt(fault.pos[0], `This is not YAML that can be read: ${fault.message}.`)
  if (!document?.contents) throw new FileError(file, undefined, "It is empty.")
  const startOf = (node: Node): number => node.range?.[0] ?? 0
  const anchors = new Map<string, Node>()
  visit(document, {
    Value(_, node) {
      if (node.anchor) anchors.set(node.anchor, node)
      const reason =
        isScalar(node) && typeof node.value === "number" && checkNumeral(node.source ?? "", node.value, rules)
      if (reason) throw errorAt(startOf(node), reason)
      if (!isMap(node)) return
      const starts = new Map<unknown, number>()
      for (const key of node.items.map((pair) => pair.key).filter(isScalar)) {
        const earlier = starts.get(key.value)
        if (earlier !== undefined) throw errorAt(startOf(key), setTwice(String(key.value), lineAt(earlier)))
        starts.set(key.value, startOf(key))
      }
    },
    Alias(_, alias, ancestors) {
      const target = anchors.get(alias.source)
      if (target && !ancestors.includes(target)) return
      throw errorAt(startOf(alias), `*${alias.source} must name an anchor that ends before it.`)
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

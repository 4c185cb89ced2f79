import { findNodeAtLocation, type Node } from "jsonc-parser"
import { checkNumeral, JsonDocument } from "./json-document.js"
import { readTextFile } from "./read-file.js"

export interface DataFile {
  readonly value: unknown
  /** The line of the value at a path, or of the nearest one around it. */
  lineOf(path: readonly string[]): number | undefined
}

/** Reads JSON or YAML, by the file's extension or else by its first character. A fault is a `FileError`. */
export async function readDataFile(file: string, format?: "json"): Promise<DataFile> {
  const text = await readTextFile(file)
  const isJson = /\.json[c5]?$/i.test(file) || (!/\.ya?ml$/i.test(file) && /^\s*([{[]|\/[/*]|$)/.test(text))
  return format || isJson ? readJson(text, file) : (await import("./read-yaml.js")).readYaml(text, file)
}

function readJson(text: string, file: string): DataFile {
  const document = new JsonDocument(text, file)
  const toValue = (node: Node): unknown => {
    if (node.type === "array") return (node.children ?? []).map(toValue)
    if (node.type === "object") {
      return Object.fromEntries(Array.from(document.membersOf(node, "It"), ([name, child]) => [name, toValue(child)]))
    }
    const fault = node.type === "number" && checkNumeral(text.slice(node.offset, node.offset + node.length), node.value)
    if (fault) throw document.errorAt(node, fault)
    return node.value
  }
  return {
    value: toValue(document.root),
    lineOf(path) {
      let node = document.root
      for (const key of path) {
        const child = findNodeAtLocation(node, [node.type === "array" ? Number(key) : key])
        if (!child) break
        node = child
      }
      return document.lineOf(node)
    },
  }
}

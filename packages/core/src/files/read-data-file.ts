import type { NumberRules } from "./json-document.js"
import { type DataFile, parseJson } from "./parse-json.js"
import { readTextFile } from "./read-file.js"

/** Reads JSON or YAML, by the file's extension or else by its first character. A fault is a `FileError`. */
export async function readDataFile(file: string, format?: "json", rules: NumberRules = {}): Promise<DataFile> {
  const text = await readTextFile(file)
  const isJson = /\.json[c5]?$/i.test(file) || (!/\.ya?ml$/i.test(file) && /^\s*([{[]|\/[/*]|$)/.test(text))
  return format || isJson
    ? parseJson(text, file, rules)
    : (await import("./read-large-yaml.js")).readLargeYaml(text, file, rules)
}

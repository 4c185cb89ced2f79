import { FileError } from "@quoin/core"
import { type DataFile, readDataFile } from "@quoin/core/files"
import { isRecord } from "@quoin/core/internal"

/** A JSON Schema, or a part of one. Ajv has checked the types of its keywords before they are read. */
export interface Schema {
  readonly [keyword: string]: unknown
  readonly title?: string
  readonly description?: string
  readonly type?: string | readonly string[]
  readonly format?: string
  readonly enum?: readonly unknown[]
  readonly required?: readonly string[]
  readonly properties?: Readonly<Record<string, unknown>>
  readonly allOf?: readonly unknown[]
}

/** The keys of a JSON Pointer, such as `/a/b`. */
export const keysOf = (pointer: string): string[] =>
  pointer
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"))

/** Keywords whose values are data, in which `$ref` is a name like any other. */
const DATA_KEYWORDS = ["default", "const", "enum", "examples"]
const NAME_KEYWORDS = ["properties", "$defs", "definitions", "patternProperties"]

/** A schema with its file, which resolves references within it and refuses all others. */
export class SchemaFile {
  readonly name: string
  readonly root: Schema
  readonly #file: DataFile
  readonly #anchors = new Map<string, Schema>()

  private constructor(name: string, file: DataFile) {
    this.name = name
    this.#file = file
    if (!isRecord(file.value)) throw this.errorAt([], "A schema must be an object.")
    this.root = file.value
    const references: [string, string[]][] = []
    this.#scan(this.root, [], references)
    for (const [reference, path] of references) this.#follow(reference, path)
  }

  static async read(name: string): Promise<SchemaFile> {
    return new SchemaFile(name, await readDataFile(name))
  }

  errorAt(path: readonly string[], reason: string): FileError {
    return new FileError(this.name, this.#file.lineOf(path), reason)
  }

  /**
   * One schema that says what this one does with its `$ref` and its `allOf`. `trail` holds those that it lies within,
   * and gains those that it is made of. Gives nothing for one that contains itself.
   */
  flatten(given: unknown, trail: Set<unknown>): Schema | undefined {
    if (!isRecord(given)) return {}
    if (trail.has(given)) return undefined
    const { $ref, allOf = [], ...own } = given as Schema
    const outer = new Set(trail.add(given))
    let merged: Schema = {}
    for (const part of [...(typeof $ref === "string" ? [this.#follow($ref, [])] : []), ...allOf]) {
      // Two parts may well share a base.
      const inner = new Set(outer)
      const flat = this.flatten(part, inner)
      if (!flat) return undefined
      for (const schema of inner) trail.add(schema)
      merged = merge(merged, flat)
    }
    return merge(merged, own)
  }

  #scan(node: unknown, path: string[], references: [string, string[]][], holdsNames = false): void {
    if (typeof node !== "object" || node === null) return
    for (const [key, value] of Object.entries(node)) {
      if (holdsNames) this.#scan(value, [...path, key], references)
      else if (key === "$ref" && typeof value === "string") references.push([value, [...path, key]])
      else if (key === "$anchor" || (key === "$id" && path.length > 0))
        this.#anchors.set(`${key === "$id" ? "" : "#"}${value}`, node as Schema)
      else if (!DATA_KEYWORDS.includes(key)) this.#scan(value, [...path, key], references, NAME_KEYWORDS.includes(key))
    }
  }

  #follow(reference: string, path: readonly string[]): unknown {
    const id = typeof this.root.$id === "string" ? this.root.$id.replace(/#$/, "") : ""
    const local = reference.startsWith(`${id}#`) || reference === id ? reference.slice(id.length) || "#" : reference
    const anchored = this.#anchors.get(local)
    if (anchored) return anchored
    if (!local.startsWith("#")) {
      throw this.errorAt(
        path,
        `The $ref "${reference}" leads outside this file, and is never fetched. Copy its schema into $defs.`,
      )
    }
    let target: unknown = /^#(\/|$)/.test(local) ? this.root : undefined
    for (const key of keysOf(decodeFragment(local)))
      target = Object.hasOwn(Object(target), key) ? (target as Schema)[key] : undefined
    if (target === undefined) throw this.errorAt(path, `The $ref "${reference}" leads nowhere.`)
    return target
  }
}

function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment)
  } catch {
    return fragment
  }
}

function merge(base: Schema, more: Schema): Schema {
  const properties = new Map(Object.entries(base.properties ?? {}))
  for (const [name, schema] of Object.entries(more.properties ?? {})) {
    properties.set(name, properties.has(name) ? { allOf: [properties.get(name), schema] } : schema)
  }
  return {
    ...base,
    ...more,
    ...(properties.size > 0 && { properties: Object.fromEntries(properties) }),
    required: [...(base.required ?? []), ...(more.required ?? [])],
  }
}

import { existsSync, statSync } from "node:fs"
import { basename, dirname, join, resolve } from "node:path"
import { pathToFileURL } from "node:url"
import { FileError } from "@quoin/core"
import { type DataFile, readDataFile } from "@quoin/core/files"
import { isRecord } from "@quoin/core/internal"
import { type Path, partsOf, pick } from "../engine/values/path.js"
import { type Draft, draftOf, type Schema, type Subschema, upgradeKeywords } from "./drafts.js"
import { parsePointer } from "./json-value.js"

/** A schema with all that it refers to. */
export interface Bundle {
  readonly root: Subschema
  /** By the keys that stand in `$ref`. */
  readonly targets: ReadonlyMap<string, Schema>
  /** The `$id` of the root. */
  readonly id: string | undefined
  /** An error at the line of one of its schemas. */
  errorAt(schema: Subschema, reason: string): FileError
}

interface SourceFile extends DataFile {
  readonly name: string
  readonly draft: Draft
}

/** A schema as it was written. */
interface Source {
  readonly value: unknown
  readonly file: SourceFile
  readonly path: Path
  /** What its references are relative to. */
  readonly base: string
}

/** Keywords whose values are data, in which `$id` is a name like any other. */
const DATA_KEYWORDS = ["default", "const", "enum", "examples"]
const NAME_KEYWORDS = ["properties", "patternProperties", "$defs", "definitions", "dependencies", "dependentSchemas"]
const REFERENCES = ["$ref", "$dynamicRef", "$recursiveRef"]
const META_SCHEMA = /^https?:\/\/json-schema\.org\/(draft[-/].*)?schema$/

/** Reads a schema, from its file if a path is given, and the files that it refers to. Nothing is fetched. */
export async function bundleSchema(schema: unknown, warn: (message: string) => void): Promise<Bundle> {
  const isPath = typeof schema === "string"
  const file = isPath ? await readDataFile(schema) : { value: schema, lineOf: () => undefined }
  return new Bundler(warn).bundle(isPath ? schema : "schema", file)
}

class Bundler {
  readonly #warn: (message: string) => void
  /** Files, schemas with an id, and anchors, by their addresses. */
  readonly #addresses = new Map<string, Source>()
  readonly #sources = new Map<unknown, Source>()
  readonly #upgraded = new Map<unknown, Schema>()
  readonly #origins = new Map<Subschema, Source>()
  readonly #unresolved: { from: Source; keyword: string; link: { $ref?: string } }[] = []

  constructor(warn: (message: string) => void) {
    this.#warn = warn
  }

  async bundle(name: string, file: DataFile): Promise<Bundle> {
    const top = this.#addFile(name, file)
    const root = this.#upgrade(top)
    const keys = new Map<Schema, string>()
    // The list grows as targets are upgraded, so what nothing refers to is never read.
    for (const { from, keyword, link } of this.#unresolved) {
      const found = this.#upgrade(await this.#follow(from, keyword, top))
      const target = typeof found === "object" ? found : { allOf: [found] }
      link.$ref = keys.get(target) ?? `s${keys.size}`
      keys.set(target, link.$ref)
    }
    const id = pick(top.value, ["$id"])
    return {
      root,
      targets: new Map(Array.from(keys, ([target, key]) => [key, target])),
      id: typeof id === "string" ? id : undefined,
      errorAt: (schema, reason) => errorAt(this.#origins.get(schema) ?? top, [], reason),
    }
  }

  #addFile(name: string, data: DataFile, base = pathToFileURL(resolve(name)).href): Source {
    const file = { ...data, name, draft: draftOf(data.value) }
    const source = this.#index({ value: data.value, file, path: [], base })
    this.#addresses.set(base, source)
    return source
  }

  /** Notes the ids and anchors in a schema. */
  #index(outer: Source, holdsNames = false): Source {
    const { value, file, path } = outer
    const id = holdsNames ? undefined : (pick(value, ["$id"]) ?? (file.draft === 4 ? pick(value, ["id"]) : undefined))
    const [address, fragment] = typeof id === "string" ? locate(id, outer) : [outer.base, ""]
    const source = { ...outer, base: address }
    const anchors = holdsNames ? [] : [fragment, pick(value, ["$anchor"]), pick(value, ["$dynamicAnchor"])]
    const names = anchors.flatMap((anchor) => (anchor && typeof anchor === "string" ? `${address}#${anchor}` : []))
    for (const name of address === outer.base ? names : [address, ...names])
      if (!this.#addresses.has(name)) this.#addresses.set(name, source)
    this.#sources.set(value, source)
    for (const [key, part] of partsOf(value)) {
      if (typeof part !== "object" || (!holdsNames && DATA_KEYWORDS.includes(key))) continue
      this.#index({ ...source, value: part, path: [...path, key] }, !holdsNames && NAME_KEYWORDS.includes(key))
    }
    return source
  }

  #within(outer: Source, path: Path, value: unknown): Source {
    return (isRecord(value) && this.#sources.get(value)) || { ...outer, value, path: [...outer.path, ...path] }
  }

  #upgrade(source: Source): Subschema {
    const { value, file } = source
    const invalid = (path: Path, expected: string): FileError => {
      const name = [...source.path, ...path].join(".")
      return errorAt(source, path, `This is not a valid schema: ${name && `${name}: `}Must be ${expected}.`)
    }
    if (typeof value === "boolean") return value
    if (!isRecord(value)) throw invalid([], "an object")
    const known = this.#upgraded.get(value)
    if (known) return known
    const schema = upgradeKeywords(value, {
      draft: file.draft,
      upgrade: (part, path) => this.#upgrade(this.#within(source, path, part)),
      errorAt: invalid,
      warn: (path, message) => this.#warn(errorAt(source, path, message).message),
    })
    for (const [index, keyword] of REFERENCES.filter((name) => typeof value[name] === "string").entries()) {
      const link = index === 0 ? schema : {}
      if (link !== schema) schema.allOf = [...((schema.allOf ?? []) as Schema[]), link]
      this.#unresolved.push({ from: source, keyword, link })
    }
    this.#upgraded.set(value, schema)
    this.#origins.set(schema, source)
    return schema
  }

  async #follow(from: Source, keyword: string, top: Source): Promise<Source> {
    const reference = pick(from.value, [keyword]) as string
    const [address, fragment] = locate(reference, from)
    // A dynamic reference leads to the outermost schema that has its anchor.
    if (keyword === "$recursiveRef" && pick(top.value, ["$recursiveAnchor"]) === true) return top
    const dynamic = keyword === "$dynamicRef" && this.#addresses.get(`${top.base}#${fragment}`)
    if (dynamic) return dynamic

    const resource = this.#addresses.get(address) ?? (await this.#open(address, reference, from, keyword))
    const path = parsePointer(fragment)
    const isPointer = fragment === "" || fragment.startsWith("/")
    const target = isPointer
      ? this.#within(resource, path, pick(resource.value, fragment === "/" ? [] : path))
      : this.#addresses.get(`${resource.base}#${fragment}`)
    if (target?.value === undefined) throw errorAt(from, [keyword], `The ${keyword} "${reference}" leads nowhere.`)
    return target
  }

  /** Finds the file for an address: at its relative path, or else by its last name beside the file that refers to it. */
  async #open(address: string, reference: string, from: Source, keyword: string): Promise<Source> {
    const written = decode(reference.replace(/[?#].*/s, ""))
    const isAddress = /^([a-z][a-z\d+.-]*:|\/)/i.test(written)
    const last = basename(written).replace(/.*:/, "")
    const wanted = isAddress ? (/\.(json|ya?ml)$/i.test(last) ? last : `${last}.json`) : written
    const name = [wanted, last, `${last}.json`]
      .map((candidate) => join(dirname(from.file.name), candidate))
      .find((candidate) => existsSync(candidate) && statSync(candidate).isFile())
    if (META_SCHEMA.test(address))
      return this.#addFile(address, { value: await metaSchema(address), lineOf: () => undefined }, address)
    if (name === undefined) {
      const cause = isAddress ? "is an address, which is never fetched" : "names a file that is not there"
      throw errorAt(from, [keyword], `The ${keyword} "${reference}" ${cause}. Put "${wanted}" beside this schema.`)
    }
    const source =
      this.#addresses.get(pathToFileURL(resolve(name)).href) ?? this.#addFile(name, await readDataFile(name))
    this.#addresses.set(address, source)
    return source
  }
}

/** For a property that holds a schema. Draft 7's comes with Ajv, and stands in for the others as far as they agree. */
async function metaSchema(address: string): Promise<unknown> {
  const { Ajv } = await import("ajv")
  const { $id, ...draft7 } = new Ajv().schemas["http://json-schema.org/draft-07/schema"]!.schema as Schema
  if (!address.includes("draft-04")) return draft7
  const bound = { type: "boolean" }
  return { ...draft7, properties: { ...draft7.properties, exclusiveMinimum: bound, exclusiveMaximum: bound } }
}

function errorAt({ file, path }: Source, inner: Path, reason: string): FileError {
  return new FileError(file.name, file.lineOf([...path, ...inner]), reason)
}

/** The absolute address of a reference, and its fragment. Nothing is relative to a base such as `urn:x` but its file. */
function locate(reference: string, { base, file }: Source): [address: string, fragment: string] {
  const [, address = "", fragment = ""] = /^([^#]*)#?(.*)$/s.exec(reference)!
  const usable = [base, pathToFileURL(resolve(file.name)).href].find((candidate) => URL.canParse(address, candidate))
  return [address === "" ? base : usable ? new URL(address, usable).href : address, decode(fragment)]
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

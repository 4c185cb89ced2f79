// Every draft is rewritten as 2019-09, so that one validator and one reader serve them all, even mixed across files.
import { isRecord } from "@quoin/core/internal"
import { same } from "../engine/values/equality.js"
import type { Path } from "../engine/values/path.js"
import { hasType, type JsonType } from "./json-value.js"

export type Draft = 4 | 6 | 7 | 2019 | 2020

export type Subschema = Schema | boolean

/** A schema in the one dialect that the rest of this folder reads. It has no keywords but those that are used. */
export interface Schema {
  readonly [keyword: string]: unknown
  /** The key of its target among a bundle's `targets`. */
  readonly $ref?: string
  readonly title?: string
  readonly description?: string
  readonly type?: readonly JsonType[]
  readonly format?: string
  readonly enum?: readonly unknown[]
  readonly enumNames?: readonly unknown[]
  readonly enumDescriptions?: readonly unknown[]
  readonly required?: readonly string[]
  readonly properties?: Readonly<Record<string, Subschema>>
  readonly patternProperties?: Readonly<Record<string, Subschema>>
  readonly dependencies?: Readonly<Record<string, Subschema>>
  readonly additionalProperties?: Subschema
  readonly unevaluatedProperties?: Subschema
  readonly items?: Subschema | Subschema[]
  readonly additionalItems?: Subschema
  readonly allOf?: readonly Subschema[]
  readonly anyOf?: readonly Subschema[]
  readonly oneOf?: readonly Subschema[]
  readonly if?: Subschema
  readonly then?: Subschema
  readonly else?: Subschema
}

/** The draft that a schema names. Without a name, the keywords that later drafts have dropped give it away. */
export function draftOf(root: unknown): Draft {
  const name = isRecord(root) && typeof root.$schema === "string" ? root.$schema : undefined
  if (name === undefined) return JSON.stringify(root).includes('"items":[') ? 2019 : 2020
  const [, year, number] = /(2019|2020)|draft-0([346])/.exec(name) ?? []
  return (year ? Number(year) : number ? Math.max(4, Number(number)) : 7) as Draft
}

/** Many patterns were written for engines that allow any escape, or a flag at the start. */
export function toRegExp(pattern: string): RegExp {
  const [, flags = "", source = pattern] = /^\(\?([ims]+)\)(.*)$/s.exec(pattern) ?? []
  try {
    return new RegExp(source, `${flags}u`)
  } catch {
    return new RegExp(source, flags)
  }
}

export interface UpgradeContext {
  readonly draft: Draft
  /** Upgrades the schema at a path within this one. */
  upgrade(schema: unknown, path: Path): Subschema
  /** The error for a keyword that is wrong. */
  errorAt(path: Path, expected: string): Error
  warn(path: Path, message: string): void
}

const TYPES: readonly JsonType[] = ["array", "boolean", "integer", "null", "number", "object", "string"]
const words = (text: string): string[] => text.split(" ")
const ONE_SCHEMA = words(
  "additionalProperties additionalItems unevaluatedProperties unevaluatedItems propertyNames contains not if then else",
)
const SCHEMA_LISTS = words("allOf anyOf oneOf prefixItems")
const SCHEMA_MAPS = words("properties patternProperties dependencies dependentSchemas dependentRequired")
const SINCE_2019 = words(
  "unevaluatedProperties unevaluatedItems dependentSchemas dependentRequired minContains maxContains",
)
const typed = (type: JsonType, keywords: string): [string, JsonType][] => words(keywords).map((name) => [name, type])
const ASSERTIONS = new Map([
  ...typed("number", "minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength"),
  ...typed("number", "minItems maxItems minContains maxContains minProperties maxProperties"),
  ...typed("string", "pattern format formatMinimum formatMaximum"),
  ...typed("array", "enum required"),
  ...typed("boolean", "uniqueItems"),
])
/** One of the wrong type does no harm, and is left out. */
export const ANNOTATIONS: ReadonlyMap<string, JsonType> = new Map([
  ...typed("string", "title description contentMediaType"),
  ...typed("array", "examples enumNames enumDescriptions"),
  ...typed("boolean", "writeOnly deprecated"),
  ...typed("object", "discriminator"),
])

/** The keywords of one schema in the common dialect, but for its references. */
export function upgradeKeywords(source: Record<string, unknown>, context: UpgradeContext): Record<string, unknown> {
  const schema: Record<string, unknown> = {}
  for (const [keyword, value] of Object.entries(withModernKeywords(source))) {
    const isTooNew =
      keyword === "prefixItems" ? context.draft < 2020 : context.draft < 2019 && SINCE_2019.includes(keyword)
    const upgraded = isTooNew || value === undefined ? undefined : upgradeKeyword(keyword, value, context)
    if (upgraded !== undefined) schema[keyword] = upgraded
  }
  const { prefixItems, dependentSchemas, dependentRequired, ...rest } = schema
  if (prefixItems) Object.assign(rest, { items: prefixItems, additionalItems: rest.items ?? true })
  const more = [dependentSchemas, dependentRequired].filter(Boolean).map((dependencies) => ({ dependencies }))
  if (more.length > 0) rest.allOf = [...((rest.allOf ?? []) as Schema[]), ...more]
  return rest
}

/** Rewrites what drafts 3 and 4, OpenAPI and editors say in other ways. */
function withModernKeywords(source: Record<string, unknown>): Record<string, unknown> {
  const schema: Record<string, unknown> = { description: source.markdownDescription, ...source }
  for (const [flag, bound] of [words("exclusiveMinimum minimum"), words("exclusiveMaximum maximum")] as [
    string,
    string,
  ][]) {
    if (source[flag] === true) Object.assign(schema, { [flag]: source[bound], [bound]: undefined })
    if (source[flag] === false) schema[flag] = undefined
  }
  if (typeof source.required === "boolean") schema.required = undefined
  if (source.nullable === true && source.type !== undefined) schema.type = [source.type, "null"].flat()
  // Generators write this for a set that has no members yet, and Ajv would refuse the whole schema.
  if (same(source.enum, [])) Object.assign(schema, { enum: undefined, not: {} })
  schema.enumNames ??= source["x-enumNames"]
  schema.enumDescriptions ??= source.markdownEnumDescriptions
  return schema
}

function upgradeKeyword(keyword: string, value: unknown, context: UpgradeContext): unknown {
  const { upgrade, errorAt } = context
  if (keyword === "const" || keyword === "default") return value
  if (keyword === "type") {
    const types = [...new Set([value].flat())] as JsonType[]
    if (types.some((type) => !TYPES.includes(type))) throw errorAt([keyword], `one of: ${TYPES.join(", ")}`)
    return types
  }
  if (SCHEMA_LISTS.includes(keyword) || (keyword === "items" && Array.isArray(value))) {
    if (!Array.isArray(value)) throw errorAt([keyword], "an array of schemas")
    return value.map((part, index) => upgrade(part, [keyword, String(index)]))
  }
  if (ONE_SCHEMA.includes(keyword) || keyword === "items") return upgrade(value, [keyword])
  if (SCHEMA_MAPS.includes(keyword)) {
    if (!isRecord(value)) throw errorAt([keyword], "an object")
    const entries = Object.entries(value).map(([name, part]) => {
      const isNames = keyword.startsWith("depend") && Array.isArray(part)
      if (keyword === "patternProperties" && !isUsable(name, [keyword, name], context)) return ["(?:)", true]
      return [name, isNames ? { required: part } : upgrade(part, [keyword, name])]
    })
    return Object.fromEntries(entries)
  }
  const asserted = ASSERTIONS.get(keyword)
  if (asserted && !hasType(value, asserted)) throw errorAt([keyword], asserted)
  if (keyword === "pattern") return isUsable(value as string, [keyword], context) ? value : undefined
  const annotated = ANNOTATIONS.get(keyword)
  return asserted || (annotated && hasType(value, annotated)) ? value : undefined
}

/** A pattern that JavaScript cannot read lets any text pass. */
function isUsable(pattern: string, path: Path, { warn }: UpgradeContext): boolean {
  try {
    toRegExp(pattern)
    return true
  } catch (error) {
    warn(path, `This pattern is not checked. ${(error as Error).message}.`)
    return false
  }
}

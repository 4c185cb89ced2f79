import { isRecord } from "@quoin/core/internal"
import type { Schema, SchemaFile } from "./schema-file.js"

interface Common {
  readonly schema: Schema
  readonly isNullable?: boolean
}

export interface ObjectShape extends Common {
  readonly kind: "object"
  readonly properties: ReadonlyMap<string, Shape>
  /** The schema says that it takes other properties too. */
  readonly isOpen: boolean
}

export interface Choice {
  readonly value: unknown
  readonly label: string
  readonly description?: string | undefined
}

/** What a part of a schema comes to, as something to ask. */
export type Shape =
  | ObjectShape
  | (Common & { readonly kind: "string" | "number" | "integer" | "boolean" | "const" })
  | (Common & { readonly kind: "choice"; readonly choices: readonly Choice[] })
  | (Common & { readonly kind: "array"; readonly item: Shape })
  | (Common & { readonly kind: "unaskable"; readonly reason: string })

/** A few `$ref`s can describe billions of questions. */
const MAX_SHAPES = 5000

/** Works out how to ask for a schema's values. Whether they are valid is for Ajv alone to say. */
export function shapeOf(file: SchemaFile): Shape {
  let count = 0

  function read(given: unknown, outer: ReadonlySet<unknown>, inherited?: unknown): Shape {
    if (++count > MAX_SHAPES)
      throw file.errorAt([], `It has more than ${MAX_SHAPES} values, which is too many to ask for.`)
    const trail = new Set(outer)
    const flat = file.flatten(given, trail)
    if (!flat) return { kind: "unaskable", schema: {}, reason: "it contains itself" }
    const schema = inherited === undefined ? flat : { ...flat, default: inherited }
    if ("const" in schema) return { kind: "const", schema }
    if (schema.enum) return { kind: "choice", schema, choices: schema.enum.map((value) => choiceOf(value, {})) }
    const alternatives = (schema.oneOf ?? schema.anyOf) as unknown[] | undefined
    const alternative = alternatives && !schema.properties && readAlternatives(schema, alternatives, trail)
    if (alternative) return alternative

    const types = [schema.type ?? (schema.properties ? "object" : schema.items ? "array" : [])].flat()
    const [type, other] = types.filter((name) => name !== "null" && !(name === "integer" && types.includes("number")))
    const common = { schema, isNullable: types.includes("null") }
    const unaskable = (reason: string): Shape => ({ kind: "unaskable", schema, reason })
    if (!type || other) return unaskable(type ? "it may have one of several types" : "it has no type")
    if (type === "object")
      return schema.properties ? { ...common, ...readObject(schema, trail) } : unaskable("it lists no properties")
    if (type !== "array") return { ...common, kind: type as "string" }
    if (schema.prefixItems || Array.isArray(schema.items)) return unaskable("it is a tuple")
    const item = read(schema.items, trail)
    return item.kind === "unaskable" ? unaskable(`of its items, ${item.reason}`) : { ...common, kind: "array", item }
  }

  function readAlternatives(schema: Schema, alternatives: readonly unknown[], trail: Set<unknown>): Shape | undefined {
    const parts = alternatives.map((part) => file.flatten(part, new Set(trail)) ?? {})
    if (parts.every((part) => "const" in part || part.enum)) {
      const choices = parts.flatMap((part) =>
        (part.enum ?? [part.const]).map((value, _, all) => choiceOf(value, all.length > 1 ? {} : part)),
      )
      return { kind: "choice", schema, choices }
    }
    const others = alternatives.filter((_, index) => parts[index]?.type !== "null")
    const { oneOf: _, anyOf: __, ...own } = schema
    if (others.length === 1) return { ...read({ allOf: [others[0], own] }, trail), isNullable: alternatives.length > 1 }
    return schema.type && schema.type !== "object"
      ? undefined
      : { kind: "unaskable", schema, reason: "it may have one of several shapes" }
  }

  function readObject(schema: Schema, trail: ReadonlySet<unknown>): Omit<ObjectShape, "schema"> {
    const defaults = new Map(isRecord(schema.default) ? Object.entries(schema.default) : [])
    const properties = new Map<string, Shape>()
    for (const [name, part] of Object.entries(schema.properties ?? {})) {
      if (part !== false) properties.set(name, read(part, trail, defaults.get(name)))
    }
    const branches = [
      schema.then,
      schema.else,
      schema.oneOf,
      schema.anyOf,
      Object.values(schema.dependentSchemas ?? {}),
    ].flat()
    const conditional = branches.flatMap((branch) =>
      Object.keys(file.flatten(branch, new Set(trail))?.properties ?? {}),
    )
    for (const name of [...conditional, ...(schema.required ?? [])]) {
      const reason = conditional.includes(name) ? "it depends on other values" : "it has no schema"
      if (!properties.has(name)) properties.set(name, { kind: "unaskable", schema: {}, reason })
    }
    return { kind: "object", properties, isOpen: Boolean(schema.additionalProperties || schema.patternProperties) }
  }

  return read(file.root, new Set())
}

function choiceOf(value: unknown, { title, description }: Schema): Choice {
  return {
    value,
    label: title ?? (typeof value === "string" && value !== "" ? value : JSON.stringify(value)),
    description,
  }
}

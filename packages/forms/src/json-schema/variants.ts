// The forms that a value can take, as a person would choose among them.
import { toJsonText } from "@quoin/core/files"
import { pick } from "../engine/values/path.js"
import type { Schema } from "./drafts.js"
import { hasType, type JsonType } from "./json-value.js"
import type { Branches, Shape } from "./shape.js"

export interface Variant {
  /** `value` is one value, such as a member of an `enum`. The others have yet to be asked for. */
  readonly kind: "value" | "string" | "number" | "integer" | "object" | "array" | "any"
  readonly value?: unknown
  readonly label: string
  readonly description?: string | undefined
  readonly shape: Shape
}

const LABELS = {
  string: "Text",
  number: "A number",
  integer: "A whole number",
  object: "An object",
  array: "A list",
  any: "JSON",
} as const

/** A schema without a type means the one that its keywords are about. */
const IMPLIED_TYPES: readonly [JsonType, readonly string[]][] = [
  ["object", ["properties", "patternProperties", "additionalProperties", "required", "dependencies", "propertyNames"]],
  ["array", ["items", "minItems", "maxItems"]],
  ["string", ["pattern", "format", "minLength", "maxLength"]],
  ["number", ["minimum", "maximum"]],
]

const ONLY = new Map(Object.keys(LABELS).map((type): [string, Schema] => [type, { type: [type as JsonType] }]))
const MAX_NAMED = 3
const MAX_UNSORTED = 8
const known = new WeakMap<Shape, readonly Variant[]>()

/** Of several choices that apply at once, this covers the first. The shape of each variant has the others still open. */
export function variantsOf(shape: Shape): readonly Variant[] {
  const variants = known.get(shape) ?? distinct(expand(shape, []))
  known.set(shape, variants)
  return variants
}

export function isNullable(shape: Shape): boolean {
  return variantsOf(shape).some(({ value }) => value === null)
}

/** The one variant that a shape has beside null, unless that is a fixed value. */
export function soleVariant(shape: Shape): Variant | undefined {
  const [first, second] = variantsOf(shape).filter(({ value }) => value !== null)
  return second || first?.kind === "value" ? undefined : first
}

/** The value of a shape that allows no other. */
export function constantOf(shape: Shape): unknown {
  const [first, second] = variantsOf(shape)
  return second ? undefined : first?.value
}

function expand(shape: Shape, deferred: readonly Branches[]): Variant[] {
  if (shape.isForbidden) return []
  const choices = shape.choices.filter(
    (branches) => !deferred.includes(branches) && !onlyAddsProperties(shape, branches),
  )
  const [branches, ...others] = choices
  const values = valuesOf(shape)
  if (values) return values
  if (!branches) return typesOf(shape).flatMap((type) => variantsOfType(shape, type))
  return branches.flatMap((branch) => {
    const own = shape.of(branch)
    const variants = expand(shape.settle(branches, branch), [...deferred, ...others])
    if (variants.length !== 1) return variants
    const [only] = variants as [Variant]
    const label = own.get("title") ?? (only.kind === "object" ? nameOfObject(own, shape, branches) : undefined)
    return { ...only, label: label ?? only.label, description: own.get("description") ?? only.description }
  })
}

/** An `anyOf` of objects that demand nothing is a way to list properties, and no choice. */
function onlyAddsProperties(shape: Shape, branches: Branches): boolean {
  const addsProperties = (own: Shape): boolean =>
    own.names.size > 0 && own.required.size === 0 && !own.isClosed && !own.get("title") && !discriminatorOf(own)
  return shape.parts.some(({ anyOf }) => anyOf === branches) && branches.every((one) => addsProperties(shape.of(one)))
}

function valuesOf(shape: Shape): Variant[] | undefined {
  const constant = shape.get("const")
  const part = shape.parts.findLast((one) => one.enum)
  const values = constant === undefined ? part?.enum : [constant]
  const mayRefuse = shape.parts.length > 1 && shape.parts.some((one) => one !== part && (one.enum || one.not))
  const { types } = shape
  const textAt = (texts: readonly unknown[] | undefined, index: number): string | undefined =>
    constant === undefined && typeof texts?.[index] === "string" ? texts[index] : undefined
  return values
    ?.map((value, index) => ({
      kind: "value" as const,
      value,
      shape,
      label: textAt(shape.get("enumNames"), index) ?? ((typeof value === "string" && value) || toJsonText(value)),
      description: textAt(shape.get("enumDescriptions"), index),
    }))
    .filter(
      ({ value }) => (types?.some((type) => hasType(value, type)) ?? true) && (!mayRefuse || shape.accepts(value)),
    )
}

function typesOf(shape: Shape): readonly (JsonType | "any")[] {
  const shapes = shape.possibilities
  const implied = IMPLIED_TYPES.find(([, keywords]) =>
    keywords.some((keyword) => shapes.some((one) => one.get(keyword) !== undefined)),
  )
  return shape.types ?? [implied?.[0] ?? "any"]
}

function variantsOfType(shape: Shape, type: JsonType | "any"): Variant[] {
  const fixed = (value: unknown, label: string): Variant => ({ kind: "value", value, label, shape })
  if (type === "null") return [fixed(null, "null")]
  if (type === "boolean") return [fixed(true, "Yes"), fixed(false, "No")]
  return [{ kind: type, label: LABELS[type], shape: type === "any" ? shape : shape.and(ONLY.get(type)) }]
}

/** The property with a fixed value that tells an object from its rivals. */
function discriminatorOf(shape: Shape, named?: unknown): { name: string; value: unknown } | undefined {
  for (const name of typeof named === "string" ? [named, ...shape.names] : shape.names) {
    const [only, second] = valuesOf(shape.property(name)) ?? []
    if (only && !second) return { name, value: only.value }
  }
  return undefined
}

/** By its discriminator, or else by the properties that set it apart. */
function nameOfObject(own: Shape, outer: Shape, branches: Branches): string | undefined {
  const discriminator = discriminatorOf(own, pick(outer.get("discriminator"), ["propertyName"]))
  if (discriminator) return `${discriminator.name}: ${String(discriminator.value)}`
  const rivals = branches.map((branch) => outer.of(branch)).filter((rival) => rival !== own)
  const distinctive = [...own.names].filter((name) => !rivals.some((rival) => rival.names.has(name)))
  const names = own.required.size > 0 ? [...own.required] : distinctive
  if (names.length === 0) return undefined
  return `An object with ${names.slice(0, MAX_NAMED).join(", ")}${names.length > MAX_NAMED ? ", …" : ""}`
}

/** Equal values are one variant, and so are texts or numbers that differ only in their rules. Labels never repeat. */
function distinct(variants: readonly Variant[]): Variant[] {
  const byKey = new Map<unknown, Variant>()
  for (const variant of variants) {
    const { kind, value, label } = variant
    const isContainer = kind === "object" || kind === "array"
    const key = isContainer ? variant : kind === "value" ? toJsonText(value) : `${kind} ${label}`
    if (!byKey.has(key)) byKey.set(key, variant)
  }
  const all = [...byKey.values()]
  // Behind a long list of values, nobody would find the other forms.
  if (all.length > MAX_UNSORTED) all.sort((a, b) => Number(a.kind === "value") - Number(b.kind === "value"))
  const counts = new Map<string, number>()
  return all.map((variant) => {
    const count = (counts.get(variant.label) ?? 0) + 1
    counts.set(variant.label, count)
    return count > 1 ? { ...variant, label: `${variant.label} (${count})` } : variant
  })
}

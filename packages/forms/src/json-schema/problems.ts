// Ajv's errors in words.
import { toJsonText } from "@quoin/core/files"
import { isRecord, suggest } from "@quoin/core/internal"
import type { ErrorObject } from "ajv"
import { same } from "../engine/values/equality.js"
import type { Path } from "../engine/values/path.js"
import type { Schema } from "./drafts.js"
import { abridge, parsePointer } from "./json-value.js"

export interface Problem {
  readonly path: Path
  readonly keyword: string
  /** What was expected. */
  readonly message: string
  /** The value at fault. There is none if a name is at fault. */
  readonly found?: unknown
  /** What would have fitted, if the value is none of some types or values. */
  readonly mismatch?: { readonly types?: readonly string[]; readonly values?: readonly unknown[] }
}

const MAX_LISTED = 12
const MAX_QUOTED = 60
const BOUNDS: Readonly<Record<string, string>> = {
  ">=": "at least",
  "<=": "at most",
  ">": "more than",
  "<": "less than",
}

export function toProblem(error: ErrorObject): Problem {
  const { keyword, params, data: found } = error
  const path = parsePointer(error.instancePath)
  const extra = params.additionalProperty ?? params.unevaluatedProperty
  if (params.missingProperty !== undefined)
    return { path: [...path, params.missingProperty], keyword, message: "Required" }
  if (extra !== undefined)
    return unknownName([...path, extra], () => Object.keys((error.parentSchema as Schema).properties ?? {}))
  if (keyword === "propertyNames")
    return { path: [...path, params.propertyName], keyword, message: nameRule(error.schema as Schema) }
  if (keyword === "type") return mismatchAt(path, found, { types: [params.type].flat() })
  if (keyword === "enum") return mismatchAt(path, found, { values: params.allowedValues })
  if (keyword === "const") return mismatchAt(path, found, { values: [params.allowedValue] })
  return { path, keyword, found, message: expectation(error) }
}

export function unknownName(path: Path, known: () => readonly string[]): Problem {
  return {
    path,
    keyword: "additionalProperties",
    // Most are of branches that are never reported, and a suggestion compares the name with every other.
    get message() {
      return `The schema has no such property.${suggest(path.at(-1)!, known())}`.replace(/\.$/, "")
    },
  }
}

export const isUnknownName = ({ keyword }: Problem): boolean => keyword === "additionalProperties"

/** One problem for a value that is none of a choice's types or values, or whose discriminator is none of them. */
export function joinMismatches(branches: readonly (readonly Problem[])[]): Problem[] | undefined {
  const candidates = branches[0]!.filter(({ path, mismatch }) => mismatch && path.length <= (mismatch.values ? 1 : 0))
  for (const { path, found } of candidates) {
    const all = branches.map((problems) => problems.findLast((other) => other.mismatch && same(other.path, path)))
    if (all.includes(undefined)) continue
    const types = [...new Set(all.flatMap((one) => one!.mismatch!.types ?? []))]
    const values = [...new Set(all.flatMap((one) => one!.mismatch!.values ?? []))]
    return [mismatchAt(path, found, { ...(types.length > 0 && { types }), ...(values.length > 0 && { values }) })]
  }
  return undefined
}

/** What was expected, and what was found unless that is a secret. */
export function describeProblem({ message, found }: Problem, isSecret: boolean): string {
  if (found === undefined || isSecret) return message
  const count = (length: number, one: string, many: string): string => `${length} ${length === 1 ? one : many}`
  if (Array.isArray(found)) return `${message} (found an array of ${count(found.length, "item", "items")})`
  if (!isRecord(found)) return `${message} (found ${abridge(toJsonText(found), MAX_QUOTED)})`
  const names = abridge(Object.keys(found).join(", "), MAX_QUOTED)
  return `${message} (found ${names ? `an object with ${names}` : "an empty object"})`
}

function mismatchAt(path: Path, found: unknown, mismatch: NonNullable<Problem["mismatch"]>): Problem {
  const { types = [], values = [] } = mismatch
  const names = values.slice(0, MAX_LISTED).map((value) => (typeof value === "string" && value) || toJsonText(value))
  const more = values.length > MAX_LISTED ? ` and ${values.length - MAX_LISTED} more` : ""
  const listed = values.length > 1 ? `one of: ${names.join(", ")}${more}` : values.map((value) => toJsonText(value))
  const needsQuotes = same(types, ["string"]) && values.length === 0 && typeof found !== "object"
  const message = needsQuotes ? "Must be text, so put it in quotes" : `Must be ${[types, listed].flat().join(" or ")}`
  return { path, keyword: types.length > 0 ? "type" : "enum", found, mismatch, message }
}

function nameRule({ pattern, enum: names }: Schema): string {
  if (names) return `The name must be one of: ${names.slice(0, MAX_LISTED).join(", ")}`
  return pattern ? `The name must match pattern "${pattern}"` : "This name is not allowed"
}

function expectation({ keyword, params, schema, parentSchema, message = "is not valid" }: ErrorObject): string {
  const { minimum, maximum } = (parentSchema ?? {}) as Schema
  if ((keyword === "minimum" || keyword === "maximum") && minimum !== undefined && maximum !== undefined)
    return `Must be between ${minimum} and ${maximum}`
  if (params.comparison) return `Must be ${BOUNDS[params.comparison]} ${params.limit}`
  if (params.passingSchemas) {
    const [first, second] = params.passingSchemas as [number, number]
    return `Must fit only one of the choices, but fits both choice ${first + 1} and choice ${second + 1}`
  }
  if (keyword === "format") return `Must be a valid ${params.format}`
  if (keyword === "uniqueItems") return "Must not hold an item twice"
  if (keyword === "false schema") return "Not allowed"
  if (keyword === "not") {
    const { required, enum: values } = schema as Schema
    if (required) return `Must not have ${required.join(" together with ")}`
    return values ? `Must not be one of: ${values.slice(0, MAX_LISTED).join(", ")}` : "Is ruled out by the schema"
  }
  const words = message
    .replace("NOT have fewer than", "have at least")
    .replace("NOT have more than", "have at most")
    .replace("NOT", "not")
  return words.charAt(0).toUpperCase() + words.slice(1)
}

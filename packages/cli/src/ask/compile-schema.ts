import type { ErrorObject } from "ajv"
import formats from "ajv-formats"
import { keysOf, type SchemaFile } from "./schema-file.js"

export interface Complaint {
  /** Of properties and indexes, from the document down. */
  readonly path: readonly string[]
  readonly message: string
}

export type Judge = (document: unknown) => Complaint[]

/** Checks a schema with Ajv, in the draft that it names, and returns what judges documents by it. Nothing is fetched. */
export async function compileSchema(file: SchemaFile): Promise<Judge> {
  const { $schema, $async: _, ...schema } = file.root
  // Without a name, a tuple in `items` gives an older draft away.
  const draft = String($schema ?? (JSON.stringify(schema).includes('"items":[') ? "2019" : "2020"))
  const Ajv = draft.includes("2020")
    ? (await import("ajv/dist/2020.js")).Ajv2020
    : draft.includes("2019")
      ? (await import("ajv/dist/2019.js")).Ajv2019
      : (await import("ajv")).Ajv
  const ajv = new Ajv({ allErrors: true, strict: false, logger: false, multipleOfPrecision: 9, ownProperties: true })
  formats.default(ajv)
  if (!ajv.validateSchema(schema)) {
    const { path, message } = toComplaint(ajv.errors![0]!)
    throw file.errorAt(path, `This is not a valid schema: ${[path.join("."), message].filter(Boolean).join(": ")}.`)
  }
  try {
    const validate = ajv.compile(schema)
    return (document) => (validate(document) ? [] : (validate.errors ?? []).filter(isTelling).map(toComplaint))
  } catch (error) {
    throw file.errorAt([], `This schema cannot be used: ${(error as Error).message}.`)
  }
}

/** Of a value that may be null, it is no news that it is not. `if` only repeats what its branch has found. */
function isTelling(error: ErrorObject, _: number, all: readonly ErrorObject[]): boolean {
  const isNotNull = ({ keyword, params }: ErrorObject): boolean => keyword === "type" && params.type === "null"
  const isOfNullable = all.some((other) => isNotNull(other) && other.schemaPath.startsWith(`${error.schemaPath}/`))
  return error.keyword !== "if" && !isOfNullable && !(isNotNull(error) && /(any|one)Of/.test(error.schemaPath))
}

const BOUNDS: Readonly<Record<string, string>> = {
  ">=": "at least",
  "<=": "at most",
  ">": "more than",
  "<": "less than",
}

function toComplaint({ instancePath, keyword, params, message = "is not valid" }: ErrorObject): Complaint {
  const path = keysOf(instancePath)
  if (params.missingProperty !== undefined) return { path: [...path, params.missingProperty], message: "Required" }
  if (params.additionalProperty !== undefined)
    return { path: [...path, params.additionalProperty], message: "Not allowed" }
  if (params.comparison) return { path, message: `Must be ${BOUNDS[params.comparison]} ${params.limit}` }
  if (keyword === "enum") return { path, message: `Must be one of: ${params.allowedValues.join(", ")}` }
  if (keyword === "format") return { path, message: `Must be a valid ${params.format}` }
  const words = message
    .replace("NOT have fewer than", "have at least")
    .replace("NOT have more than", "have at most")
    .replace("NOT", "not")
  return { path, message: words.charAt(0).toUpperCase() + words.slice(1) }
}

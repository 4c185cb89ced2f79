import { isRecord } from "@quoin/core/internal"
import type { ErrorObject, ValidateFunction } from "ajv"
import { Ajv2019 } from "ajv/dist/2019.js"
import formats from "ajv-formats"
import type { Bundle } from "./bundle.js"
import { ANNOTATIONS, type Subschema, toRegExp } from "./drafts.js"
import { parsePointer } from "./json-value.js"
import { joinMismatches, type Problem, toProblem } from "./problems.js"

/** Judges values by any part of a bundle. Whether one is valid is for Ajv alone to say. */
export class Validator {
  readonly bundle: Bundle
  readonly #compiled = new Map<Subschema | string, ValidateFunction>()
  readonly #ajv = new Ajv2019({
    allErrors: true,
    verbose: true,
    strict: false,
    logger: false,
    meta: false,
    validateSchema: false,
    inlineRefs: false,
    ownProperties: true,
    multipleOfPrecision: 9,
    code: { optimize: false, regExp: Object.assign((source: string) => toRegExp(source), { code: "toRegExp" }) },
  })

  constructor(bundle: Bundle) {
    this.bundle = bundle
    formats.default(this.#ajv)
    // Ajv's own compares every object with every other.
    this.#ajv.removeKeyword("uniqueItems").addKeyword({
      keyword: "uniqueItems",
      type: "array",
      errors: false,
      validate: (isWanted: boolean, items: unknown[]) =>
        !isWanted || new Set(items.map(canonical)).size === items.length,
    })
    for (const [key, target] of bundle.targets) this.#ajv.addSchema(target, key)
  }

  accepts(schema: Subschema, value: unknown): boolean {
    return this.#errors(schema, value).length === 0
  }

  /** What is wrong with a value. Of a choice that it does not fit, only the nearest branch is reported. */
  problems(schema: Subschema, value: unknown): Problem[] {
    return this.#explain(this.#errors(schema, value))
  }

  /** The index of the first branch that a value fits, or else of the one that it is nearest to. */
  nearest(branches: readonly Subschema[], value: unknown): number {
    const fitting = branches.findIndex((branch) => this.accepts(branch, value))
    return fitting >= 0 ? fitting : nearestOf(branches.map((branch) => this.problems(branch, value)))
  }

  /** Compiling is slow, and a thousand properties often differ only in their descriptions and defaults. */
  #compile(schema: Subschema): ValidateFunction {
    let validate = this.#compiled.get(schema)
    if (!validate) {
      const rules = Object.entries(schema).filter(([keyword]) => !ANNOTATIONS.has(keyword) && keyword !== "default")
      const isFlat = rules.every(([keyword, value]) => keyword === "type" || typeof value !== "object")
      const key = typeof schema === "object" && isFlat ? JSON.stringify(rules) : schema
      validate = this.#compiled.get(key) ?? this.#ajv.compile(schema)
      this.#compiled.set(key, validate).set(schema, validate)
    }
    return validate
  }

  #errors(schema: Subschema, value: unknown): ErrorObject[] {
    try {
      const validate = this.#compile(schema)
      return validate(value) ? [] : validate.errors!
    } catch (error) {
      const cause = error instanceof RangeError ? "it refers to itself without end" : (error as Error).message
      throw this.bundle.errorAt(schema, `This schema cannot be used: ${cause}.`)
    }
  }

  /**
   * Ajv lists the errors of a keyword's subschemas just before its own, and nothing marks where they begin. So the list
   * is read from its end, and those subschemas are judged again to count their errors.
   */
  #explain(errors: readonly ErrorObject[]): Problem[] {
    const groups: Problem[][] = []
    for (let index = errors.length - 1; index >= 0; index--) {
      const error = errors[index]!
      const { keyword, params } = error
      if (keyword === "if") continue
      const inner = this.#innerErrors(error)
      index -= inner.reduce((sum, found) => sum + found.length, 0)
      if ((keyword !== "anyOf" && keyword !== "oneOf") || params.passingSchemas || inner.length === 0) {
        groups.push([toProblem(error)])
        continue
      }
      const branches = inner.map((found) => this.#explain(found))
      const path = parsePointer(error.instancePath)
      const problems = joinMismatches(branches) ?? branches[nearestOf(branches)]!
      groups.push(problems.map((problem) => ({ ...problem, path: [...path, ...problem.path] })))
    }
    return groups.reverse().flat()
  }

  #innerErrors({ keyword, params, data, schema }: ErrorObject): ErrorObject[][] {
    if (keyword === "propertyNames") return [this.#errors(schema as Subschema, params.propertyName)]
    if (keyword === "contains") {
      const items = (data as unknown[]).map((item) => this.#errors(schema as Subschema, item))
      // Ajv stops at the first item that is one too many.
      const fitting = items.flatMap((found, index) => (found.length === 0 ? index : []))
      return items.slice(0, fitting[params.maxContains])
    }
    if (keyword !== "anyOf" && keyword !== "oneOf") return []
    return (schema as Subschema[]).slice(0, params.passingSchemas?.[1]).map((branch) => this.#errors(branch, data))
  }
}

/** The wrong type rules a branch out, and a wrong discriminator nearly so. A fault deep inside counts least. */
function nearestOf(branches: readonly (readonly Problem[])[]): number {
  const weigh = ({ path, mismatch, keyword }: Problem): number => {
    if (path.length === 0 && mismatch) return mismatch.types ? 1e9 : 1e6
    if (path.length === 1 && mismatch?.values) return mismatch.values.length === 1 ? 1e3 : 2
    return path.length > 1 ? 0.1 : keyword === "required" || keyword === "additionalProperties" ? 1 : 0.5
  }
  const distances = branches.map((problems) => problems.reduce((sum, problem) => sum + weigh(problem), 0))
  return distances.indexOf(Math.min(...distances))
}

/** The same text for equal values. */
function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical)}]`
  if (!isRecord(value)) return JSON.stringify(value)
  return `{${Object.keys(value)
    .sort()
    .map((key) => `${JSON.stringify(key)}:${canonical(value[key])}`)}}`
}

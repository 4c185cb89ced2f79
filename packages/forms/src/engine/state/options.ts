import { type ErrorOwner, isRecord, watchCallback } from "@quoin/core/internal"
import { isPromiseLike } from "../validation/result.js"
import { isSchema, type Rule, toRules } from "../validation/validator.js"
import type { FieldOptions } from "./field.js"
import type { FormOptions } from "./form-handle.js"

const FORM_MODES = ["change", "blur", "blur-submit", "submit"] as const
const FIELD_MODES = [...FORM_MODES, "inherit"] as const

export function checkFormOptions({ validateOn, timeoutMs, schema, values, validate }: FormOptions): void {
  if (values !== undefined && values !== null) checkValues("values", values)
  if (validate !== undefined && (typeof validate !== "function" || isSchema(validate))) {
    throw new TypeError("The validate option of a form is a function. A schema goes in the schema option.")
  }
  checkMode(validateOn, FORM_MODES)
  checkDuration("timeoutMs", timeoutMs)
  if (schema !== undefined && !isSchema(schema)) {
    throw new TypeError("The schema of a form must be a Standard Schema, such as one from zod or valibot.")
  }
}

export function checkValues(what: string, values: unknown): void {
  if (!isRecord(values) || isPromiseLike(values)) {
    const got = isPromiseLike(values) ? "a promise" : Array.isArray(values) ? "an array" : String(values)
    throw new TypeError(`${what} takes an object of values by name, but got ${got}.`)
  }
}

/** A field's options, checked, with the lists among them in one shape. */
export interface FieldConfig {
  readonly options: FieldOptions
  readonly sync: readonly Rule[]
  readonly async: readonly Rule[]
  /** Includes what the validators declare. */
  readonly dependsOn: readonly string[]
}

export function readFieldOptions(options: FieldOptions, plugin: ErrorOwner | undefined): FieldConfig {
  checkMode(options.validateOn, FIELD_MODES)
  checkDuration("debounceMs", options.debounceMs)
  checkDuration("timeoutMs", options.timeoutMs)
  const sync = toRules(options.validate).map((rule) => watchRule(rule, plugin))
  const async = toRules(options.validateAsync).map((rule) => watchRule(rule, plugin))
  const declared = [...sync, ...async].flatMap((rule) => (isSchema(rule) ? [] : (rule.dependsOn ?? [])))
  return { options, sync, async, dependsOn: [options.dependsOn ?? [], declared].flat() }
}

/** A plugin hears of what its rule throws. So does the form, as a value that was not checked must not pass. */
function watchRule(rule: Rule, plugin: ErrorOwner | undefined): Rule {
  if (!plugin) return rule
  if (isSchema(rule)) {
    const standard = rule["~standard"]
    return { "~standard": { ...standard, validate: (value) => watchCallback(plugin, () => standard.validate(value)) } }
  }
  const watched: typeof rule = (field, form, signal) => watchCallback(plugin, () => rule(field, form, signal), signal)
  return Object.assign(watched, rule)
}

function checkMode(mode: string | undefined, modes: readonly string[]): void {
  if (mode !== undefined && !modes.includes(mode)) {
    throw new RangeError(`validateOn is "${mode}", but must be one of: ${modes.join(", ")}.`)
  }
}

function checkDuration(option: string, ms: number | undefined): void {
  if (ms !== undefined && !(Number.isFinite(ms) && ms >= 0)) {
    throw new RangeError(`${option} is ${ms}, but must be a finite number of milliseconds, 0 or more.`)
  }
}

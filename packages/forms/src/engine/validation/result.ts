import { isRecord, TimeoutError } from "@quoin/core/internal"
import type { StandardSchemaV1 } from "@standard-schema/spec"
import { type Path, pick, toPath } from "../values/path.js"
import { errorIssue, type Issue, isError, NO_ISSUES, toIssues } from "./issue.js"
import { type FieldSnapshot, type FormView, isSchema, type Rule } from "./validator.js"

/** What validators or a schema made of a value. */
export interface ValidationResult {
  readonly issues: readonly Issue[]
  /** Where in the value each of a schema's issues lies. */
  readonly paths?: readonly Path[]
  /** What a schema that passed turned the value into. */
  readonly output?: { readonly value: unknown } | undefined
}

export const VALID: ValidationResult = { issues: NO_ISSUES }

/** The code of the issue that stands for a throw. */
export type ThrowCode = "validator_error" | "async_error"

export function fails(result: ValidationResult): boolean {
  return result.issues.some(isError)
}

function failure(issue: Issue): ValidationResult {
  return { issues: [issue] }
}

/** All the issues, and the last output. */
export function combine(results: readonly ValidationResult[]): ValidationResult {
  return {
    issues: results.flatMap((result) => result.issues),
    paths: results.flatMap(({ issues, paths }) => paths ?? issues.map(() => [])),
    output: results.findLast((result) => result.output)?.output,
  }
}

/** Neither throws nor rejects: a rule that does gives an error issue. */
export function applyRule(
  rule: Rule,
  field: FieldSnapshot,
  form: FormView,
  signal: AbortSignal,
  code: ThrowCode,
): ValidationResult | Promise<ValidationResult> {
  if (isSchema(rule)) return applySchema(rule, field.value, code)
  return guard(
    () => rule(field, form, signal),
    (result) => ({ issues: toIssues(result) }),
    code,
  )
}

/** Neither throws nor rejects: a schema that does gives an error issue. */
export function applySchema(
  schema: StandardSchemaV1,
  value: unknown,
  code: ThrowCode,
): ValidationResult | Promise<ValidationResult> {
  return guard(() => schema["~standard"].validate(value), readSchemaResult, code)
}

/** Neither throws nor rejects: a validator that does gives an error issue. */
export function applyFormValidator(validate: () => unknown): ValidationResult | Promise<ValidationResult> {
  return guard(validate, readIssuesByName, "validator_error")
}

/** `onSubmit={({ values }) => save(values)}` returns whatever `save` does, so only one shape is taken for a refusal. */
export function readIssuesByName(reply: unknown): ValidationResult {
  const byName = pick(reply, ["issues"])
  const found = Object.entries(isRecord(byName) ? byName : {}).flatMap(([name, result]) =>
    toIssues(result).map((issue) => ({ issue, path: toPath(name) })),
  )
  return { issues: found.map(({ issue }) => issue), paths: found.map(({ path }) => path) }
}

function readSchemaResult(result: StandardSchemaV1.Result<unknown>): ValidationResult {
  if (!result.issues) return { issues: NO_ISSUES, output: { value: result.value } }
  if (result.issues.length === 0) return failure(errorIssue("schema", "Not valid"))
  return {
    issues: result.issues.map(({ message }) => errorIssue("schema", message)),
    paths: result.issues.map(({ path = [] }) => path.map((part) => String(typeof part === "object" ? part.key : part))),
  }
}

function guard<Result>(
  call: () => Result | PromiseLike<Result>,
  read: (result: Result) => ValidationResult,
  code: ThrowCode,
): ValidationResult | Promise<ValidationResult> {
  try {
    const result = call()
    if (!isPromiseLike(result)) return read(result)
    return Promise.resolve(result)
      .then(read)
      .catch((error: unknown) => thrownResult("async_error", error))
  } catch (error) {
    return thrownResult(code, error)
  }
}

export function isPromiseLike<Result>(result: Result | PromiseLike<Result>): result is PromiseLike<Result> {
  return typeof (result as PromiseLike<Result> | undefined)?.then === "function"
}

export function thrownResult(code: ThrowCode, error: unknown): ValidationResult {
  if (error instanceof TimeoutError) return failure(errorIssue("timeout", "The check took too long"))
  const message: unknown = typeof error === "string" ? error : (error as Error | undefined)?.message
  return failure(errorIssue(code, typeof message === "string" && message !== "" ? message : "The check failed"))
}

import type { StandardSchemaV1 } from "@standard-schema/spec"
import { errorIssue, type Issue, isError, NO_ISSUES, toIssues } from "./issue.js"
import type { Path } from "./path.js"
import { type FieldSnapshot, type FormView, isSchema, type Rule } from "./validator.js"

/** What validators or a schema made of a value. */
export interface Verdict {
  readonly issues: readonly Issue[]
  /** Where in the value each of a schema's issues lies. */
  readonly paths?: readonly Path[]
  /** What a schema that passed turned the value into. */
  readonly output?: { readonly value: unknown } | undefined
}

export const PASS: Verdict = { issues: NO_ISSUES }

/** The code of the issue that stands for a throw. */
export type CrashCode = "validator_error" | "async_error"

export function fails(verdict: Verdict): boolean {
  return verdict.issues.some(isError)
}

export function failure(issue: Issue): Verdict {
  return { issues: [issue] }
}

/** All the issues, and the last output. */
export function combine(verdicts: readonly Verdict[]): Verdict {
  return {
    issues: verdicts.flatMap((verdict) => verdict.issues),
    output: verdicts.findLast((verdict) => verdict.output)?.output,
  }
}

/** Neither throws nor rejects: a rule that does gives an error issue. */
export function applyRule(
  rule: Rule,
  field: FieldSnapshot,
  form: FormView,
  signal: AbortSignal,
  code: CrashCode,
): Verdict | Promise<Verdict> {
  if (isSchema(rule)) return applySchema(rule, field.value, code)
  return guard(
    () => rule(field, form, signal),
    (result) => ({ issues: toIssues(result) }),
    code,
  )
}

/** Neither throws nor rejects: a schema that does gives an error issue. */
export function applySchema(schema: StandardSchemaV1, value: unknown, code: CrashCode): Verdict | Promise<Verdict> {
  return guard(() => schema["~standard"].validate(value), readSchemaResult, code)
}

function readSchemaResult(result: StandardSchemaV1.Result<unknown>): Verdict {
  if (!result.issues) return { issues: NO_ISSUES, output: { value: result.value } }
  if (result.issues.length === 0) return failure(errorIssue("schema", "Not valid"))
  return {
    issues: result.issues.map(({ message }) => errorIssue("schema", message)),
    paths: result.issues.map(({ path = [] }) => path.map((part) => String(typeof part === "object" ? part.key : part))),
  }
}

function guard<Result>(
  call: () => Result | PromiseLike<Result>,
  read: (result: Result) => Verdict,
  code: CrashCode,
): Verdict | Promise<Verdict> {
  try {
    const result = call()
    if (!isPromiseLike(result)) return read(result)
    return Promise.resolve(result)
      .then(read)
      .catch((error: unknown) => crash("async_error", error))
  } catch (error) {
    return crash(code, error)
  }
}

function isPromiseLike<Result>(result: Result | PromiseLike<Result>): result is PromiseLike<Result> {
  return typeof (result as PromiseLike<Result> | undefined)?.then === "function"
}

function crash(code: CrashCode, error: unknown): Verdict {
  const message: unknown = typeof error === "string" ? error : (error as Error | undefined)?.message
  return failure(errorIssue(code, typeof message === "string" && message !== "" ? message : "The check failed"))
}

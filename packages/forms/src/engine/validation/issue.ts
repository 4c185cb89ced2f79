/** Something wrong with a value. An error blocks a submit; a warning never does. */
export interface Issue {
  /** Stable and meant for programs, unlike the message. */
  readonly code: string
  readonly message: string
  readonly kind: "error" | "warning"
}

/** A message, or an issue whose `code` defaults to `"invalid"` and whose `kind` defaults to `"error"`. */
export type IssueInput = string | (Pick<Issue, "message"> & Partial<Issue>)

/** Nothing, a message, an issue, or a list of them. */
export type ValidatorResult = IssueInput | readonly IssueInput[] | undefined | null | false

export const NO_ISSUES: readonly Issue[] = Object.freeze([])

export function errorIssue(code: string, message: string): Issue {
  return { code, message, kind: "error" }
}

/** Reads a {@link ValidatorResult}. Anything else throws, so that a mistake never counts as a pass. */
export function toIssues(result: unknown): readonly Issue[] {
  if (result === undefined || result === null || result === false || result === "") return NO_ISSUES
  if (typeof result === "string") return [errorIssue("invalid", result)]
  if (Array.isArray(result)) return result.flatMap(toIssues)
  const { code = "invalid", message, kind = "error" } = result as Partial<Issue>
  if (typeof message !== "string") {
    const got = typeof result === "object" ? "an object with no message" : String(result)
    throw new TypeError(`Expected nothing, a message, an issue or a list of issues, but got ${got}.`)
  }
  if (kind !== "error" && kind !== "warning") {
    throw new TypeError(`The kind of an issue is "error" or "warning", not "${kind}".`)
  }
  return [{ code, message, kind }]
}

export function isError(issue: Issue): boolean {
  return issue.kind === "error"
}

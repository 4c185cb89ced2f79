/** Why a text or a value was refused. A form takes it as an error. */
export interface ReadingIssue {
  /** Stable and meant for programs, unlike the message. */
  readonly code: string
  readonly message: string
}

/** What a text stands for: a value, an issue, or neither if it is blank. */
export type Reading<Value> =
  | { readonly value: Value | undefined; readonly issue?: undefined }
  | { readonly value: undefined; readonly issue: ReadingIssue }

export function refuse(code: string, message: string): Reading<never> {
  return { value: undefined, issue: { code, message } }
}

/** The value, unless its check has found an issue. */
export function accept<Value>(value: Value, issue: ReadingIssue | undefined): Reading<Value> {
  return issue ? { value: undefined, issue } : { value }
}

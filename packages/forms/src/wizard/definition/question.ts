import type { Option } from "@quoin/core"

/** The answers that come before a step or a field, without hidden ones. Annotate a parameter to give them types. */
export type Answers = Readonly<Record<string, unknown>>

// A method's parameters are compared both ways, which is what admits an annotation.
interface Computations<Result> {
  /** Inside a list, `row` holds the earlier answers of the same row. */
  fromAnswers(values: Answers, row: Answers): Result
  load(values: Answers, signal: AbortSignal, row: Answers): Result
}

export type FromAnswers<Result> = Computations<Result>["fromAnswers"]

/** Options as they are, or computed when their step is reached, and again if an answer that was read has changed. */
export type OptionsSource<Value> =
  readonly Option<Value>[] | Computations<readonly Option<Value>[] | PromiseLike<readonly Option<Value>[]>>["load"]

export type QuestionKind =
  | "text"
  | "password"
  | "textArea"
  | "autocomplete"
  | "path"
  | "number"
  | "slider"
  | "date"
  | "color"
  | "checkbox"
  | "confirm"
  | "radio"
  | "select"
  | "multiSelect"
  | "list"

/** One thing to ask, made by a function of `field`. */
export interface Question<Value = unknown, IsConditional extends boolean = boolean> {
  readonly kind: QuestionKind
  /** @internal */
  readonly settings: Settings
  /** Exists only for the compiler. */
  readonly "~types"?: { readonly value: Value; readonly isConditional: IsConditional }
}

/** Questions by name. Dots nest, as in a form. */
export type Questions = Readonly<Record<string, Question>>

/** @internal A question's options, as far as the engine reads them. The rest are its control's. */
export interface Settings {
  readonly label?: string | undefined
  readonly description?: string | undefined
  readonly when?: FromAnswers<unknown> | undefined
  readonly initialValue?: unknown
  readonly validate?: unknown
  readonly options?: OptionsSource<unknown> | undefined
  readonly item?: Question | Questions | undefined
  readonly [other: string]: unknown
}

export function isQuestion(value: unknown): value is Question {
  return typeof (value as Question | undefined)?.kind === "string" && "settings" in (value as object)
}

/** @internal The questions of a list's row. A row that is one plain value has the name `""`. */
export function rowQuestions({ settings: { item = {} } }: Question): Questions {
  return isQuestion(item) ? { "": item } : item
}

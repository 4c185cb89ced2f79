import type { Option } from "@quoin/core"

/** The answers that come before a step or a field, without hidden ones. Annotate a parameter to give them types. */
export type Answers = Readonly<Record<string, unknown>>

// A method's parameters are compared both ways, which is what admits an annotation.
interface Computations<Result, Earlier = Answers> {
  /** Inside a list, `row` holds the earlier answers of the same row. `signal` aborts once the result is not wanted. */
  fromAnswers(values: Earlier, row: Answers, signal: AbortSignal): Result
  load(values: Earlier, signal: AbortSignal, row: Answers): Result
}

export type FromAnswers<Result, Earlier = Answers> = Computations<Result, Earlier>["fromAnswers"]

/** A setting as it is, or a function of the earlier answers, which may be async. */
export type Computable<Value, Earlier = Answers> = Value | FromAnswers<Value | PromiseLike<Value>, Earlier>

/** Options as they are, or computed when their step is reached, and again if an answer that was read has changed. */
export type OptionsSource<Value, Earlier = Answers> =
  | readonly Option<Value>[]
  | Computations<readonly Option<Value>[] | PromiseLike<readonly Option<Value>[]>, Earlier>["load"]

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

/** A question whose functions are typed by the answers of earlier steps, and which depends on some names. */
export interface QuestionAfter<Earlier, Value = unknown, IsConditional extends boolean = boolean, DependsOn = string>
  extends Question<Value, IsConditional> {
  /** Exists only for the compiler. */
  readonly "~context"?: { readonly reads: (earlier: Earlier) => void; readonly dependsOn: DependsOn }
}

/** Questions by name. Dots nest, as in a form. */
export type Questions = Readonly<Record<string, Question>>

/** @internal A question's options, as far as the engine reads them. The rest are its control's. */
export interface Settings {
  readonly label?: Computable<string | undefined>
  readonly description?: Computable<string | undefined>
  readonly when?: FromAnswers<unknown> | undefined
  readonly initialValue?: unknown
  readonly validate?: unknown
  readonly options?: OptionsSource<unknown> | undefined
  readonly item?: Question | Questions | undefined
  /** Makes the `Dialog` that asks it, in place of a field. */
  readonly createDialog?: unknown
  /** It may end up without a value although it has an initial one. */
  readonly mayBeCleared?: boolean
  /** Whether typing replaces its initial value. Defaults to true. */
  readonly selectsDefault?: boolean
  readonly [other: string]: unknown
}

export function isQuestion(value: unknown): value is Question {
  return typeof (value as Question | undefined)?.kind === "string" && "settings" in (value as object)
}

/** @internal The questions of a list's row. A row that is one plain value has the name `""`. */
export function rowQuestions({ settings: { item = {} } }: Question): Questions {
  return isQuestion(item) ? { "": item } : item
}

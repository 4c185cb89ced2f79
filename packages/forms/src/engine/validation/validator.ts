import type { StandardSchemaV1 } from "@standard-schema/spec"
import type { FieldName, FieldValue, FormValues } from "../values/field-name.js"
import type { ValidatorResult } from "./issue.js"

/** The field that a validator is asked about. */
export interface FieldSnapshot<Value = unknown> {
  readonly name: string
  readonly value: Value
  readonly touched: boolean
  readonly dirty: boolean
}

/** A name in the form or, with a leading dot, a name in the row of the field that uses it. */
export type Reference<Values = FormValues> = FieldName<Values> | `.${string}`

/** The rest of the form, as a validator sees it. */
export interface FormView<Values = FormValues> {
  readonly id: string | undefined
  /** Put together when read, at a cost that grows with the form. */
  readonly values: Values
  /** One value, at a cost that does not. */
  value<Name extends Reference<Values>>(name: Name): Name extends `.${string}` ? unknown : FieldValue<Values, Name>
}

/** Judges a value. It must not change the form. */
export interface Validator<Value = unknown, Values = FormValues, Result = ValidatorResult> {
  // biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement passes
  (field: FieldSnapshot<Value>, form: FormView<Values>, signal: AbortSignal): Result | void
  /** Fields that it reads, added to the `dependsOn` of the field that uses it. */
  readonly dependsOn?: readonly string[]
  /** Whether it refuses an empty value, so that the field is drawn with the required mark. */
  readonly required?: boolean
}

/** A validator that may take its time. `signal` aborts once its answer is no longer wanted. */
export type AsyncValidator<Value = unknown, Values = FormValues> = Validator<
  Value,
  Values,
  // biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement passes
  ValidatorResult | PromiseLike<ValidatorResult | void>
>

type Optional<One> = One | StandardSchemaV1 | undefined | false

/** A validator or a Standard Schema, or a list of them. `undefined` and `false` are skipped. */
export type Validators<One> = Optional<One> | readonly Optional<One>[]

/** Whatever can judge a value. */
export type Rule = AsyncValidator | StandardSchemaV1

/** Some schemas are functions, so this test comes before any call. */
export function isSchema(rule: unknown): rule is StandardSchemaV1 {
  return "~standard" in Object(rule)
}

export function toRules(validators: unknown): Rule[] {
  const rules = [validators].flat().filter(Boolean)
  for (const rule of rules) {
    if (typeof rule !== "function" && !isSchema(rule)) {
      throw new TypeError(`A validator is a function or a Standard Schema, but this one is of type ${typeof rule}.`)
    }
  }
  return rules as Rule[]
}

/** Whether a field's `validate` option holds `required()`. It needs no field, so a render can ask. */
export function isRequired(validate: unknown): boolean {
  return toRules(validate).some((rule) => !isSchema(rule) && rule.required)
}

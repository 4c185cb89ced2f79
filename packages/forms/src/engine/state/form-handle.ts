import type { Cancel, Clock } from "@quoin/core"
import type { StandardSchemaV1 } from "@standard-schema/spec"
import type { Issue, ValidatorResult } from "../validation/issue.js"
import type { FieldName, FieldValue, FormValues, PartialValues } from "../values/field-name.js"
import type { FieldOwner, FieldState, FormMember, ValidateOn } from "./field.js"

/** `Values` is what the fields hold, and `Output` what the schema makes of it. */
export interface FormOptions<Values = FormValues, Output = Values> {
  readonly id?: string
  /** Read when a field is made, and at each reset. */
  readonly initialValues?: NoInfer<PartialValues<Values>>
  /** Defaults to `"blur-submit"`. */
  readonly validateOn?: ValidateOn
  /** Each of its issues goes to the field at that path, and its output is what is submitted. */
  readonly schema?: StandardSchemaV1<Values, Output>
  /** May be async, throw, or return {@link SubmitIssues}. Any other return value is ignored. */
  readonly onSubmit?: (event: { readonly values: NoInfer<Output> }) => unknown
  readonly onReset?: (event: { readonly values: NoInfer<Values> }) => void
  /** Defaults to true. */
  readonly blockSubmitWhenInvalid?: boolean
  /** Whether a submit waits for the fields' async checks. Defaults to true. */
  readonly blockSubmitWhenPending?: boolean
  /** Disables every field, and cancels every submit. */
  readonly disabled?: boolean
  /** An async check that takes longer is aborted, and fails with the code `timeout`. No limit by default. */
  readonly timeoutMs?: number
  readonly clock?: Clock
}

/** What `onSubmit` returns to refuse the values. The name `""` stands for the form as a whole. */
export interface SubmitIssues<Values = FormValues> {
  readonly issues: { readonly [Name in FieldName<Values> | ""]?: ValidatorResult }
}

export type SubmitResult<Output = FormValues> =
  | { readonly status: "submitted"; readonly values: Output }
  | { readonly status: "invalid" }
  | { readonly status: "cancelled" }
  | { readonly status: "failed"; readonly error: unknown }

export interface FormSummary {
  /** No error is on display, and nothing is pending. */
  readonly valid: boolean
  /** Whether a field or the form's schema is being checked. */
  readonly pending: boolean
  /** How many fields show an error. */
  readonly invalidCount: number
  readonly pendingCount: number
  /** The errors and warnings on display, by field name. */
  readonly issues: Readonly<Record<string, readonly Issue[]>>
}

export interface PendingState extends Pick<FormSummary, "pending" | "pendingCount"> {
  /** The fields that are being checked. */
  readonly names: readonly string[]
}

export interface FormStatus {
  /** A submit is waiting for async checks. */
  readonly waiting: boolean
  /** `onSubmit` is running. It has its values, so fields can be disabled meanwhile. */
  readonly submitting: boolean
  /** Attempts since the last reset, failed ones included. */
  readonly submitCount: number
  /** Tells a control when to drop any text that it holds beside its value. */
  readonly resetCount: number
  /** What `onSubmit` threw, until the next submit or reset. */
  readonly submitError: unknown
  /** Issues from the schema or from `onSubmit` that belong to no field. */
  readonly issues: readonly Issue[]
}

export type ValidationOutcome = "valid" | "invalid" | "cancelled"

/** A form. Each snapshot that it returns keeps its identity until its content changes. */
export interface FormHandle<Values = FormValues, Output = Values>
  extends FieldOwner<Values, FieldName<Values>, Values> {
  readonly id: string | undefined
  /** @internal */
  readonly options: FormOptions<Values, Output>
  /** Replaces the options, apart from `id`. Only a change of `disabled` has any effect at once. */
  configure(options: FormOptions<Values, Output>): void
  /** The values of the fields that are registered and enabled. */
  values(): Values
  /** `undefined` if no field of that name is registered. */
  fieldState<Name extends FieldName<Values>>(name: Name): FieldState<FieldValue<Values, Name>> | undefined
  /** A field's issues without its warnings. */
  fieldErrors(name: FieldName<Values>): readonly Issue[]
  summary(): FormSummary
  pendingState(): PendingState
  status(): FormStatus
  /** Calls back once after each change to anything in the form. */
  subscribe(listener: () => void): Cancel
  /** Calls back after a submit has been refused, with the invalid fields in order, so that the first can be focused. */
  onInvalid(listener: (fields: readonly FormMember[]) => void): Cancel
  /** Validates everything, then calls `onSubmit`. It never rejects, and a second call joins the first. */
  submit(): Promise<SubmitResult<Output>>
  /** Cancels a submit that is waiting for checks. One that has reached `onSubmit` runs to its end. */
  cancelSubmit(): void
  reset(): void
  /**
   * @internal Validates the fields at and under `names`, at once if none has to wait. Unlike a submit, it does not repeat
   * an async check that has passed.
   */
  validateFields(names: readonly FieldName<Values>[]): ValidationOutcome | Promise<ValidationOutcome>
}

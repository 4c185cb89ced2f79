import type { Cancel, Clock } from "@quoin/core"
import type { StandardSchemaV1 } from "@standard-schema/spec"
import type { Issue, IssueInput, ValidatorResult } from "../validation/issue.js"
import type { FieldName, FieldValue, FormValues, PartialValues } from "../values/field-name.js"
import type { FieldOwner, FieldState, FormMember, ValidateOn } from "./field.js"

/** `Values` is what the fields hold, and `Output` what the schema makes of it. */
export interface FormOptions<Values = FormValues, Output = Values> {
  readonly id?: string
  /** Read when a field is made, and at each reset. */
  readonly initialValues?: NoInfer<PartialValues<Values>>
  /** The record that is being edited. When it arrives or changes, the fields that have no unsaved edit follow it. */
  readonly values?: NoInfer<PartialValues<Values>> | null | undefined
  /** Also submits what has no field, such as an id, and keeps the value of a field that unmounts or is disabled. */
  readonly keepValues?: boolean
  /** Defaults to `"blur-submit"`. */
  readonly validateOn?: ValidateOn
  /** Each of its issues goes to the field at that path, and its output is what is submitted. */
  readonly schema?: StandardSchemaV1<Values, Output>
  /** Judges all the values, as `schema` does. It may be async, and returns {@link SubmitIssues} or nothing. */
  validate?(event: { readonly values: NoInfer<Values> }): FormIssues<Values> | PromiseLike<FormIssues<Values>>
  /** Called after each edit of a field or a list. */
  onChange?(event: { readonly values: NoInfer<Values> }): void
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

type FormIssues<Values> = SubmitIssues<NoInfer<Values>> | undefined | null | false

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
  /** Whether any value differs from the one that it started with. */
  readonly dirty: boolean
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

/** @internal What a form needs from whatever shows it. */
export interface AttachedView {
  focus(name: string): void
  /** While fields have yet to mount, gives a promise for the next moment at which some may have. */
  loading(): Promise<void> | undefined
}

/** A form. Each snapshot that it returns keeps its identity until its content changes. */
export interface FormHandle<Values = FormValues, Output = Values>
  extends FieldOwner<Values, FieldName<Values>, Values> {
  readonly id: string | undefined
  /** @internal */
  readonly options: FormOptions<Values, Output>
  /** Replaces the options, apart from `id`. Only a change of `disabled`, `values` or `keepValues` has any effect at once. */
  configure(options: FormOptions<Values, Output>): void
  /** The values of the fields that are registered and enabled. A `<Form>`'s first render sees the initial ones. */
  values(): Values
  /** One value, at a cost that does not grow with the form. */
  value<Name extends FieldName<Values>>(name: Name): FieldValue<Values, Name>
  /** Sets a field, a list or a group of fields. A field that mounts later starts with the value. */
  setValue<Name extends FieldName<Values>>(name: Name, value: NoInfer<FieldValue<Values, Name>>): void
  /** Sets the values that are given, as one change. An array replaces a whole list. */
  setValues(values: PartialValues<Values>): void
  /** Shows an issue until the field is edited or validated by `validate` or a submit. `""` names the whole form. */
  setError(name: FieldName<Values> | "", issue: IssueInput | readonly IssueInput[]): void
  /** Takes the issues at and under a name off the display, or all of them. */
  clearErrors(name?: FieldName<Values> | ""): void
  /** Validates the fields at and under some names, or the whole form, and tells whether they are valid. */
  validate(name?: FieldName<Values> | readonly FieldName<Values>[]): Promise<boolean>
  /** Has the `<Form>` bring a field into view and focus it. For a group or a row, that is its first field. */
  focus(name: FieldName<Values>): void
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
  /** Returns to the initial values. Values that are given become the initial ones. */
  reset(values?: PartialValues<Values>): void
  /** Returns a field, a list or a group to its initial value, untouched and without issues. */
  resetField(name: FieldName<Values>): void
  /** @internal Tells it that a render is under way, whose fields have yet to join, and what they start from. */
  expectFields(start?: Pick<FormOptions<Values, Output>, "initialValues" | "values">): void
  /** @internal The fields at and under a name. */
  membersAt(name: string): readonly FormMember[]
  /** @internal Connects the view that shows the form. Returns the undo. */
  attachView(view: AttachedView): Cancel
  /**
   * @internal Validates the fields at and under `names`, at once if none has to wait. Unlike a submit, it does not repeat
   * an async check that has passed.
   */
  validateFields(names: readonly FieldName<Values>[]): ValidationOutcome | Promise<ValidationOutcome>
}

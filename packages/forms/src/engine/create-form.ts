import type { Cancel } from "@quoin/core"
import type { FieldState, FormMember } from "./state/field.js"
import type {
  FormHandle,
  FormOptions,
  FormStatus,
  FormSummary,
  PendingState,
  SubmitResult,
  ValidationOutcome,
} from "./state/form-handle.js"
import { Owner } from "./state/list-member.js"
import { Store } from "./state/store.js"
import { Submission } from "./submit/submission.js"
import { type Issue, isError, NO_ISSUES } from "./validation/issue.js"
import type { FormValues } from "./values/field-name.js"
import { toPath } from "./values/path.js"

/** Makes a form whose types come from its initial values. */
export function createForm<Values extends object>(
  options: Omit<FormOptions<Values>, "initialValues" | "schema"> & {
    readonly initialValues: Values
    readonly schema?: undefined
  },
): FormHandle<Values>
/** Makes a form whose types come from its schema, if it has one. */
export function createForm<Values = FormValues, Output = Values>(
  options?: FormOptions<Values, Output>,
): FormHandle<Values, Output>
export function createForm(options: object = {}): Omit<FormHandle, keyof Owner> {
  return new FormApi(new Store(options))
}

/** The engine works on unknown values. Names and values get their types from the signatures of `createForm`. */
class FormApi extends Owner {
  readonly #store: Store
  readonly #submission: Submission
  readonly #errors = new WeakMap<readonly Issue[], readonly Issue[]>()

  constructor(store: Store) {
    super(store, store.root)
    this.#store = store
    this.#submission = new Submission(store)
  }

  get id(): string | undefined {
    return this.#store.id
  }

  get options(): FormOptions {
    return this.#store.options
  }

  configure(options: FormOptions): void {
    this.#store.configure(options)
    if (options.disabled) this.#submission.cancel()
  }

  values(): FormValues {
    return this.#store.values()
  }

  fieldState<Value>(name: string): FieldState<Value> | undefined {
    return this.scope.find(toPath(name))?.fieldState as FieldState<Value> | undefined
  }

  fieldErrors(name: string): readonly Issue[] {
    const issues = this.scope.find(toPath(name))?.state.issues ?? NO_ISSUES
    const errors = this.#errors.get(issues) ?? issues.filter(isError)
    this.#errors.set(issues, errors)
    return errors
  }

  summary(): FormSummary {
    return this.#store.summaries.summary
  }

  pendingState(): PendingState {
    return this.#store.summaries.pendingState
  }

  status(): FormStatus {
    return this.#store.status
  }

  subscribe(listener: () => void): Cancel {
    return this.#store.listeners.add(listener)
  }

  onInvalid(listener: (fields: readonly FormMember[]) => void): Cancel {
    return this.#submission.invalid.add(listener)
  }

  submit(): Promise<SubmitResult> {
    return this.#submission.submit()
  }

  cancelSubmit(): void {
    this.#submission.cancel()
  }

  reset(): void {
    this.#store.change(() => {
      this.#submission.cancel()
      this.#store.reset()
    })
    this.options.onReset?.({ values: this.values() })
  }

  validateFields(names: readonly string[]): ValidationOutcome | Promise<ValidationOutcome> {
    return this.#submission.validate(names.map(toPath))
  }
}

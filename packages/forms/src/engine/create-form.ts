import type { Cancel } from "@quoin/core"
import { runCallback } from "@quoin/core/internal"
import type { FieldState, FormMember } from "./state/field.js"
import type {
  AttachedView,
  FormHandle,
  FormOptions,
  FormStatus,
  FormSummary,
  PendingState,
  SubmitResult,
  ValidationOutcome,
} from "./state/form-handle.js"
import { IssueRouter } from "./state/issue-router.js"
import { Owner } from "./state/list-member.js"
import type { Member } from "./state/member.js"
import { checkValues } from "./state/options.js"
import { isolated, Store } from "./state/store.js"
import { Submission } from "./submit/submission.js"
import { type Issue, isError, NO_ISSUES } from "./validation/issue.js"
import { readIssuesByName } from "./validation/result.js"
import { same } from "./values/equality.js"
import type { FormValues } from "./values/field-name.js"
import { toFieldPath, toPath } from "./values/path.js"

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
  readonly #initialStates = new Map<string, FieldState>()
  /** Asked for before there was a view, as by the effect of a child of the `<Form>`. */
  #nameToFocus: string | undefined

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

  value<Value>(name: string): Value {
    return this.#store.read(toPath(name)) as Value
  }

  setValue(name: string, value: unknown): void {
    this.#store.change(() => this.scope.write(toFieldPath(name, false), value, "replace"))
  }

  setValues(values: object): void {
    checkValues("setValues()", values)
    this.#store.change(() => this.scope.write([], values, "merge"))
  }

  setError(name: string, issue: unknown): void {
    const store = this.#store
    const { byMember, rest } = new IssueRouter(store.activeMembers()).route(
      readIssuesByName({ issues: { [name]: issue } }),
    )
    store.change(() => {
      for (const [member, issues] of byMember) {
        member.submitIssues = issues
        store.mark(member)
      }
      if (rest.length > 0) store.report({ issues: [...store.progress.issues, ...rest] })
    })
  }

  clearErrors(name?: string): void {
    const store = this.#store
    store.change(() => {
      if (name !== "") for (const member of this.membersAt(name ?? "")) member.clearIssues()
      if (name) return
      store.schema.hideFormIssues()
      store.report({ issues: NO_ISSUES, submitError: undefined })
    })
  }

  async validate(name?: string | readonly string[]): Promise<boolean> {
    if (name !== undefined) return (await this.validateFields([name].flat())) === "valid"
    this.#store.schema.submit()
    this.#store.report({ issues: NO_ISSUES })
    return (await this.validateFields([""])) === "valid" && !this.status().issues.some(isError)
  }

  focus(name: string): void {
    if (this.#store.view) this.#store.view.focus(name)
    else this.#nameToFocus = name
  }

  fieldState<Value>(name: string): FieldState<Value> | undefined {
    const state = this.#store.showsInitialValues ? this.#initialState(name) : this.scope.find(toPath(name))?.fieldState
    return state as FieldState<Value> | undefined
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
    return this.#store.events.subscribe("change", isolated(listener))
  }

  onInvalid(listener: (fields: readonly FormMember[]) => void): Cancel {
    return this.#submission.events.subscribe("invalid", isolated(listener))
  }

  submit(): Promise<SubmitResult> {
    return this.#submission.submit()
  }

  cancelSubmit(): void {
    this.#submission.cancel()
  }

  reset(values?: object): void {
    if (values !== undefined) checkValues("reset()", values)
    this.#store.change(() => {
      this.#submission.cancel()
      this.#store.reset(values)
    })
    runCallback(this.#store.plugin, "event", () => this.options.onReset?.({ values: this.values() }))
  }

  resetField(name: string): void {
    this.#store.change(() => this.scope.reset(toFieldPath(name, false)))
  }

  expectFields(start: FormOptions = {}): void {
    this.#store.expectFields(start)
  }

  membersAt(name: string): Member[] {
    return this.#store.activeMembers(toPath(name))
  }

  attachView(view: AttachedView): Cancel {
    const store = this.#store
    store.view = view
    if (this.#nameToFocus !== undefined) view.focus(this.#nameToFocus)
    this.#nameToFocus = undefined
    return () => {
      if (store.view === view) store.view = undefined
    }
  }

  validateFields(names: readonly string[]): ValidationOutcome | Promise<ValidationOutcome> {
    return this.#submission.validate(names.map(toPath))
  }

  /** The state that a field will start with, for the first render. */
  #initialState(name: string): FieldState | undefined {
    const value = this.value(name)
    if (value === undefined) return undefined
    const known = this.#initialStates.get(name)
    if (known && same(known.value, value)) return known
    const state = { value, touched: false, dirty: false, pending: false, issues: NO_ISSUES }
    this.#initialStates.set(name, state)
    return state
  }
}

import { LatestRun, watchCallback } from "@quoin/core/internal"
import { type Issue, NO_ISSUES } from "../validation/issue.js"
import {
  applyFormValidator,
  applySchema,
  combine,
  thrownResult,
  VALID,
  type ValidationResult,
} from "../validation/result.js"
import type { FormValues } from "../values/field-name.js"
import { IssueRouter, type RoutedIssues } from "./issue-router.js"
import type { Member } from "./member.js"
import type { Store } from "./store.js"

/**
 * The form's `schema` and `validate`. It judges all values at once, so it runs only when a field is validated or one of its issues is
 * on display. A field shows its share of the issues once its own trigger has fired.
 */
export class SchemaCheck {
  readonly #store: Store
  readonly #run = new LatestRun()
  /** About the present values. */
  #result: (RoutedIssues & Pick<ValidationResult, "output">) | undefined
  /** Kept while an async schema runs again, or every error in the form would blink at each key. */
  readonly #shown = new Map<Member, readonly Issue[]>()
  #formIssues = NO_ISSUES
  #submitted = false
  #stale = false

  constructor(store: Store) {
    this.#store = store
  }

  /** Whether something on display, or a check that was cut short, is waiting for a new run. */
  get stale(): boolean {
    return this.#stale
  }

  get pending(): boolean {
    return this.#stale || this.#run.pending
  }

  get ended(): Promise<void> | undefined {
    return this.#run.ended
  }

  get output(): ValidationResult["output"] {
    return this.#result?.output
  }

  /** The issues that belong to no field, from the first submit on. */
  get formIssues(): readonly Issue[] {
    return this.#formIssues
  }

  issuesOf(member: Member): readonly Issue[] {
    return this.#shown.get(member) ?? NO_ISSUES
  }

  show(member: Member): void {
    const issues = this.#result?.byMember.get(member)
    if (issues) this.#shown.set(member, issues)
  }

  hide(member: Member): void {
    this.#shown.delete(member)
  }

  hideFormIssues(): void {
    this.#submitted = false
    this.#formIssues = NO_ISSUES
  }

  /** The values have changed. */
  invalidate(): void {
    this.#stale ||= this.#run.pending || this.#shown.size > 0 || this.#formIssues.length > 0
    this.#result = undefined
    this.#run.abort()
  }

  /** Asks afresh, or joins the run in flight. From here on, issues that belong to no field are shown too. */
  submit(): void {
    this.#submitted = true
    this.#result = undefined
  }

  reset(): void {
    this.#run.abort()
    this.#submitted = this.#stale = false
    this.#accept(VALID)
    this.#result = undefined
  }

  /** Starts a run, unless the present values have a result or are about to. */
  run(): void {
    this.#stale = false
    if (this.#result || this.#run.pending) return
    const store = this.#store
    const { schema, validate, timeoutMs, disabled } = store.options
    const values = (schema || validate) && !disabled ? (store.root.read([]) as FormValues) : undefined
    const results = [
      values && schema ? applySchema(schema, values, "validator_error") : VALID,
      values && validate
        ? applyFormValidator(() => watchCallback(this.#store.plugin, () => validate({ values })))
        : VALID,
    ]
    const result = results.some((one) => one instanceof Promise)
      ? Promise.all(results).then(combine)
      : combine(results as ValidationResult[])
    if (result instanceof Promise) {
      this.#run.start({
        clock: store.clock,
        timeoutMs,
        work: () => result,
        fail: (error) => store.change(() => this.#accept(thrownResult("async_error", error))),
        finish: (late) => store.change(() => this.#accept(late)),
      })
    } else {
      this.#accept(result)
    }
  }

  #accept(result: ValidationResult): void {
    const store = this.#store
    const router = new IssueRouter(result.issues.length > 0 ? store.activeMembers() : [])
    this.#result = { ...router.route(result), output: result.output }
    this.#formIssues = this.#submitted ? this.#result.rest : NO_ISSUES
    for (const member of this.#shown.keys()) store.mark(member)
    this.#shown.clear()
    for (const member of this.#result.byMember.keys()) {
      if (!member.validation.checked) continue
      this.show(member)
      store.mark(member)
    }
  }
}

import { type IssueInput, NO_ISSUES, toIssues } from "../validation/issue.js"
import { same } from "../values/equality.js"
import type { Field, FieldOptions, FieldState } from "./field.js"
import { type Flags, Member } from "./member.js"
import type { Scope } from "./scope.js"
import type { Store } from "./store.js"

/** A member that holds one value. */
export class ValueMember extends Member<FieldState> implements Field {
  readonly isList = false
  readonly scopes: readonly Scope[] = []
  #initial: unknown
  #value: unknown

  constructor(store: Store, owner: Scope, name: string, options: FieldOptions) {
    super(store, owner, name, options)
    this.restoreValue()
    this.publish()
  }

  get fieldState(): FieldState {
    return this.state
  }

  get hasUnsavedEdits(): boolean {
    return this.dirty && this.editedAt > this.store.savedAt
  }

  protected get dirty(): boolean {
    return this.refused || !same(this.#value, this.#initial)
  }

  set(value: unknown, options?: { readonly issue?: IssueInput | undefined }): void {
    const isNew = !Object.is(value, this.#value)
    this.assign(value, toIssues(options?.issue))
    if (isNew) this.reportEdit()
  }

  assign(value: unknown, issues = NO_ISSUES): void {
    if (Object.is(value, this.#value) && same(issues, this.ownIssues)) return
    this.change(() => {
      this.#value = value
      this.ownIssues = issues
      this.store.valueChanged(this, "edit")
    })
  }

  protected content(): unknown {
    return this.#value
  }

  protected snapshot(flags: Flags): FieldState {
    return { value: this.#value, ...flags }
  }

  protected restoreValue(): void {
    this.#value = this.#initial = this.initialValue
  }

  protected rebaseValue(): boolean {
    const follows = !this.hasUnsavedEdits
    this.#initial = this.initialValue
    if (!follows || Object.is(this.#value, this.#initial)) return false
    this.#value = this.#initial
    this.ownIssues = NO_ISSUES
    return true
  }
}

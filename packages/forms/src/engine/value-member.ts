import type { Field, FieldOptions, FieldState } from "./field.js"
import { type IssueInput, toIssues } from "./issue.js"
import { type Flags, Member } from "./member.js"
import { same } from "./same.js"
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

  protected get dirty(): boolean {
    return this.refused || !same(this.#value, this.#initial)
  }

  set(value: unknown, options?: { readonly issue?: IssueInput | undefined }): void {
    const issues = toIssues(options?.issue)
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
}

import type { Cancel } from "@quoin/core"
import { FieldValidation, type Trigger } from "../validation/field-validation.js"
import { type Issue, type IssueInput, isError, NO_ISSUES, toIssues } from "../validation/issue.js"
import { same, sameEntries } from "../values/equality.js"
import { type Path, pick, toFieldPath } from "../values/path.js"
import type { Field, FieldOptions, FieldState, FormMember, ValidateOn } from "./field.js"
import { Listeners } from "./listeners.js"
import { type FieldConfig, readFieldOptions } from "./options.js"
import type { Scope, ValueKind } from "./scope.js"
import type { Store } from "./store.js"

export type Flags = Omit<FieldState, "value">

interface Published<State> {
  readonly state: State
  readonly name: string
  readonly disabled: boolean
  readonly refused: boolean
}

/** A field or a list: its place in the form, and when it is validated. Subclasses hold the value. */
export abstract class Member<State extends Flags = Flags> implements FormMember<State, FieldOptions> {
  readonly scope: Scope
  readonly path: Path
  readonly validation: FieldValidation
  /** Registered and enabled, in rows that are too. Only active members are validated and submitted. */
  active = false
  registered = false
  /** The store's revision at the last edit or reset of it, or of anything inside it. */
  editedAt = 0
  /** What `onSubmit` said about the present value. */
  submitIssues = NO_ISSUES
  abstract readonly isList: boolean
  /** The scopes of its rows. */
  abstract readonly scopes: readonly Scope[]
  /** Its state as `form.fieldState()` gives it. */
  abstract readonly fieldState: FieldState
  protected abstract readonly dirty: boolean
  protected readonly store: Store
  /** What the control said about the present value. */
  protected ownIssues = NO_ISSUES
  readonly #serial: number
  readonly #listeners = new Listeners()
  #config: FieldConfig
  #links: Cancel[] = []
  #touched = false
  /** The last edit was validated because an issue was on display. */
  #revalidating = false
  #resetCount: number
  /** Each subclass ends its constructor with `publish()`. */
  #published!: Published<State>

  constructor(store: Store, owner: Scope, name: string, options: FieldOptions) {
    const { scope, path } = owner.locate(toFieldPath(name, owner.list !== undefined))
    this.store = store
    this.scope = scope
    this.path = path
    this.validation = new FieldValidation((update) => this.change(update))
    this.#config = readFieldOptions(options)
    this.#serial = store.nextSerial()
    this.#resetCount = store.progress.resetCount
  }

  protected abstract content(kind: ValueKind): unknown
  protected abstract snapshot(flags: Flags): State
  protected abstract restoreValue(): void

  get fullPath(): Path {
    return [...this.scope.path, ...this.path]
  }

  get name(): string {
    return this.fullPath.join(".")
  }

  /** Sorts members in the order of their making, and rows by their index. */
  get position(): readonly number[] {
    const { list, index } = this.scope
    return list ? [...list.position, index, this.#serial] : [this.#serial]
  }

  get disabled(): boolean {
    return Boolean(this.#config.options.disabled || (this.scope.list ?? this.store.options).disabled)
  }

  get refused(): boolean {
    return this.ownIssues.length > 0
  }

  get state(): State {
    return this.#published.state
  }

  protected get initialValue(): unknown {
    const seeded = pick(this.scope.seed, this.path)
    return seeded === undefined ? this.#config.options.initialValue : seeded
  }

  get #mode(): ValidateOn {
    const { validateOn = "inherit" } = this.#config.options
    return validateOn === "inherit" ? (this.store.options.validateOn ?? "blur-submit") : validateOn
  }

  get #issues(): readonly Issue[] {
    if (!this.active) return NO_ISSUES
    const own = this.validation.checked ? this.ownIssues : NO_ISSUES
    if (own.some(isError)) return own
    const all = [...own, ...this.validation.result.issues, ...this.store.schema.issuesOf(this), ...this.submitIssues]
    return all.length === 0 ? NO_ISSUES : all.sort((a, b) => Number(isError(b)) - Number(isError(a)))
  }

  read(kind: ValueKind): unknown {
    const output = kind === "output" && this.validation.result.output
    return output ? output.value : this.content(kind)
  }

  subscribe(listener: () => void): Cancel {
    return this.#listeners.add(listener)
  }

  register(): this {
    if (this.registered) return this
    this.scope.add(this)
    this.change(() => {
      this.registered = true
      if (this.#resetCount !== this.store.progress.resetCount) this.restore()
      this.refresh()
      // Even a disabled field takes over from the seed of a new row.
      if (!this.active) this.store.valueChanged(this, "presence")
    })
    return this
  }

  unregister(): void {
    if (!this.registered) return
    this.scope.remove(this)
    this.change(() => {
      this.registered = false
      this.submitIssues = NO_ISSUES
      this.refresh()
    })
  }

  configure(options: FieldOptions): void {
    const before = this.#config
    this.#config = readFieldOptions(options)
    if (Boolean(options.disabled) !== Boolean(before.options.disabled)) this.change(() => this.refresh())
    if (same(this.#config.dependsOn, before.dependsOn)) return
    this.change(() => {
      this.#link()
      this.recheck()
    })
  }

  blur(): void {
    if (!this.active) return
    this.change(() => {
      this.#touched = true
      if (this.#mode !== "submit") this.store.schedule(this, "blur")
      this.scope.list?.blur()
    })
  }

  /** Has it validated, whatever its mode. */
  requestValidation(trigger: Trigger): void {
    this.#touched = true
    if (trigger === "submit") this.submitIssues = NO_ISSUES
    this.store.schedule(this, trigger)
  }

  /** Its value, or one inside it, has been edited. */
  edited(): void {
    const stillChecking = this.validation.pending || this.store.schema.pending
    this.#revalidating = this.state.issues.length > 0 || (this.#revalidating && stillChecking)
    this.#forgetValue()
    if (this.#revalidating || this.#mode === "change") this.store.schedule(this, "edit")
  }

  /** Something that its validators read has changed. */
  recheck(): void {
    if (!this.validation.checked) return
    this.validation.clear()
    this.store.schedule(this, "edit")
  }

  restore(): void {
    this.#resetCount = this.store.progress.resetCount
    this.#touched = this.#revalidating = false
    this.ownIssues = NO_ISSUES
    this.#forgetValue()
    this.restoreValue()
  }

  /** Catches up with whatever may have moved, enabled or removed it. */
  refresh(): void {
    const { list, index } = this.scope
    const active = this.registered && !this.disabled && (!list || (list.active && index >= 0))
    this.store.mark(this)
    if (active !== this.active) {
      this.active = active
      this.#clearValidation()
      this.#link()
      this.store.valueChanged(this, "presence")
    }
    for (const row of this.scopes) for (const member of row.members()) member.refresh()
  }

  validate(trigger: Trigger): void {
    const { options, sync } = this.#config
    const unparsed = this.ownIssues.some(isError)
    this.store.schema.show(this)
    this.validation.run(trigger, {
      sync: unparsed ? [] : sync,
      async: () => this.#config.async,
      failed: unparsed || this.store.schema.issuesOf(this).length > 0,
      debounceMs: options.debounceMs ?? 0,
      timeoutMs: options.timeoutMs ?? this.store.options.timeoutMs,
      clock: this.store.clock,
      describe: () => [
        { name: this.name, value: this.content("value"), touched: this.#touched, dirty: this.dirty },
        this.store.viewFrom(this.scope),
      ],
    })
  }

  /** Takes a new snapshot. Returns the listeners to tell, if it differs from the last. */
  publish(): Listeners | undefined {
    const before: Published<State> | undefined = this.#published
    const issues = this.#issues
    const state = this.snapshot({
      touched: this.#touched,
      dirty: this.dirty,
      pending: this.validation.pending,
      issues: before && same(before.state.issues, issues) ? before.state.issues : issues,
    })
    this.#published = {
      state: before && sameEntries(before.state, state) ? before.state : state,
      name: this.name,
      disabled: this.disabled,
      refused: this.refused,
    }
    return before && !sameEntries(before, this.#published) ? this.#listeners : undefined
  }

  protected change(update: () => void): void {
    this.store.change(() => {
      this.store.mark(this)
      update()
    })
  }

  #forgetValue(): void {
    this.editedAt = this.store.revision
    this.submitIssues = NO_ISSUES
    this.#clearValidation()
  }

  #clearValidation(): void {
    this.store.mark(this)
    this.store.schema.hide(this)
    this.validation.clear()
  }

  #link(): void {
    for (const unlink of this.#links) unlink()
    this.#links = (this.active ? this.#config.dependsOn : []).map((reference) => {
      const [scope, path] = this.store.resolve(reference, this.scope)
      return scope.dependants.add(path, this)
    })
  }
}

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

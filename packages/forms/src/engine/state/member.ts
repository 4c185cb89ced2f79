import { type Cancel, Emitter } from "@quoin/core"
import { currentOwner, runCallback } from "@quoin/core/internal"
import { FieldValidation, type Trigger } from "../validation/field-validation.js"
import { type Issue, isError, NO_ISSUES } from "../validation/issue.js"
import { same, sameEntries } from "../values/equality.js"
import { type Path, pick, toFieldPath } from "../values/path.js"
import type { FieldOptions, FieldState, FormMember, ValidateOn } from "./field.js"
import { type FieldConfig, readFieldOptions } from "./options.js"
import type { Scope, ValueKind } from "./scope.js"
import { isolated, type Store } from "./store.js"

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
  /** What `onSubmit` or `setError` said about the present value. */
  submitIssues = NO_ISSUES
  abstract readonly isList: boolean
  /** The scopes of its rows. */
  abstract readonly scopes: readonly Scope[]
  /** Its state as `form.fieldState()` gives it. */
  abstract readonly fieldState: FieldState
  /** Whether new initial values would undo something that the user has done to it. */
  abstract readonly hasUnsavedEdits: boolean
  protected abstract readonly dirty: boolean
  protected readonly store: Store
  /** What the control said about the present value. */
  protected ownIssues = NO_ISSUES
  /** The plugin that has made it. */
  readonly #plugin = currentOwner()
  readonly #serial: number
  readonly #events = new Emitter<{ change: [] }>()
  #config: FieldConfig
  #links: Cancel[] = []
  #touched = false
  /** The last edit was validated because an issue was on display. */
  #revalidating = false
  #resetCount: number
  #rebaseCount: number
  /** Each subclass ends its constructor with `publish()`. */
  #published!: Published<State>

  constructor(store: Store, owner: Scope, name: string, options: FieldOptions) {
    const { scope, path } = owner.locate(toFieldPath(name, owner.list !== undefined))
    this.store = store
    this.scope = scope
    this.path = path
    this.validation = new FieldValidation((update) => this.change(update))
    this.#config = readFieldOptions(options, this.#plugin)
    this.#serial = store.nextSerial()
    this.#resetCount = store.progress.resetCount
    this.#rebaseCount = store.rebaseCount
  }

  /** Sets the value from code, which `onChange` does not hear of. */
  abstract assign(value: unknown): void
  protected abstract content(kind: ValueKind): unknown
  protected abstract snapshot(flags: Flags): State
  protected abstract restoreValue(): void
  /** Takes the new initial value. Returns whether the value has followed it. */
  protected abstract rebaseValue(): boolean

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

  /** Registered, in rows that are still in the form. Unlike `active`, it may be disabled. */
  get isAttached(): boolean {
    return this.registered && this.scope.isAttached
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
    return this.#events.subscribe("change", isolated(listener))
  }

  register(): this {
    if (this.registered) return this
    this.scope.add(this)
    this.change(() => {
      this.registered = true
      if (this.#resetCount !== this.store.progress.resetCount) this.restore()
      else if (this.#rebaseCount !== this.store.rebaseCount) this.rebase()
      this.#takeKeptValue()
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
      if (this.store.options.keepValues) this.keepValue()
      this.registered = false
      this.submitIssues = NO_ISSUES
      this.refresh()
    })
  }

  keepValue(): void {
    this.change(() => {
      this.scope.kept.set(this.path, this.content("value"), this.#isDirtyWithin ? this.editedAt : 0)
      this.store.keptChanged(this.scope, this.path)
    })
  }

  configure(options: FieldOptions): void {
    const before = this.#config
    this.#config = readFieldOptions(options, this.#plugin)
    if (Boolean(options.disabled) !== Boolean(before.options.disabled)) this.change(() => this.refresh())
    if (same(this.#config.dependsOn, before.dependsOn)) return
    this.change(() => {
      this.#link()
      this.recheck()
    })
  }

  blur(): void {
    if (!this.active) return
    this.change(() => this.#touch())
    this.#tell("onBlur")
  }

  /** Takes its issues off the display, until it is next validated. */
  clearIssues(): void {
    this.#revalidating = false
    this.submitIssues = NO_ISSUES
    this.#clearValidation()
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
    this.#rebaseCount = this.store.rebaseCount
    this.#touched = this.#revalidating = false
    this.ownIssues = NO_ISSUES
    this.#forgetValue()
    this.restoreValue()
  }

  /** Restores it alone, where `restore` is part of a reset of everything. */
  reset(): void {
    this.restore()
    this.store.valueChanged(this, "reset")
  }

  rebase(): void {
    this.#rebaseCount = this.store.rebaseCount
    this.store.mark(this)
    if (!this.rebaseValue()) return
    this.editedAt = this.store.revision
    this.submitIssues = NO_ISSUES
    this.store.valueChanged(this, "presence")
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

  /** Takes a new snapshot. Returns whom to tell, if it differs from the last. */
  publish(): Emitter<{ change: [] }> | undefined {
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
    return before && !sameEntries(before, this.#published) ? this.#events : undefined
  }

  protected change(update: () => void): void {
    this.store.change(() => {
      this.store.mark(this)
      update()
    })
  }

  /** Tells the `onChange` of this, of the lists around it and of the form, once an edit is complete. */
  protected reportEdit(): void {
    for (let around: Member | undefined = this; around; around = around.scope.list) around.#tell("onChange")
    const { store } = this
    runCallback(store.plugin, "event", () => store.options.onChange?.({ values: store.values() }))
  }

  #tell(callback: "onChange" | "onBlur"): void {
    runCallback(this.#plugin, "event", () => this.#config.options[callback]?.(this.content("value")))
  }

  #touch(): void {
    this.#touched = true
    if (this.#mode !== "submit") this.store.schedule(this, "blur")
    if (this.scope.list) this.scope.list.#touch()
  }

  get #isDirtyWithin(): boolean {
    const isDirty = (row: Scope): boolean => row.kept.isDirty || [...row.members()].some((one) => one.#isDirtyWithin)
    return this.dirty || this.scopes.some(isDirty)
  }

  #takeKeptValue(): void {
    const { kept, seed } = this.scope
    const value = kept.over(this.path, this.initialValue)
    // A larger value that is kept around this field may have nothing for it.
    const isEdited = kept
      .at(this.path)
      .some(({ editedAt, path }) => editedAt > 0 && (value !== undefined || path.length === this.path.length))
    kept.delete(this.path, pick(seed, this.path))
    if (isEdited && !same(value, this.content("value"))) this.assign(value)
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

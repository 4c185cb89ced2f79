import { type Clock, Emitter, systemClock } from "@quoin/core"
import { currentOwner, type ErrorOwner, runCallback } from "@quoin/core/internal"
import type { Trigger } from "../validation/field-validation.js"
import { NO_ISSUES } from "../validation/issue.js"
import type { FormView } from "../validation/validator.js"
import { same, sameEntries } from "../values/equality.js"
import type { FormValues } from "../values/field-name.js"
import { type Path, pick, toPath, withDefaults } from "../values/path.js"
import type { AttachedView, FormOptions, FormStatus } from "./form-handle.js"
import type { Member } from "./member.js"
import { checkFormOptions } from "./options.js"
import { SchemaCheck } from "./schema-check.js"
import { Scope } from "./scope.js"
import { SummaryTracker } from "./summary.js"

const NOT_SUBMITTED = { submitCount: 0, submitError: undefined, issues: NO_ISSUES } as const

/**
 * What the parts of a form share. Every change passes through `change()` in three steps: the update itself, the
 * validation that it made due, and then new snapshots and one round of listeners. No listener sees half a change.
 */
export class Store {
  readonly id: string | undefined
  readonly root: Scope = new Scope(this)
  readonly schema: SchemaCheck = new SchemaCheck(this)
  readonly summaries = new SummaryTracker()
  readonly events = new Emitter<{ change: [] }>()
  /** The plugin that has made the form. */
  readonly plugin: ErrorOwner | undefined = currentOwner()
  options: FormOptions = {}
  /** Goes up whenever the values change. */
  revision = 0
  /** The revision at the last edit or reset. */
  editedAt = 0
  /** The revision of the values that were last submitted with success. */
  savedAt = 0
  /** Goes up whenever the fields follow new `values`. */
  rebaseCount = 0
  view: AttachedView | undefined
  /** The status as submits and resets leave it, without the schema's issues. */
  progress: FormStatus = { waiting: false, submitting: false, dirty: false, resetCount: 0, ...NOT_SUBMITTED }
  status: FormStatus = this.progress
  readonly #marked = new Set<Member>()
  readonly #due = new Map<Member, Trigger>()
  #changing = false
  #expectsFields = false
  #serial = 0
  #publishedRevision = 0
  #values: FormValues | undefined
  /** The `values` option as the fields last followed it, or what a reset has put in its place. */
  #record: unknown
  #followed: unknown
  readonly #scopesWithKeptEdits = new Set<Scope>()

  constructor(options: FormOptions) {
    this.id = options.id
    this.configure(options)
    this.#publish()
  }

  get clock(): Clock {
    return this.options.clock ?? systemClock
  }

  nextSerial(): number {
    return this.#serial++
  }

  values(): FormValues {
    this.#values ??= this.read([]) as FormValues
    return this.#values
  }

  /** The first render comes before any field has joined, and sees the values that they will start with. */
  get showsInitialValues(): boolean {
    return this.#expectsFields && this.root.awaitsMembers
  }

  /** A render may not notify anyone, so the options themselves come later, through `configure`. */
  expectFields({ initialValues, values }: FormOptions): void {
    const isFirst = !this.#expectsFields
    this.#expectsFields = true
    if (!this.root.awaitsMembers || !(isFirst || initialValues || values)) return
    this.root.seed = withDefaults(values ?? this.#record, initialValues ?? this.options.initialValues ?? {})
    this.#values = undefined
  }

  read(path: Path): unknown {
    const { root } = this
    return this.showsInitialValues ? root.kept.over(path, pick(root.seed, path)) : root.read(path)
  }

  activeMembers(under: Path = []): Member[] {
    return [...this.root.membersUnder(under)].filter((member) => member.active)
  }

  /** Where a reference made in `scope` points. */
  resolve(reference: string, scope: Scope): [Scope, Path] {
    return reference.startsWith(".") ? [scope, toPath(reference.slice(1))] : [this.root, toPath(reference)]
  }

  viewFrom(scope: Scope): FormView {
    const values = (): FormValues => this.values()
    const value = (reference: string): unknown => {
      const [from, path] = this.resolve(reference, scope)
      return from.read(path)
    }
    return {
      id: this.id,
      get values() {
        return values()
      },
      value: value as FormView["value"],
    }
  }

  configure(options: FormOptions): void {
    checkFormOptions(options)
    const before = this.options
    this.options = options
    const seed = this.#seed()
    if ((this.root.awaitsMembers || options.keepValues) && !same(seed, this.root.seed)) this.#values = undefined
    this.root.seed = seed
    this.followValues()
    if (Boolean(options.keepValues) !== Boolean(before.keepValues)) this.change(() => this.keptChanged(this.root, []))
    if (Boolean(options.disabled) === Boolean(before.disabled)) return
    this.change(() => {
      for (const member of this.root.members()) member.refresh()
      this.schema.reset()
    })
  }

  /** Catches up with the `values` option. During a submit that waits, since only its end tells which edits are saved. */
  followValues(): void {
    const { values } = this.options
    if (!values || this.progress.submitting || same(values, this.#followed)) return
    this.#record = this.#followed = values
    this.rebaseCount++
    this.change(() => {
      this.root.rebase(this.#seed())
      this.keptChanged(this.root, [])
    })
  }

  reset(values: unknown): void {
    this.change(() => {
      this.report({ ...NOT_SUBMITTED, resetCount: this.progress.resetCount + 1 })
      this.editedAt = ++this.revision
      this.#record = values ?? this.#record
      this.root.restore(this.#seed())
      this.#values = undefined
      this.#due.clear()
      this.schema.reset()
    })
  }

  report(progress: Partial<FormStatus>): void {
    this.change(() => {
      this.progress = { ...this.progress, ...progress }
    })
  }

  change(update: () => void): void {
    if (this.#changing) return void update()
    this.#changing = true
    try {
      update()
      this.#validateDue()
    } finally {
      this.#changing = false
      this.#publish()
    }
  }

  /** Within a change: the member's snapshot may be out of date. */
  mark(member: Member): void {
    this.#marked.add(member)
  }

  /** Within a change: the member is to be validated once the update is complete. */
  schedule(member: Member, trigger: Trigger): void {
    this.mark(member)
    this.#due.set(member, trigger)
  }

  /** Within a change: the member has been edited or reset, or its part in the values has changed in another way. */
  valueChanged(member: Member, cause: "edit" | "reset" | "presence"): void {
    this.revision++
    if (cause === "edit") {
      for (let around: Member | undefined = member; around; around = around.scope.list) {
        around.edited()
        if (!around.active) return
      }
      this.editedAt = this.revision
      this.report({ issues: NO_ISSUES })
    }
    if (cause === "reset") this.editedAt = this.revision
    member.recheck()
    this.#recheckAround(member.scope, member.path)
  }

  /** Within a change: a value that has no field has changed. */
  keptChanged(scope: Scope, path: Path): void {
    this.revision++
    if (scope.kept.isDirty) this.#scopesWithKeptEdits.add(scope)
    this.#recheckAround(scope, path)
  }

  #seed(): unknown {
    return withDefaults(this.#record, this.options.initialValues ?? {})
  }

  /** Validates again whatever reads a value: its dependants, the lists around it, and theirs. */
  #recheckAround(scope: Scope, path: Path): void {
    this.#values = undefined
    this.schema.invalidate()
    for (const dependant of scope.dependants.of(path)) dependant.recheck()
    const { list, index } = scope
    list?.recheck()
    if (list) this.#recheckAround(list.scope, [...list.path, String(index), ...path])
  }

  #isDirty(): boolean {
    if (this.summaries.isDirty) return true
    for (const scope of this.options.keepValues ? this.#scopesWithKeptEdits : []) {
      if (!scope.kept.isDirty) this.#scopesWithKeptEdits.delete(scope)
      else if (scope.isAttached) return true
    }
    return false
  }

  #validateDue(): void {
    if (this.#due.size > 0 || (this.schema.stale && this.editedAt > this.#publishedRevision)) this.schema.run()
    // Fields mount and unmount by the hundred, and the schema need only see where that ends.
    else if (this.schema.stale) queueMicrotask(() => this.schema.stale && this.change(() => this.schema.run()))
    for (const [member, trigger] of this.#due) {
      this.#due.delete(member)
      if (member.active) member.validate(trigger)
    }
  }

  #publish(): void {
    const toNotify: Emitter<{ change: [] }>[] = []
    for (const member of this.#marked) {
      const events = member.publish()
      if (events) toNotify.push(events)
      this.summaries.count(member)
    }
    this.#marked.clear()

    const before = { status: this.status, summary: this.summaries.summary, revision: this.#publishedRevision }
    const issues = [...this.schema.formIssues, ...this.progress.issues]
    const status = {
      ...this.progress,
      dirty: this.#isDirty(),
      issues: same(issues, this.status.issues) ? this.status.issues : issues,
    }
    if (!sameEntries(status, this.status)) this.status = status
    this.summaries.publish(issues, this.schema.pending)
    this.#publishedRevision = this.revision

    const after = { status: this.status, summary: this.summaries.summary, revision: this.revision }
    if (toNotify.length > 0 || !sameEntries(before, after)) toNotify.push(this.events)
    for (const events of toNotify) events.emit("change")
  }
}

/** As with an EventTarget, an error in the listener is uncaught, but strands neither the others nor a submit. */
export function isolated<Args extends unknown[]>(listener: (...args: Args) => void): (...args: Args) => void {
  const owner = currentOwner()
  return (...args) => {
    try {
      runCallback(owner, "event", () => listener(...args))
    } catch (error) {
      queueMicrotask(() => {
        throw error
      })
    }
  }
}

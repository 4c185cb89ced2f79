import { type Clock, systemClock } from "@quoin/core"
import type { Trigger } from "../validation/field-validation.js"
import { NO_ISSUES } from "../validation/issue.js"
import type { FormView } from "../validation/validator.js"
import { same, sameEntries } from "../values/equality.js"
import type { FormValues } from "../values/field-name.js"
import { type Path, toPath } from "../values/path.js"
import type { FormOptions, FormStatus } from "./form-handle.js"
import { Listeners } from "./listeners.js"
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
  readonly root = new Scope()
  readonly schema: SchemaCheck = new SchemaCheck(this)
  readonly summaries = new SummaryTracker()
  readonly listeners = new Listeners()
  options: FormOptions = {}
  /** Goes up whenever the values change. */
  revision = 0
  /** The revision at the last edit or reset. */
  editedAt = 0
  /** The status as submits and resets leave it, without the schema's issues. */
  progress: FormStatus = { waiting: false, submitting: false, resetCount: 0, ...NOT_SUBMITTED }
  status: FormStatus = this.progress
  readonly #marked = new Set<Member>()
  readonly #due = new Map<Member, Trigger>()
  #changing = false
  #serial = 0
  #publishedRevision = 0
  #values: FormValues | undefined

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
    this.#values ??= this.root.read([]) as FormValues
    return this.#values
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
    const toggled = Boolean(options.disabled) !== Boolean(this.options.disabled)
    this.options = options
    this.root.seed = options.initialValues ?? {}
    if (!toggled) return
    this.change(() => {
      for (const member of this.root.members()) member.refresh()
      this.schema.reset()
    })
  }

  reset(): void {
    this.change(() => {
      this.report({ ...NOT_SUBMITTED, resetCount: this.progress.resetCount + 1 })
      this.editedAt = ++this.revision
      this.root.restore(this.root.seed)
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

  /** Within a change: the member has been edited, or has entered or left the values. */
  valueChanged(member: Member, cause: "edit" | "presence"): void {
    this.revision++
    if (cause === "edit") {
      for (let around: Member | undefined = member; around; around = around.scope.list) {
        around.edited()
        if (!around.active) return
      }
      this.editedAt = this.revision
      this.report({ issues: NO_ISSUES })
    }
    this.#values = undefined
    this.schema.invalidate()
    let path: Path = []
    for (let around: Member | undefined = member; around; around = around.scope.list) {
      around.recheck()
      path = [...around.path, ...path]
      for (const dependant of around.scope.dependants.of(path)) dependant.recheck()
      path = [String(around.scope.index), ...path]
    }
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
    const toNotify: Listeners[] = []
    for (const member of this.#marked) {
      const listeners = member.publish()
      if (listeners) toNotify.push(listeners)
      this.summaries.count(member)
    }
    this.#marked.clear()

    const before = { status: this.status, summary: this.summaries.summary, revision: this.#publishedRevision }
    const issues = [...this.schema.formIssues, ...this.progress.issues]
    const status = { ...this.progress, issues: same(issues, this.status.issues) ? this.status.issues : issues }
    if (!sameEntries(status, this.status)) this.status = status
    this.summaries.publish(issues, this.schema.pending)
    this.#publishedRevision = this.revision

    const after = { status: this.status, summary: this.summaries.summary, revision: this.revision }
    if (toNotify.length > 0 || !sameEntries(before, after)) toNotify.push(this.listeners)
    for (const listeners of toNotify) listeners.emit()
  }
}

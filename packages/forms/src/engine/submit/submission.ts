import { Emitter } from "@quoin/core"
import { watchCallback } from "@quoin/core/internal"
import type { FormStatus, SubmitResult, ValidationOutcome } from "../state/form-handle.js"
import { IssueRouter } from "../state/issue-router.js"
import type { Member } from "../state/member.js"
import type { Store } from "../state/store.js"
import { byPosition } from "../state/summary.js"
import { isError, NO_ISSUES } from "../validation/issue.js"
import { fails, readIssuesByName, type ValidationResult } from "../validation/result.js"
import type { FormValues } from "../values/field-name.js"
import type { Path } from "../values/path.js"
import { type BatchOptions, BatchValidation } from "./batch-validation.js"

/** Submits a form, one attempt at a time, and validates parts of it in the same way. */
export class Submission {
  readonly events = new Emitter<{ invalid: [fields: readonly Member[]] }>()
  readonly #store: Store
  readonly #batches = new Set<BatchValidation>()
  #attempt: { readonly result: Promise<SubmitResult>; readonly resolve: (result: SubmitResult) => void } | undefined

  constructor(store: Store) {
    this.#store = store
  }

  submit(): Promise<SubmitResult> {
    if (this.#attempt) return this.#attempt.result
    const store = this.#store
    if (store.options.disabled) return Promise.resolve({ status: "cancelled" })
    let resolve!: (result: SubmitResult) => void
    const result = new Promise<SubmitResult>((settle) => {
      resolve = settle
    })
    // Listeners may submit or cancel from here on, so the attempt and its batch exist before any is called.
    this.#attempt = { result, resolve }
    const batch = this.#batch({
      select: () => store.activeMembers(),
      waitsForMembers: store.options.blockSubmitWhenPending ?? true,
      onWait: () => store.report({ waiting: true }),
      onEnd: (members) => (members ? this.#decide(members) : this.#finish({ status: "cancelled" })),
    })
    store.schema.submit()
    store.report({ submitCount: store.progress.submitCount + 1, submitError: undefined, issues: NO_ISSUES })
    batch.start()
    return result
  }

  validate(paths: readonly Path[]): ValidationOutcome | Promise<ValidationOutcome> {
    let outcome: ValidationOutcome | undefined
    const later = new Promise<ValidationOutcome>((resolve) => {
      this.#batch({
        select: () => [...new Set(paths.flatMap((path) => this.#store.activeMembers(path)))],
        waitsForMembers: true,
        repeats: showsError,
        onEnd: (members) => {
          outcome = !members ? "cancelled" : members.some(showsError) ? "invalid" : "valid"
          resolve(outcome)
        },
      }).start()
    })
    return outcome ?? later
  }

  /** Cancels whatever is still waiting for checks. */
  cancel(): void {
    for (const batch of [...this.#batches]) batch.cancel()
  }

  #batch(plan: BatchOptions): BatchValidation {
    const batch = new BatchValidation(this.#store, {
      ...plan,
      onEnd: (members) => {
        this.#batches.delete(batch)
        plan.onEnd(members)
      },
    })
    this.#batches.add(batch)
    return batch
  }

  #decide(members: readonly Member[]): void {
    const { options, status } = this.#store
    const invalid = members.filter(showsError)
    const blocked = (options.blockSubmitWhenInvalid ?? true) && (invalid.length > 0 || status.issues.some(isError))
    if (blocked) this.#finish({ status: "invalid" }, invalid)
    else void this.#deliver(members)
  }

  async #deliver(members: readonly Member[]): Promise<void> {
    const store = this.#store
    const values = (store.schema.output ?? { value: store.root.read([], "output") }).value as FormValues
    const router = new IssueRouter(members)
    const { revision, progress, options } = store
    store.report({ waiting: false, submitting: true })

    let reply: ValidationResult
    try {
      reply = readIssuesByName(await watchCallback(this.#store.plugin, () => options.onSubmit?.({ values })))
    } catch (error) {
      const wasReset = store.progress.resetCount !== progress.resetCount
      return this.#finish({ status: "failed", error }, [], wasReset ? {} : { submitError: error })
    }

    // What was said about a value that has been edited since is out of date.
    const { byMember, rest } = router.route(reply)
    const current = [...byMember].filter(([member]) => member.registered && member.editedAt <= revision)
    for (const [member, submitIssues] of current) {
      member.submitIssues = submitIssues
      store.mark(member)
    }
    const invalid = current.flatMap(([member, submitIssues]) => (submitIssues.some(isError) ? [member] : []))
    const refused = fails(reply)
    if (!refused) store.savedAt = revision
    this.#finish(refused ? { status: "invalid" } : { status: "submitted", values }, invalid, {
      issues: store.editedAt <= revision ? rest : NO_ISSUES,
    })
  }

  #finish(result: SubmitResult, invalid: readonly Member[] = [], progress: Partial<FormStatus> = {}): void {
    this.#attempt?.resolve(result)
    this.#attempt = undefined
    this.#store.report({ ...progress, waiting: false, submitting: false })
    this.#store.followValues()
    if (result.status === "invalid") this.events.emit("invalid", invalid.toSorted(byPosition))
  }
}

function showsError(member: Member): boolean {
  return member.state.issues.some(isError)
}

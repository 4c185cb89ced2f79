import type { FormSummary, PendingState } from "./form-handle.js"
import { type Issue, isError } from "./issue.js"
import type { Member } from "./member.js"
import { Roster } from "./roster.js"
import { sameEntries } from "./same.js"

/** The summary and the pending state, kept up one member at a time. */
export class Tally {
  summary!: FormSummary
  pendingState!: PendingState
  readonly #invalid = new Set<Member>()
  readonly #issues = new Roster<readonly Issue[], FormSummary["issues"]>(Object.fromEntries)
  readonly #pending = new Roster<true, readonly string[]>((listing) => listing.map(([name]) => name))
  #summaryKey: object | undefined
  #pendingKey: object | undefined

  count(member: Member): void {
    const { issues, pending } = member.state
    if (issues.some(isError)) this.#invalid.add(member)
    else this.#invalid.delete(member)
    this.#issues.set(member, issues.length > 0 ? issues : undefined)
    this.#pending.set(member, pending || undefined)
  }

  /** Replaces the snapshots whose content has changed. */
  publish(formIssues: readonly Issue[], schemaIsPending: boolean): void {
    const invalidCount = this.#invalid.size
    const pendingCount = this.#pending.size
    const pending = pendingCount > 0 || schemaIsPending
    const counts = { valid: invalidCount === 0 && !pending && !formIssues.some(isError), pending, invalidCount }
    const issues = this.#issues.snapshot()
    const names = this.#pending.snapshot()

    const summaryKey = { ...counts, pendingCount, issues }
    if (!this.#summaryKey || !sameEntries(this.#summaryKey, summaryKey)) {
      this.#summaryKey = summaryKey
      this.summary = {
        ...counts,
        pendingCount,
        get issues() {
          return issues()
        },
      }
    }

    const pendingKey = { pending, names }
    if (!this.#pendingKey || !sameEntries(this.#pendingKey, pendingKey)) {
      this.#pendingKey = pendingKey
      this.pendingState = {
        pending,
        pendingCount,
        get names() {
          return names()
        },
      }
    }
  }
}

import { type Issue, isError } from "../validation/issue.js"
import { sameEntries } from "../values/equality.js"
import type { FormSummary, PendingState } from "./form-handle.js"
import type { Member } from "./member.js"

/** The summary and the pending state, kept up one member at a time. */
export class SummaryTracker {
  summary!: FormSummary
  pendingState!: PendingState
  readonly #invalid = new Set<Member>()
  readonly #dirty = new Set<Member>()
  readonly #issues = new MemberLog<readonly Issue[], FormSummary["issues"]>(Object.fromEntries)
  readonly #pending = new MemberLog<true, readonly string[]>((listing) => listing.map(([name]) => name))
  #summaryKey: object | undefined
  #pendingKey: object | undefined

  get isDirty(): boolean {
    return this.#dirty.size > 0
  }

  count(member: Member): void {
    const { issues, pending, dirty } = member.state
    if (dirty && member.isAttached) this.#dirty.add(member)
    else this.#dirty.delete(member)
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

interface Entry<Value> {
  readonly name: string
  readonly position: readonly number[]
  readonly value: Value
}

type Listing<Value> = readonly (readonly [name: string, value: Value])[]

/** Keeps a short log from being compacted at every change. */
const MIN_LOG = 32

export function byPosition(a: Pick<Member, "position">, b: Pick<Member, "position">): number {
  const [left, right] = [a.position, b.position]
  const depth = left.findIndex((step, index) => step !== right[index])
  return depth < 0 ? left.length - right.length : left[depth]! - (right[depth] ?? -1)
}

/**
 * A value for some of the members, with snapshots that cost nothing until they are read. A snapshot is a base map and
 * a length of the log of changes since; neither part changes afterwards, so a late read still sees the right moment.
 */
class MemberLog<Value, Snapshot> {
  readonly #build: (listing: Listing<Value>) => Snapshot
  readonly #entries = new Map<Member, Entry<Value>>()
  #base: ReadonlyMap<Member, Entry<Value>> = new Map()
  #log: [Member, Entry<Value> | undefined][] = []
  #snapshot: (() => Snapshot) | undefined

  constructor(build: (listing: Listing<Value>) => Snapshot) {
    this.#build = build
  }

  get size(): number {
    return this.#entries.size
  }

  /** `undefined` takes the member off. */
  set(member: Member, value: Value | undefined): void {
    const before = this.#entries.get(member)
    if (before?.value === value && (!before || before.name === member.name)) return
    const entry = value === undefined ? undefined : { name: member.name, position: member.position, value }
    write(this.#entries, member, entry)
    this.#snapshot = undefined
    if (this.#log.push([member, entry]) > this.size + MIN_LOG) {
      this.#base = new Map(this.#entries)
      this.#log = []
    }
  }

  /** Returns the same function until something changes. */
  snapshot(): () => Snapshot {
    const [base, log, length] = [this.#base, this.#log, this.#log.length]
    let built: Snapshot | undefined
    this.#snapshot ??= () => {
      if (built) return built
      const entries = new Map(base)
      for (const [member, entry] of log.slice(0, length)) write(entries, member, entry)
      built = this.#build([...entries.values()].sort(byPosition).map(({ name, value }) => [name, value]))
      return built
    }
    return this.#snapshot
  }
}

function write<Key, Value>(map: Map<Key, Value>, key: Key, value: Value | undefined): void {
  if (value === undefined) map.delete(key)
  else map.set(key, value)
}

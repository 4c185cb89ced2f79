import type { Member } from "./member.js"

interface Entry<Value> {
  readonly name: string
  readonly position: readonly number[]
  readonly value: Value
}

type Listing<Value> = readonly (readonly [name: string, value: Value])[]

/** Keeps the log of a nearly empty roster from being folded at every change. */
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
export class Roster<Value, Snapshot> {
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

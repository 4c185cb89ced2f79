import type { Cancel } from "@quoin/core"
import { isRecord } from "@quoin/core/internal"
import { isIndex, namesAlong, type Path, pick } from "../values/path.js"
import type { Member } from "./member.js"

type Branch = Map<string, Node>
type Node = Member | Branch

/** `"output"` is the value after the field's own schema, if it has one. */
export type ValueKind = "value" | "output"

/** The key of the tree's top node, which is a member if one field holds a row's whole value. */
const TOP = ""
const LEFT_OUT = Symbol("left out")

interface Location {
  /** The innermost scope that the path enters, and the path from there. */
  readonly scope: Scope
  readonly path: Path
  readonly node: Node | undefined
  /** What remains of the path inside `node`'s value. */
  readonly rest: Path
}

/** The names of a form or of one row, as a tree. Members know only their path in it, so a row moves as one piece. */
export class Scope {
  readonly dependants = new Dependants<Member>()
  /** The list that this is a row of. */
  readonly list: Member | undefined
  /** The row's place in its list, or -1 outside it. */
  index = -1
  /** Where members find their initial values. */
  seed: unknown
  readonly #tree: Branch = new Map()
  #claimed = false

  constructor(list?: Member) {
    this.list = list
  }

  /** The path from the top of the form. */
  get path(): Path {
    return this.list ? [...this.list.fullPath, String(this.index)] : []
  }

  /** A new row is worth its seed until a field joins it, which in a UI is one render later. */
  get #isSeedOnly(): boolean {
    return this.list !== undefined && !this.#claimed
  }

  /** Returns every member to its initial value. */
  restore(seed: unknown): void {
    this.seed = seed
    this.#claimed = this.#tree.size > 0
    for (const member of this.members()) member.restore()
  }

  add(member: Member): void {
    const keys = [TOP, ...member.path]
    let branch = this.#tree
    for (const key of keys.slice(0, -1)) {
      const next = branch.get(key) ?? new Map()
      if (!(next instanceof Map)) throw clash(member, next)
      branch.set(key, next)
      branch = next
    }
    const [taken] = membersOf(branch.get(keys.at(-1)!))
    if (taken) throw clash(member, taken)
    branch.set(keys.at(-1)!, member)
    this.#claimed = true
  }

  remove(member: Member): void {
    prune(this.#tree, [TOP, ...member.path])
  }

  /** Its own members, without those in their rows. */
  members(): Iterable<Member> {
    return membersOf(this.#tree)
  }

  /** The members at and under `path`, with those in their rows. */
  *membersUnder(path: Path): Generator<Member> {
    for (const member of membersOf(this.#nodeAt(path))) {
      yield member
      for (const row of member.scopes) yield* row.membersUnder([])
    }
  }

  find(path: Path): Member | undefined {
    const node = this.#nodeAt(path)
    return node instanceof Map ? undefined : node
  }

  /** Follows `path` as far as it leads, through rows too. */
  locate(path: Path): Location {
    let node = this.#tree.get(TOP)
    let depth = 0
    while (node instanceof Map && depth < path.length) node = node.get(path[depth++]!)
    const rest = path.slice(depth)
    const row = node && !(node instanceof Map) && isIndex(rest[0] ?? "") && node.scopes[Number(rest[0])]
    return row ? row.locate(rest.slice(1)) : { scope: this, path, node, rest }
  }

  /** Builds the value at `path` from the active members. */
  read(path: Path, kind: ValueKind = "value"): unknown {
    const { scope, path: local, node, rest } = this.locate(path)
    const seed = pick(scope.seed, local)
    if (scope.#isSeedOnly) return seed
    const value = node ? assemble(node, seed, kind) : LEFT_OUT
    if (value !== LEFT_OUT) return pick(value, rest)
    // A form, or a row of named fields, is an object even when all of them are left out.
    const isGroup = node ? node instanceof Map : !scope.list || isRecord(seed)
    return local.length === 0 && isGroup ? {} : undefined
  }

  #nodeAt(path: Path): Node | undefined {
    const { node, rest } = this.locate(path)
    return rest.length === 0 ? node : undefined
  }
}

function* membersOf(node: Node | undefined): Generator<Member> {
  if (node instanceof Map) for (const child of node.values()) yield* membersOf(child)
  else if (node) yield node
}

function prune(branch: Branch, [key = TOP, ...rest]: Path): void {
  const child = branch.get(key)
  if (child instanceof Map) prune(child, rest)
  if (!(child instanceof Map) || child.size === 0) branch.delete(key)
}

function assemble(node: Node, seed: unknown, kind: ValueKind): unknown {
  if (!(node instanceof Map)) return node.active ? node.read(kind) : LEFT_OUT
  const entries: [string, unknown][] = []
  for (const [key, child] of node) {
    const value = assemble(child, pick(seed, [key]), kind)
    if (value !== LEFT_OUT) entries.push([key, value])
  }
  if (entries.length === 0) return LEFT_OUT
  const object = Object.fromEntries(entries)
  return !isRecord(seed) && [...node.keys()].every(isIndex) ? Object.assign([], object) : object
}

function clash(member: Member, taken: Member): Error {
  if (member.name === taken.name) {
    return new Error(`The form already has a field named "${member.name}". Give each field a name of its own.`)
  }
  if (taken.isList && member.path.length > taken.path.length) {
    return new Error(`The field "${member.name}" is in no row of the list "${taken.name}". Add the row first.`)
  }
  return new Error(`The field "${member.name}" cannot stand beside "${taken.name}": one name lies inside the other.`)
}

type Index<Dependant> = Map<string, Set<Dependant>>

/** Finds who depends on a name, at a cost that follows the depth of the name and the number found. */
class Dependants<Dependant> {
  readonly #at: Index<Dependant> = new Map()
  /** Those who depend on something inside the name. */
  readonly #inside: Index<Dependant> = new Map()

  /** The undo serves for dropping all of a dependant's links together: two links may share an entry. */
  add(path: Path, dependant: Dependant): Cancel {
    const sets = namesAlong(path).map((name, depth) => {
      const index = depth === path.length - 1 ? this.#at : this.#inside
      const set = index.get(name) ?? new Set()
      index.set(name, set.add(dependant))
      return { index, name, set }
    })
    return () => {
      for (const { index, name, set } of sets) if (set.delete(dependant) && set.size === 0) index.delete(name)
    }
  }

  /** Those who depend on `path`, on something around it, or on something inside it. */
  *of(path: Path): Generator<Dependant> {
    for (const name of namesAlong(path)) yield* this.#at.get(name) ?? []
    yield* this.#inside.get(path.join(".")) ?? []
  }
}

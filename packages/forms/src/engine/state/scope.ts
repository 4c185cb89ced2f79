import type { Cancel } from "@quoin/core"
import { isRecord } from "@quoin/core/internal"
import { same } from "../values/equality.js"
import { isIndex, isPlainObject, namesAlong, type Path, partsOf, pick, withValue } from "../values/path.js"
import { joinParts, leavesOf, PathTree, type TreeNode } from "../values/path-tree.js"
import { KeptValues } from "./kept-values.js"
import type { Member } from "./member.js"
import type { Store } from "./store.js"

type Node = TreeNode<Member>

/** `"output"` is the value after the field's own schema, if it has one. */
export type ValueKind = "value" | "output"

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
  readonly kept = new KeptValues()
  readonly #store: Store
  readonly #tree = new PathTree<Member>()
  #hasHadMembers = false

  constructor(store: Store, list?: Member) {
    this.#store = store
    this.list = list
  }

  /** The path from the top of the form. */
  get path(): Path {
    return this.list ? [...this.list.fullPath, String(this.index)] : []
  }

  /** Until a field joins it, which in a UI is one render later, a scope is worth its initial values. */
  get awaitsMembers(): boolean {
    return !this.#hasHadMembers
  }

  /** Whether it is the form, or a row that is still in it. */
  get isAttached(): boolean {
    return !this.list || (this.index >= 0 && this.list.isAttached)
  }

  /** Whether anything in it has been edited since it was last saved. */
  get hasUnsavedEdits(): boolean {
    const isUnsaved = ({ editedAt }: { editedAt: number }): boolean => editedAt > this.#store.savedAt
    return this.kept.at([]).some(isUnsaved) || [...this.members()].some((member) => member.hasUnsavedEdits)
  }

  /** Returns every member to its initial value. */
  restore(seed: unknown): void {
    this.seed = seed
    this.#hasHadMembers = !this.#tree.isEmpty
    this.kept.delete([], seed)
    for (const member of this.members()) member.restore()
  }

  /** Takes new initial values, which whatever has no unsaved edit follows. */
  rebase(seed: unknown): void {
    this.seed = seed
    for (const { path, value, editedAt } of this.kept.at([])) {
      const initial = pick(seed, path)
      if (same(value, initial) || (initial !== undefined && editedAt <= this.#store.savedAt))
        this.kept.delete(path, initial)
    }
    for (const member of this.members()) member.rebase()
  }

  /** Returns what is at and under `path` to its initial value. */
  reset(path: Path): void {
    const { scope, path: local, node, rest } = this.locate(path)
    const initial = pick(scope.seed, local)
    if (node && rest.length > 0) return void this.write(path, initial, "replace")
    scope.kept.delete(local, initial)
    this.#store.keptChanged(scope, local)
    for (const member of leavesOf<Member>(node)) member.reset()
  }

  /** Sets the value at `path`, in the members that hold it or else among the kept values. */
  write(path: Path, value: unknown, how: "replace" | "merge"): void {
    const { scope, path: local, node, rest } = this.locate(path)
    if (node && !(node instanceof Map)) {
      if (node.isList && rest.length > 0) throw new RangeError(`The list "${node.name}" has no row ${rest[0]}.`)
      return void node.assign(withValue(node.read("value"), rest, value))
    }
    const initial = pick(scope.seed, local)
    if (node || (how === "merge" && isPlainObject(value))) {
      const present = how === "replace" ? [...(node ?? []), ...partsOf(scope.kept.over(local, initial))] : []
      const keys = new Set([...present, ...partsOf(value)].map(([key]) => key))
      for (const key of keys) scope.write([...local, key], pick(value, [key]), how)
      return
    }
    if (same(value, initial)) scope.kept.delete(local, initial)
    else scope.kept.set(local, value, ++this.#store.revision)
    this.#store.keptChanged(scope, local)
  }

  add(member: Member): void {
    const [taken] = leavesOf<Member>(this.#tree.locate(member.path).node)
    if (taken) throw clash(member, taken)
    this.#tree.set(member.path, member)
    this.#hasHadMembers = true
  }

  remove(member: Member): void {
    this.#tree.delete(member.path)
  }

  /** Its own members, without those in their rows. */
  members(): Iterable<Member> {
    return leavesOf<Member>(this.#tree.locate([]).node)
  }

  /** The members at and under `path`, with those in their rows. */
  *membersUnder(path: Path): Generator<Member> {
    for (const member of leavesOf<Member>(this.#nodeAt(path))) {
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
    const { node, rest } = this.#tree.locate(path)
    const row = node && !(node instanceof Map) && isIndex(rest[0] ?? "") && node.scopes[Number(rest[0])]
    return row ? row.locate(rest.slice(1)) : { scope: this, path, node, rest }
  }

  /** Builds the value at `path` from the active members and, with `keepValues`, from all else that is known. */
  read(path: Path, kind: ValueKind = "value"): unknown {
    const { scope, path: local, node, rest } = this.locate(path)
    const keepsValues = this.#store.options.keepValues === true
    const initial = pick(scope.seed, local)
    const seed = keepsValues || scope.awaitsMembers ? scope.kept.over(local, initial) : initial
    if (!node && (keepsValues || (scope.list && scope.awaitsMembers))) return seed
    const value = node ? assemble(node, seed, kind, keepsValues) : LEFT_OUT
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

function assemble(node: Node, seed: unknown, kind: ValueKind, keepsValues: boolean): unknown {
  if (!(node instanceof Map)) return node.active || keepsValues ? node.read(kind) : LEFT_OUT
  const parts = keepsValues ? partsOf(seed) : []
  for (const [key, child] of node) {
    const value = assemble(child, pick(seed, [key]), kind, keepsValues)
    if (value !== LEFT_OUT) parts.push([key, value])
  }
  return parts.length === 0 ? LEFT_OUT : joinParts(parts, seed)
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

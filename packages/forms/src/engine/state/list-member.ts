import { same, sameItems } from "../values/equality.js"
import { pick } from "../values/path.js"
import type { FieldOptions, FieldState } from "./field.js"
import { type Flags, Member } from "./member.js"
import { Scope, type ValueKind } from "./scope.js"
import type { Store } from "./store.js"
import { ValueMember } from "./value-member.js"

interface ListState<Row> extends Flags {
  readonly rows: readonly Row[]
}

/** A member whose value is put together from rows. */
export class ListMember<Row extends { readonly scope: Scope }> extends Member<ListState<Row>> {
  readonly isList = true
  scopes: readonly Scope[] = []
  protected dirty = false
  readonly #createRow: (list: Member) => Row
  /** A reset brings these back, so that rows which are still on the screen keep their keys. */
  #initialRows: readonly Row[] = []
  #rows: readonly Row[] = []
  #fieldState: FieldState | undefined
  /** The store's revision when rows were last added, removed or moved. */
  #arrangedAt = 0

  constructor(store: Store, owner: Scope, name: string, options: FieldOptions, createRow: (list: Member) => Row) {
    super(store, owner, name, options)
    this.#createRow = createRow
    this.restoreValue()
    this.publish()
  }

  get fieldState(): FieldState {
    const { rows: _, ...flags } = this.state
    const state = { value: this.content("value"), ...flags }
    if (!this.#fieldState || !same(state, this.#fieldState)) this.#fieldState = state
    return this.#fieldState
  }

  get hasUnsavedEdits(): boolean {
    return this.#isRearranged || this.scopes.some((row) => row.hasUnsavedEdits)
  }

  get #isRearranged(): boolean {
    return this.dirty && this.#arrangedAt > this.store.savedAt
  }

  add(value?: unknown, index: number = this.#rows.length): Row {
    this.#checkIndex(index, this.#rows.length)
    const row = this.#newRow(value)
    this.#edit(this.#rows.toSpliced(index, 0, row))
    return row
  }

  remove(index: number): void {
    this.#checkIndex(index)
    this.#edit(this.#rows.toSpliced(index, 1))
  }

  move(from: number, to: number): void {
    this.#checkIndex(from)
    this.#checkIndex(to)
    if (from !== to) this.#edit(this.#rows.toSpliced(from, 1).toSpliced(to, 0, this.#rows[from]!))
  }

  swap(first: number, second: number): void {
    this.#checkIndex(first)
    this.#checkIndex(second)
    if (first !== second) this.#edit(this.#rows.with(first, this.#rows[second]!).with(second, this.#rows[first]!))
  }

  replace(target: number | readonly unknown[], value?: unknown): void {
    if (typeof target !== "number") return void this.#edit(this.#toArray(target).map((item) => this.#newRow(item)))
    this.#checkIndex(target)
    this.#edit(this.#rows.with(target, this.#newRow(value)))
  }

  clear(): void {
    if (this.#rows.length > 0) this.#edit([])
  }

  assign(value: unknown): void {
    const items = this.#toArray(value)
    if (same(items, this.content("value"))) return
    this.change(() => {
      if (same(items, this.initialValue ?? [])) this.restoreValue()
      else this.#arrange(items.map((item) => this.#newRow(item)))
      this.#rearranged()
    })
  }

  protected content(kind: ValueKind): unknown[] {
    return this.scopes.map((row) => row.read([], kind))
  }

  protected snapshot(flags: Flags): ListState<Row> {
    return { rows: this.#rows, ...flags }
  }

  protected restoreValue(): void {
    const seeds = this.#toArray(this.initialValue)
    if (seeds.length !== this.#initialRows.length) {
      this.#initialRows = Array.from(seeds, (_, index) => this.#initialRows[index] ?? this.#createRow(this))
    }
    for (const [index, row] of this.#initialRows.entries()) row.scope.restore(seeds[index])
    this.#arrange(this.#initialRows)
  }

  /** Merges the new initial rows with what the user has made of the old ones. No row with an edit is dropped. */
  protected rebaseValue(): boolean {
    const seeds = this.#toArray(this.initialValue)
    const isRearranged = this.#isRearranged
    const known = new Set(isRearranged ? this.#initialRows : this.#rows)
    const matches = matchRows([...known], seeds)
    const initial = seeds.map((seed, index) => matches[index] ?? this.#newRow(seed))
    const matched = new Set(initial)
    const stays = (row: Row): boolean => matched.has(row) || !known.has(row) || row.scope.hasUnsavedEdits
    const rows = isRearranged
      ? insertFrom(this.#rows.filter(stays), initial, (row) => !known.has(row))
      : insertFrom(initial, this.#rows, (row) => !matched.has(row) && stays(row))
    for (const [index, row] of matches.entries()) row?.scope.rebase(seeds[index])

    const hasChanged = !sameItems(rows, this.#rows)
    this.#initialRows = initial
    this.#arrange(hasChanged ? rows : this.#rows)
    return hasChanged
  }

  #toArray(value: unknown): readonly unknown[] {
    if (value === undefined || value === null || Array.isArray(value)) return value ?? []
    throw new TypeError(`The list "${this.name}" must start from an array, not a value of type ${typeof value}.`)
  }

  #newRow(value: unknown): Row {
    const row = this.#createRow(this)
    row.scope.restore(value)
    return row
  }

  #edit(rows: readonly Row[]): void {
    this.change(() => {
      this.#arrange(rows)
      this.#rearranged()
    })
    this.reportEdit()
  }

  #rearranged(): void {
    this.store.valueChanged(this, "edit")
    this.#arrangedAt = this.store.revision
  }

  #arrange(rows: readonly Row[]): void {
    const indexes = new Map<Scope, number>(this.scopes.map((scope) => [scope, -1]))
    for (const [index, row] of rows.entries()) indexes.set(row.scope, index)
    this.#rows = rows
    this.scopes = rows.map((row) => row.scope)
    this.dirty = !sameItems(rows, this.#initialRows)
    for (const [scope, index] of indexes) {
      if (scope.index === index) continue
      scope.index = index
      for (const member of scope.members()) member.refresh()
    }
  }

  #checkIndex(index: number, last: number = this.#rows.length - 1): void {
    if (!Number.isInteger(index) || index < 0 || index > last) {
      throw new RangeError(`The list "${this.name}" has no index ${index}: its length is ${this.#rows.length}.`)
    }
  }
}

/** The row that each new value stands for: the one with its `id`, or an edited one that started as it, or the one in its place. */
function matchRows<Row extends { readonly scope: Scope }>(
  rows: readonly Row[],
  seeds: readonly unknown[],
): (Row | undefined)[] {
  const idOf = (value: unknown): unknown => pick(value, ["id"]) ?? undefined
  const byId = new Map(seeds.map((seed, index) => [idOf(seed), index]))
  const matches = seeds.map((): Row | undefined => undefined)
  const unmatched = new Set(rows.keys())
  const match = (find: (scope: Scope, at: number) => number | undefined): void => {
    for (const at of unmatched) {
      const index = find(rows[at]!.scope, at) ?? -1
      if (!(index in matches) || matches[index]) continue
      matches[index] = rows[at]
      unmatched.delete(at)
    }
  }
  match(({ seed }) => (idOf(seed) === undefined ? undefined : byId.get(idOf(seed))))
  match((row, at) =>
    row.hasUnsavedEdits && !same(row.seed, seeds[at]) ? seeds.findIndex((seed) => same(row.seed, seed)) : undefined,
  )
  match(({ seed }, at) => (idOf(seed) === undefined ? at : undefined))
  return matches
}

/** `rows` with the wanted ones of `others`, each at the index that it has there. */
function insertFrom<Row>(rows: readonly Row[], others: readonly Row[], isWanted: (row: Row) => boolean): Row[] {
  const all = [...rows]
  for (const [index, row] of others.entries()) if (isWanted(row)) all.splice(index, 0, row)
  return all
}

/** Makes the members of a form or of a row. */
export class Owner {
  readonly scope: Scope
  readonly #store: Store

  constructor(store: Store, scope: Scope) {
    this.#store = store
    this.scope = scope
  }

  createField(name: string, options: FieldOptions = {}): ValueMember {
    return new ValueMember(this.#store, this.scope, name, options)
  }

  createList(name: string, options: FieldOptions = {}): ListMember<ListRow> {
    return new ListMember(this.#store, this.scope, name, options, (list) => new ListRow(this.#store, list))
  }

  register(name: string, options: FieldOptions = {}): ValueMember {
    return this.createField(name, options).register()
  }

  registerList(name: string, options: FieldOptions = {}): ListMember<ListRow> {
    return this.createList(name, options).register()
  }
}

class ListRow extends Owner {
  readonly key: string

  constructor(store: Store, list: Member) {
    super(store, new Scope(store, list))
    this.key = `row-${store.nextSerial()}`
  }

  get index(): number {
    return this.scope.index
  }

  get name(): string {
    return this.scope.path.join(".")
  }
}

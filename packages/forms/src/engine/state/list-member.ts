import { same } from "../values/equality.js"
import type { FieldOptions, FieldState } from "./field.js"
import { type Flags, Member, ValueMember } from "./member.js"
import { Scope, type ValueKind } from "./scope.js"
import type { Store } from "./store.js"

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

  add(value?: unknown, index: number = this.#rows.length): Row {
    this.#checkIndex(index, this.#rows.length)
    const row = this.#createRow(this)
    row.scope.restore(value)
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

  protected content(kind: ValueKind): unknown[] {
    return this.scopes.map((row) => row.read([], kind))
  }

  protected snapshot(flags: Flags): ListState<Row> {
    return { rows: this.#rows, ...flags }
  }

  protected restoreValue(): void {
    const seeds = this.initialValue ?? []
    if (!Array.isArray(seeds)) {
      throw new TypeError(`The list "${this.name}" must start from an array, not a value of type ${typeof seeds}.`)
    }
    if (seeds.length !== this.#initialRows.length) {
      this.#initialRows = Array.from(seeds, (_, index) => this.#initialRows[index] ?? this.#createRow(this))
    }
    for (const [index, row] of this.#initialRows.entries()) row.scope.restore(seeds[index])
    this.#arrange(this.#initialRows)
  }

  #edit(rows: readonly Row[]): void {
    this.change(() => {
      this.#arrange(rows)
      this.store.valueChanged(this, "edit")
    })
  }

  #arrange(rows: readonly Row[]): void {
    const indexes = new Map<Scope, number>(this.scopes.map((scope) => [scope, -1]))
    for (const [index, row] of rows.entries()) indexes.set(row.scope, index)
    this.#rows = rows
    this.scopes = rows.map((row) => row.scope)
    this.dirty = rows.length !== this.#initialRows.length || rows.some((row, index) => row !== this.#initialRows[index])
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
    super(store, new Scope(list))
    this.key = `row-${store.nextSerial()}`
  }

  get index(): number {
    return this.scope.index
  }
}

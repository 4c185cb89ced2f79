import type { FieldOptions } from "./field.js"
import { ListMember } from "./list-member.js"
import type { Member } from "./member.js"
import { Scope } from "./scope.js"
import type { Store } from "./store.js"
import { ValueMember } from "./value-member.js"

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

import type { Member } from "../state/member.js"
import type { Store } from "../state/store.js"
import type { Trigger } from "../validation/field-validation.js"

export interface BatchOptions {
  /** Asked again after each wait, since fields come and go. */
  select(): Member[]
  /** The form's schema is awaited either way, because it gives the output. */
  readonly waitsForMembers: boolean
  /** Whose ended async checks are run again. By default, everyone's. */
  repeats?(member: Member): boolean
  onWait?(): void
  /** Called once: with the members, at a moment when each has been validated as it now stands, or with nothing. */
  onEnd(members: Member[] | undefined): void
}

/** Validates a set of members and waits for the answers, going round again for whatever changed meanwhile. */
export class BatchValidation {
  readonly #store: Store
  readonly #plan: BatchOptions
  #hadMembers = false
  #ended = false

  constructor(store: Store, plan: BatchOptions) {
    this.#store = store
    this.#plan = plan
  }

  start(): void {
    this.#round("submit")
  }

  cancel(): void {
    this.#end(undefined)
  }

  #round(trigger: Trigger): void {
    if (this.#ended) return
    const store = this.#store
    const members = this.#plan.select()
    // Every field has gone, so the form is being taken down, and nobody meant to submit an empty one.
    if (store.options.disabled || (this.#hadMembers && members.length === 0)) return void this.cancel()
    this.#hadMembers = members.length > 0

    const { revision } = store
    store.change(() => {
      for (const member of members) member.requestValidation(this.#plan.repeats?.(member) === false ? "blur" : trigger)
      store.schema.run()
    })
    if (this.#ended) return
    // A listener has changed the values since they were validated.
    if (store.revision !== revision) return void this.#round("blur")

    const checks = this.#plan.waitsForMembers ? members.map((member) => member.validation) : []
    const waits = [store.schema, ...checks].flatMap((check) => check.ended ?? [])
    const loading = store.view?.loading()
    if (loading) waits.push(loading)
    if (waits.length === 0) return void this.#end(members)
    void Promise.all(waits).then(() => this.#round("blur"))
    this.#plan.onWait?.()
  }

  #end(members: Member[] | undefined): void {
    if (this.#ended) return
    this.#ended = true
    this.#plan.onEnd(members)
  }
}

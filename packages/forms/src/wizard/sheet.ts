import type { Clock } from "@quoin/core"
import { createForm } from "../engine/create-form.js"
import type { FormHandle, FormOptions } from "../engine/form-handle.js"
import { Listeners } from "../engine/listeners.js"
import type { WizardDefinition, WizardStep } from "./define-wizard.js"
import type { Item, Pass } from "./item.js"
import { ItemGroup } from "./item-group.js"
import { answerTo } from "./match-answers.js"
import type { Answers } from "./question.js"
import { type Task, waitFor } from "./task.js"
import { ValueItem } from "./value-item.js"

/** A step in a running wizard. */
export interface Page {
  readonly step: WizardStep
  readonly group: ItemGroup
  /** What a condition or an initial value has thrown. It may only have been asked too early. */
  fault: { readonly error: unknown } | undefined
}

/** All the questions of a running wizard, on one form. Every mode asks, shows and validates through this. */
export class Sheet {
  readonly definition: WizardDefinition<unknown>
  readonly form: FormHandle
  readonly pages: readonly Page[]
  readonly changes = new Listeners<[isEdit: boolean]>()
  /** Only this page computes its options, so that typing on one sends no requests for the others. */
  #open: Page | undefined
  #isRefreshing = false

  /** Runs none of the wizard's code until a page is opened. */
  constructor(definition: WizardDefinition<unknown>, clock: Clock | undefined) {
    const form = createForm({ id: definition.id, schema: definition.schema, clock } as FormOptions)
    this.definition = definition
    this.form = form
    this.pages = definition.steps.map((step) => ({
      step,
      group: new ItemGroup(step.fields, form, this.#refresh),
      fault: undefined,
    }))
    form.subscribe(this.#refresh)
  }

  /** The questions outside lists, hidden ones too. */
  get items(): Item[] {
    return this.pages.flatMap((page) => page.group.items)
  }

  give(answers: Answers): void {
    for (const item of this.items) {
      const answer = answerTo(item.path, answers)
      if (answer !== undefined) item.offer({ answer, from: "given" })
    }
  }

  open(page: Page | undefined): void {
    if (this.#open !== page) for (const item of this.#open?.group.items ?? []) item.sleep()
    this.#open = page
    this.#refresh()
  }

  /** Every place on a page where something is answered, in order. */
  stopsOf(page: Page): Item[] {
    return page.group.shown.flatMap((item) => item.stops)
  }

  /** Waits for the options of the open page: all of them, or as far as one stop. */
  *load(last?: Item): Task<void> {
    for (;;) {
      const stops = this.#open ? this.stopsOf(this.#open) : []
      const needed = last ? stops.slice(0, stops.indexOf(last) + 1) : stops
      const ended = needed.map((stop) => stop instanceof ValueItem && stop.loader.ended).find(Boolean)
      if (!ended) return
      yield* waitFor(ended)
    }
  }

  /** Asks again for options that could not be loaded. */
  retry(item: ValueItem): void {
    item.loader.forget()
    this.#refresh()
  }

  /** Validates stops of the open page. Returns those that are wrong; a given answer that is wrong is asked from now on. */
  *check(stops: readonly Item[]): Task<Item[]> {
    yield* this.load(stops.at(-1))
    yield* waitFor(this.form.validateFields(stops.map((stop) => stop.member.name)))
    return this.findWrong(stops)
  }

  findWrong(stops: readonly Item[]): Item[] {
    const wrong = stops.filter((stop) => stop.errors.length > 0 || (stop.isGiven && stop.rejection))
    for (const stop of wrong) this.reveal(stop)
    return wrong
  }

  /** Has a question asked although its answer was given. A list is asked whole. */
  reveal(stop: Item): void {
    for (const other of this.items.find((item) => item.stops.includes(stop))?.stops ?? []) other.isGiven = false
  }

  /** Aborts every check and every load. */
  close(): void {
    this.form.cancelSubmit()
    this.open(undefined)
    this.form.configure({ ...this.form.options, disabled: true })
  }

  /** A question sees only those before it, so one pass in order settles them all. */
  readonly #refresh = (): void => {
    if (this.#isRefreshing) return
    this.#isRefreshing = true
    let values: Answers = {}
    let sawEdit = false
    try {
      for (const page of this.pages) {
        const pass = startPass(page, page === this.#open)
        const { when } = page.step
        const isShown = !when || Boolean(pass.attempt(() => when(values, {})))
        values = page.group.refreshStep({ values, row: {}, pass }, isShown)
        sawEdit ||= pass.sawEdit
      }
    } finally {
      this.#isRefreshing = false
    }
    this.changes.emit(sawEdit)
  }
}

function startPass(page: Page, mayLoad: boolean): Pass {
  page.fault = undefined
  return {
    mayLoad,
    sawEdit: false,
    attempt(compute) {
      try {
        return compute()
      } catch (error) {
        page.fault ??= { error }
        return undefined
      }
    },
  }
}

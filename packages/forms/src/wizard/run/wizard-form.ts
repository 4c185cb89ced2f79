import { type Clock, Emitter } from "@quoin/core"
import { createForm } from "../../engine/create-form.js"
import type { FormHandle, FormOptions } from "../../engine/state/form-handle.js"
import type { WizardDefinition, WizardStep } from "../definition/define-wizard.js"
import type { Answers } from "../definition/question.js"
import type { DraftContent } from "../storage/draft.js"
import { answerTo } from "../storage/given-answers.js"
import { QuestionGroup } from "./question-group.js"
import type { QuestionNode, RefreshState } from "./question-node.js"
import { type Task, waitFor } from "./task.js"
import { ValueNode } from "./value-node.js"

/** A step in a running wizard. */
export interface Page {
  readonly step: WizardStep
  readonly group: QuestionGroup
  /** What a condition or an initial value has thrown. It may only have been asked too early. */
  failure: { readonly error: unknown } | undefined
}

/** All the questions of a running wizard, on one form. Every mode asks, shows and validates through this. */
export class WizardForm {
  readonly definition: WizardDefinition<unknown>
  readonly form: FormHandle
  readonly pages: readonly Page[]
  readonly events = new Emitter<{ change: [isEdit: boolean] }>()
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
      group: new QuestionGroup(step.fields, form, this.#refresh),
      failure: undefined,
    }))
    form.subscribe(this.#refresh)
  }

  /** The questions outside lists, hidden ones too. */
  get items(): QuestionNode[] {
    return this.pages.flatMap((page) => page.group.items)
  }

  give(answers: Answers): void {
    for (const item of this.items) {
      const answer = answerTo(item.path, answers)
      if (answer !== undefined) item.setAnswer({ answer, from: "given" })
    }
  }

  /** Takes a draft's answers where none were given. Whether they still fit shows when they are read. */
  restore({ answers, accepted }: DraftContent): void {
    for (const item of this.items) {
      const { name } = item.member
      if (item.isGiven || !Object.hasOwn(answers, name)) continue
      item.setAnswer({ answer: answers[name], from: "user" })
      item.isAccepted = accepted.includes(name)
    }
  }

  /** The user's progress, for a draft. */
  snapshot(): DraftContent {
    const kept = this.items.filter(
      (item) => (item.isEdited || item.isAccepted) && !item.isGiven && item.answer !== undefined,
    )
    return {
      answers: Object.fromEntries(kept.map((item) => [item.member.name, item.answer])),
      accepted: kept.filter((item) => item.isAccepted).map((item) => item.member.name),
    }
  }

  open(page: Page | undefined): void {
    if (this.#open !== page) for (const item of this.#open?.group.items ?? []) item.abortLoading()
    this.#open = page
    this.#refresh()
  }

  /** Every place on a page where something is answered, in order. */
  questionsOf(page: Page): QuestionNode[] {
    return page.group.shown.flatMap((item) => item.questions)
  }

  /** Waits for the options of the open page: all of them, or as far as one question. */
  *load(last?: QuestionNode): Task<void> {
    for (;;) {
      const questions = this.#open ? this.questionsOf(this.#open) : []
      const needed = last ? questions.slice(0, questions.indexOf(last) + 1) : questions
      const ended = needed.map((question) => question instanceof ValueNode && question.loader.ended).find(Boolean)
      if (!ended) return
      yield* waitFor(ended)
    }
  }

  /** Asks again for options that could not be loaded. */
  retry(item: ValueNode): void {
    item.loader.forget()
    this.#refresh()
  }

  /** Validates questions of the open page. Returns those that are wrong; a given answer that is wrong is asked from now on. */
  *check(questions: readonly QuestionNode[]): Task<QuestionNode[]> {
    yield* this.load(questions.at(-1))
    yield* waitFor(this.form.validateFields(questions.map((question) => question.member.name)))
    return this.findWrong(questions)
  }

  findWrong(questions: readonly QuestionNode[]): QuestionNode[] {
    const wrong = questions.filter((question) => question.errors.length > 0 || (question.isGiven && question.rejection))
    for (const question of wrong) this.reveal(question)
    return wrong
  }

  /** Has a question asked although its answer was given. A list is asked whole. */
  reveal(question: QuestionNode): void {
    for (const other of this.items.find((item) => item.questions.includes(question))?.questions ?? [])
      other.isGiven = false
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
        const refresh = startRefresh(page, page === this.#open)
        const { when } = page.step
        const isShown = !when || Boolean(refresh.attempt(() => when(values, {})))
        values = page.group.refreshStep({ values, row: {}, refresh }, isShown)
        sawEdit ||= refresh.sawEdit
      }
    } finally {
      this.#isRefreshing = false
    }
    this.events.emit("change", sawEdit)
  }
}

function startRefresh(page: Page, mayLoad: boolean): RefreshState {
  page.failure = undefined
  return {
    mayLoad,
    sawEdit: false,
    attempt(compute) {
      try {
        return compute()
      } catch (error) {
        page.failure ??= { error }
        return undefined
      }
    },
  }
}

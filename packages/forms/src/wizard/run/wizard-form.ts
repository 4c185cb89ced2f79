import { type Clock, Emitter } from "@quoin/core"
import { createForm } from "../../engine/create-form.js"
import type { FormHandle, FormOptions } from "../../engine/state/form-handle.js"
import type { Issue } from "../../engine/validation/issue.js"
import type { ValidationResult } from "../../engine/validation/result.js"
import { same } from "../../engine/values/equality.js"
import type { DraftContent, WizardDefinition } from "../definition/define-wizard.js"
import type { Answers } from "../definition/question.js"
import { answerTo } from "../storage/given-answers.js"
import { AnswerLog } from "./answer-log.js"
import { Page } from "./page.js"
import type { QuestionNode, RefreshState } from "./question-node.js"
import { type Task, waitFor } from "./task.js"
import type { ValueNode } from "./value-node.js"

/** All the questions of a running wizard, on one form. Every mode asks, shows and validates through this. */
export class WizardForm {
  readonly definition: WizardDefinition<unknown>
  readonly form: FormHandle
  readonly pages: readonly Page[]
  readonly events = new Emitter<{ change: [isEdit: boolean] }>()
  /** Only this page computes its options and async settings, so that typing on one sends no requests for the others. */
  #open: Page | undefined
  /** The page that was open at the last refresh, and is no more. */
  #left: Page | undefined
  #isRefreshing = false
  readonly #outsideLists: ReadonlySet<QuestionNode>
  readonly #clock: Clock

  /** Runs none of the wizard's code until a page is opened. */
  constructor(definition: WizardDefinition<unknown>, clock: Clock) {
    const form = createForm({ id: definition.id, schema: definition.schema, clock } as FormOptions)
    this.definition = definition
    this.form = form
    this.#clock = clock
    this.pages = definition.steps.map((step) => new Page(step, form))
    this.#outsideLists = new Set(this.items)
    form.subscribe(this.#refresh)
  }

  /** The questions outside lists, hidden ones too. */
  get items(): QuestionNode[] {
    return this.pages.flatMap((page) => page.group.items)
  }

  /** Every place where something is answered, in order. */
  get questions(): QuestionNode[] {
    return this.pages.flatMap((page) => page.questions)
  }

  give(answers: Answers): void {
    for (const item of this.items) {
      const answer = answerTo(item.path, answers)
      if (answer !== undefined) item.setAnswer({ answer, from: "given" })
    }
  }

  /** Takes a draft's answers where none were given. Whether they still fit shows when they are read. */
  restore({ answers, accepted }: DraftContent): void {
    const isAccepted = new Set(accepted)
    for (const item of this.items) {
      const { name } = item.member
      if (item.isGiven || !Object.hasOwn(answers, name)) continue
      item.setAnswer({ answer: answers[name], from: "user" })
      item.isAccepted = isAccepted.has(name)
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
    if (this.#open && this.#open !== page) {
      this.#open.abortLoading()
      this.#left = this.#open
    }
    this.#open = page
    this.#refresh()
  }

  /** Waits for what the open page is loading: all of it, or as far as one question. */
  *load(last?: QuestionNode): Task<void> {
    for (let ended = this.#open?.awaited(last, "answered"); ended; ended = this.#open?.awaited(last, "answered"))
      yield* waitFor(ended)
  }

  /** Asks again for options that could not be loaded. */
  retry(item: ValueNode): void {
    item.options.forget()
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

  /** Shows what `onSubmit` has refused. Each of those questions is asked again. */
  refuse({ issues, paths }: ValidationResult): void {
    const byName = new Map<string, Issue[]>()
    for (const [index, issue] of issues.entries()) {
      const name = paths?.[index]?.join(".") ?? ""
      byName.set(name, [...(byName.get(name) ?? []), issue])
    }
    for (const [name, found] of byName) this.form.setError(name, found)
    for (const question of this.findWrong(this.questions)) question.isAccepted = false
  }

  /** Has a question asked although its answer was given. A list is asked whole. */
  reveal(question: QuestionNode): void {
    const owner = this.#outsideLists.has(question)
      ? question
      : this.items.find((item) => item.questions.includes(question))
    for (const other of owner?.questions ?? []) other.isGiven = false
  }

  /** Aborts every check and every load. */
  close(): void {
    this.form.cancelSubmit()
    this.open(undefined)
    this.form.configure({ ...this.form.options, disabled: true })
    for (const page of this.pages) page.abortLoading()
  }

  /**
   * A question sees only those before it, so one pass in order settles them all. Only the open page can have been
   * edited, and another is refreshed only if it reads the answers before it and one of them has changed.
   */
  readonly #refresh = (): void => {
    if (this.#isRefreshing) return
    this.#isRefreshing = true
    const log = new AnswerLog()
    let hasChanged = false
    let sawEdit = false
    try {
      for (const page of this.pages) {
        const before = page.answers
        if (before && page !== this.#open && page !== this.#left && !(hasChanged && page.readsAnswers)) {
          log.add(before)
          continue
        }
        const refresh: RefreshState = {
          clock: this.#clock,
          mayLoad: page === this.#open,
          sawEdit: false,
          fail(error) {
            page.failure ??= { error }
          },
          onLoaded: this.#refresh,
        }
        page.refresh(log, refresh)
        hasChanged ||= !same(before, page.answers)
        sawEdit ||= refresh.sawEdit
      }
    } finally {
      this.#left = undefined
      this.#isRefreshing = false
    }
    this.events.emit("change", sawEdit)
  }
}

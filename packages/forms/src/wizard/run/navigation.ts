import { Emitter } from "@quoin/core"
import { messageOf } from "@quoin/core/internal"
import type { WizardResult } from "../definition/define-wizard.js"
import { DialogNode } from "./dialog-node.js"
import type { Page } from "./page.js"
import type { QuestionNode } from "./question-node.js"
import type { Submitter } from "./submitter.js"
import { runTask, type Task, waitFor } from "./task.js"
import { ValueNode } from "./value-node.js"
import type { WizardForm } from "./wizard-form.js"

export interface AtQuestion {
  readonly at: "question"
  readonly page: Page
  readonly question: QuestionNode
  /** The user is here, and not further on, because of an error. */
  readonly isRefusal?: boolean
}

export type End =
  { readonly at: "end"; readonly result: WizardResult<unknown> } | { readonly at: "failed"; readonly error: unknown }

/** Where the user is. Each move gives a new object, also one that ends where it began. */
export type Position =
  { readonly at: "start" | "submitting" } | AtQuestion | { readonly at: "review"; readonly isRefusal?: boolean } | End

/** Where the user is in a wizard, and how they move through it, on the screen or line by line. */
export class Navigation {
  position: Position = { at: "start" }
  /** Exists while a move waits for checks or options. */
  moving: Promise<unknown> | undefined
  /** `setback`: a move has not led where the user expected, so what they typed ahead has no place. */
  readonly events = new Emitter<{ change: []; setback: [] }>()
  readonly #submitter: Submitter | undefined
  readonly #model: WizardForm
  #move: object | undefined
  #hasAsked = false
  /** After a draft or a jump from the review, what was accepted before is not asked again. */
  #skipsAccepted = false

  constructor(model: WizardForm, submitter: Submitter | undefined) {
    this.#submitter = submitter
    this.#model = model
    model.events.subscribe("change", (isEdit) => isEdit && this.stay())
  }

  /** The pages that have something to ask, as far as the answers tell by now. */
  get route(): Page[] {
    return this.#model.pages.filter((page) => page.asks || page.isUndecided)
  }

  /** The questions of all those pages. */
  get asked(): QuestionNode[] {
    return this.#model.pages.flatMap((page) => this.askedOn(page))
  }

  get hasReview(): boolean {
    const { definition, pages } = this.#model
    return definition.review ?? pages.filter((page) => page.group.items.some((item) => item.isShown)).length > 1
  }

  /** Resolves once no move is under way, whether or not what it was waiting for has ended. */
  async settled(): Promise<void> {
    while (this.moving) await new Promise<void>((resolve) => this.events.once("change", resolve))
  }

  askedOn(page: Page): QuestionNode[] {
    return page.questions.filter((question) => !question.isGiven)
  }

  start({ resumes = false } = {}): void {
    this.#skipsAccepted = resumes
    this.#run(this.#advance(0, undefined, resumes ? "review" : "submit"))
  }

  /** Takes the answer at a question if it is valid, and goes on: to the next question, to the review, or to the end. */
  accept(question: QuestionNode, { maySubmit = true } = {}): void {
    const page = this.#pageOf(question)
    if (!page || this.moving) return
    const reply = question instanceof DialogNode ? question.reply() : "ended"
    if (reply !== "ended") return void this.#arrive({ at: "question", page, question, isRefusal: reply === "refused" })
    const status = question instanceof ValueNode && question.kind.picks && question.options.state.status
    // Nobody can have meant to accept a list that has not shown yet.
    if (status !== "failed" && status !== "loading" && status !== "unknown")
      return void this.#run(this.#accept(page, question, maySubmit))
    if (status === "failed") this.#model.retry(question as ValueNode)
    this.events.emit("setback")
  }

  /** Goes to the question before one, or to the last, without validating anything. Returns false if nothing comes before. */
  back(from: QuestionNode | undefined): boolean {
    if (from instanceof DialogNode && from.back()) {
      this.goTo(from)
      return true
    }
    const { asked } = this
    const question = from ? asked[asked.indexOf(from) - 1] : asked.at(-1)
    if (question) this.goTo(question)
    if (question) this.#skipsAccepted = false
    // A dialog that has nothing before it starts again.
    if (!question && from instanceof DialogNode) this.goTo(from)
    return question !== undefined
  }

  goTo(question: QuestionNode): void {
    const page = this.#pageOf(question)
    if (!page || this.position.at === "submitting") return
    if (this.position.at === "review") this.#skipsAccepted = true
    this.#model.reveal(question)
    this.#arrive({ at: "question", page, question })
  }

  submit(): void {
    if (!this.moving) this.#run(this.#submit())
  }

  /** Gives up a move that is waiting, as when the answer that it is about has been edited. */
  stay(): void {
    if (!this.moving || this.position.at === "submitting") return
    this.#move = this.moving = undefined
    this.events.emit("setback")
    this.#model.form.cancelSubmit()
    if (this.position.at === "question") this.#model.open(this.position.page)
    this.events.emit("change")
  }

  cancel(): void {
    if (this.position.at === "submitting") this.#submitter?.abort()
    this.#arrive({ at: "end", result: { status: "cancelled" } })
  }

  #pageOf(question: QuestionNode): Page | undefined {
    return this.#model.pages.find((page) => page.questions.includes(question))
  }

  *#accept(page: Page, question: QuestionNode, maySubmit: boolean): Task<Position> {
    const model = this.#model
    const index = model.pages.indexOf(page)
    yield* model.load(question)
    const isLast =
      page.questions.at(-1) === question && !page.isUndecided && model.pages.slice(index + 1).every(isEmpty)
    // A submit validates everything, and async checks should not run twice in a row.
    if (isLast && maySubmit && !page.failure && !this.hasReview) return yield* this.#submit()
    if ((yield* model.check([question])).length > 0) return this.#refusal(page, question)
    question.isAccepted = true
    return yield* this.#advance(index, question, maySubmit ? "submit" : { at: "question", page, question })
  }

  /**
   * Goes on from a page, after one of its questions. A page is left only once all of it is valid. `atEnd` is what comes
   * after the last, if there is no review.
   */
  *#advance(from: number, after: QuestionNode | undefined, atEnd: "submit" | "review" | AtQuestion): Task<Position> {
    const model = this.#model
    for (const page of model.pages.slice(from)) {
      model.open(page)
      for (let question = yield* this.#next(page, after); question; question = yield* this.#next(page, question)) {
        const maySkip = question.isGiven || (question.isAccepted && this.#skipsAccepted)
        if (!maySkip) return { at: "question", page, question }
        if ((yield* model.check([question])).length > 0) return this.#refusal(page, question)
        // New options may have taken its answer away.
        if (!question.isGiven && !question.isAccepted) return { at: "question", page, question }
      }
      const [wrong] = yield* model.check(page.questions)
      if (wrong) return this.#refusal(page, wrong)
      if (page.failure) throw page.failure.error
      for (const question of page.questions) question.isAccepted = true
    }
    if (atEnd === "review" || (this.#hasAsked && this.hasReview)) return { at: "review" }
    return atEnd === "submit" ? yield* this.#submit() : atEnd
  }

  /** The question after one, once the conditions in between are decided and it is ready to be asked. */
  *#next(page: Page, after: QuestionNode | undefined): Task<QuestionNode | undefined> {
    for (;;) {
      const { questions } = page
      const next = questions[questions.indexOf(after as QuestionNode) + 1]
      const awaited = page.awaited(next, "asked")
      if (!awaited) return next
      yield* waitFor(awaited)
    }
  }

  /** At the first wrong question within one. Until something has been asked, nothing has been typed ahead in vain. */
  #refusal(page: Page, around: QuestionNode): AtQuestion {
    const question = this.#model.findWrong(around.questions)[0] ?? around
    return { at: "question", page, question, isRefusal: this.#hasAsked }
  }

  *#submit(): Task<Position> {
    const model = this.#model
    yield* model.load()
    const failure = model.pages.find((page) => page.failure)?.failure
    const result = yield* waitFor(model.form.submit())
    if (result.status === "submitted" && failure) throw failure.error
    if (result.status === "submitted" && (yield* this.#deliver(result.values))) return { at: "end", result }
    const [question] = model.findWrong(model.questions)
    this.#skipsAccepted = true
    // What stands against the answers as a whole shows beside them all.
    return question ? this.#refusal(this.#pageOf(question)!, question) : { at: "review", isRefusal: true }
  }

  /** Calls `onSubmit`. Returns whether it has taken the values. */
  *#deliver(values: unknown): Task<boolean> {
    if (!this.#submitter) return true
    this.position = { at: "submitting" }
    this.#hasAsked = true
    this.events.emit("change")
    const outcome = yield* waitFor(this.#submitter.submit(values))
    if (outcome.status === "refused") this.#model.refuse(outcome.result)
    if (outcome.status === "failed") this.#model.form.setError("", messageOf(outcome.error) || "The submit failed")
    return outcome.status === "done"
  }

  #run(task: Task<Position>): void {
    const move = {}
    const isWanted = (): boolean => this.#move === move
    const arrive = (position: Position | undefined): void => void (position && isWanted() && this.#arrive(position))
    const fail = (error: unknown): void => arrive({ at: "failed", error })
    this.#move = move
    try {
      const position = runTask(task, isWanted)
      if (position instanceof Promise) {
        this.moving = position.then(arrive, fail)
        this.events.emit("change")
      } else arrive(position)
    } catch (error) {
      fail(error)
    }
  }

  #arrive(position: Position): void {
    if (this.position.at === "end" || this.position.at === "failed") return
    this.#move = this.moving = undefined
    this.#model.form.cancelSubmit()
    this.#hasAsked ||= position.at === "question" || position.at === "review"
    this.position = position
    if ("isRefusal" in position && position.isRefusal) this.events.emit("setback")
    this.#model.open(position.at === "question" ? position.page : undefined)
    this.events.emit("change")
  }
}

const isEmpty = (page: Page): boolean => page.group.shown.length === 0 && !page.failure && !page.isUndecided
